/** The behaviours of the worker and reactive packages, which hold alike in Node and in a page. */
import { analyses } from "./analyses";
import { events } from "./events";
import { searching } from "./searching";
import { solving } from "./solving";
import { stopping } from "./stopping";
import { sharedStreams, streams } from "./streams";
import { Rig, type Behaviours, type Platform } from "./support";
import { workers } from "./workers";

function prepare(place: string, size: number, group: Behaviours) {
  return Object.entries(group).map(([name, behave]) => ({
    name: `${place}: ${name}`,
    needsCorpus: name.endsWith("(corpus)"),
    async run(platform: Platform) {
      const rig = new Rig(platform, size);
      try {
        await behave(rig);
      } finally {
        await rig.dispose();
      }
    },
  }));
}

const anywhere = { ...solving, ...events, ...stopping, ...streams, ...analyses, ...searching };

export const behaviours = [
  ...prepare("in a worker", 1, { ...anywhere, ...workers, ...sharedStreams }),
  ...prepare("with workers: 0", 0, anywhere),
];
