import type { Property } from "../trial";
import { conflicts, ranging, uniqueness } from "./analyses";
import { agreement, exact, presolve, proofs, warmStart } from "./answers";
import { mutatedFiles, roundTrip } from "./files";
import { forgeries } from "./forgeries";
import {
  integersByEnumeration,
  integersByPeer,
  integersByProof,
  search,
  techniques,
} from "./integers";
import { integerProofs } from "./integer-proofs";
import * as work from "./integer-work";
import { interior } from "./interior";
import { duality, invariance } from "./metamorphic";
import { network } from "./network";
import { highs } from "./peer";
import { events, exactNeverRevisits, lastResort, neverRevisits } from "./pivots";
import { detours, sessions } from "./sessions";
import { shapes } from "./shapes";
import { reactive, worker } from "./threads";

/** The weights favour what is cheap, so that no property takes most of the time. */
export const PROPERTIES: Record<string, Property> = {
  proofs: { check: proofs, weight: 1.5 },
  agreement: { check: agreement, weight: 0.1 },
  highs: { check: highs, weight: 0.07 },
  exact: { check: exact, weight: 0.15 },
  bland: { check: neverRevisits("bland"), smallOnly: true, weight: 0.15 },
  exactBland: { check: exactNeverRevisits, smallOnly: true, weight: 0.2 },
  duality: { check: duality },
  invariance: { check: invariance, weight: 0.5 },
  presolve: { check: presolve, weight: 0.5 },
  warmStart: { check: warmStart, weight: 0.5 },
  events: { check: events, weight: 0.5 },
  shapes: { check: shapes, weight: 0.5 },
  interior: { check: interior, weight: 0.3 },
  sessions: { check: sessions, weight: 0.1 },
  detours: { check: detours, weight: 0.3 },
  lastResort: { check: lastResort, smallOnly: true, weight: 0.2 },
  forgeries: { check: forgeries, smallOnly: true, weight: 0.3 },
  ranging: { check: ranging, smallOnly: true, weight: 0.1 },
  uniqueness: { check: uniqueness, smallOnly: true, weight: 0.1 },
  conflicts: { check: conflicts, smallOnly: true, weight: 0.1 },
  worker: { check: worker, weight: 0.1 },
  reactive: { check: reactive, weight: 0.1 },
  roundTrip: { check: roundTrip, weight: 0.3 },
  mutatedFiles: { check: mutatedFiles, weight: 0.3 },
  integers: { check: integersByEnumeration, smallOnly: true, weight: 0.1 },
  integersByPeer: { check: integersByPeer, smallOnly: true, weight: 0.05 },
  integerProofs: { check: integerProofs, smallOnly: true, weight: 0.05 },
  network: { check: network, onlyIfListed: true, weight: 3 },
  search: { check: search, onlyIfListed: true },
  techniques: { check: techniques, onlyIfListed: true },
  integersByProof: { check: integersByProof, onlyIfListed: true },
  specials: { check: work.specials, onlyIfListed: true },
  starts: { check: work.starts, onlyIfListed: true },
  lazyRows: { check: work.lazyRows, onlyIfListed: true },
  nextBest: { check: work.nextBest, onlyIfListed: true },
  integerSessions: { check: work.integerSessions, onlyIfListed: true },
  integerConflicts: { check: work.integerConflicts, onlyIfListed: true },
  // False by design: it shows that the harness finds cycles.
  dantzig: { check: neverRevisits("dantzig"), smallOnly: true, weight: 0 },
};
