import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const packages = fileURLToPath(new URL("packages", import.meta.url));

/** Each of these takes minutes, and would leave the other cores idle if it began late. */
const LONGEST = /(installs|planted-bugs)\.test\.ts$/;

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((first, second) => rank(first) - rank(second));
  }
}

export default defineConfig({
  resolve: {
    alias: [
      // The playground lies in a package of its own, where Node does not find the root package by name.
      { find: /^pivotwise$/, replacement: `${packages}/../dist/index.js` },
      { find: /^@pivotwise\/core$/, replacement: `${packages}/core/src/api/index.ts` },
      { find: /^@pivotwise\/core\/(\w+)$/, replacement: `${packages}/core/src/api/$1.ts` },
      { find: /^@pivotwise\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  // The timeouts only end a hang. Speed is measured by the benchmarks.
  test: {
    include: ["{packages,fuzz,test,docs}/**/*.test.ts"],
    // Every core: the default leaves one idle, which on two doubles the time.
    maxWorkers: "100%",
    sequence: { sequencer: LongestFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
