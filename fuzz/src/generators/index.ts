import fc, { type Arbitrary } from "fast-check";
import type { Case, Generator, Sample } from "../case";
import * as applications from "./applications";
import { cycling, periodic } from "./cycling";
import * as degenerate from "./degenerate";
import { fixedCharge, packing } from "./integer";
import { networks } from "./networks";
import * as noOptimum from "./no-optimum";
import { inEitherSense, plans, plant, seeds, small, zeroOr, type Planted } from "./planted";
import { DENSE, dependent, grown, mixedSizes, SPARSE, unplanned } from "./structure";
import * as units from "./units";
import * as whole from "./whole-units";

/** The properties that need only the answer, and so suit a model whose exact answer is not the one that is meant. */
const BY_ANSWER = [
  "proofs",
  "presolve",
  "events",
  "detours",
  "lastResort",
  "worker",
  "shapes",
  "interior",
];
/** Those and the others that add no numbers in plain units, nor judge by them. */
const IN_ANY_UNITS = [
  ...BY_ANSWER,
  ...["agreement", "exact", "highs", "warmStart", "conflicts", "forgeries"],
];
const WHOLE = { awkward: true, properties: ["search", "integerProofs"] };
const STRUCTURED = { properties: ["techniques", "integerProofs"], weight: 0.2 };

function ofEveryStatus(planted: Arbitrary<Planted>): Arbitrary<Sample> {
  return fc.oneof(planted, planted, noOptimum.infeasible(planted), noOptimum.unbounded(planted));
}

/** Each gives minimisations without an offset; `casesOf` varies both. */
export const GENERATORS: Record<string, Generator> = {
  degenerateVertex: { samples: degenerate.degenerateVertex, degenerate: true },
  dualDegenerate: { samples: degenerate.dualDegenerate, degenerate: true },
  ratioTies: { samples: degenerate.ratioTies, degenerate: true },
  zeroRightSides: { samples: degenerate.zeroRightSides, degenerate: true },
  cycling: { samples: cycling, degenerate: true },
  periodic: { samples: periodic, degenerate: true, weight: 0.3 },
  assignment: { samples: degenerate.assignment, degenerate: true, weight: 0.3 },
  transport: { samples: degenerate.transport, degenerate: true, weight: 0.3 },
  dependent: { samples: dependent },
  boundShapes: { samples: plans({ leastLines: 0 }).map(plant) },
  unplanned: { samples: unplanned },
  infeasible: { samples: noOptimum.infeasible() },
  unbounded: { samples: noOptimum.unbounded() },
  infeasibleWithRay: { samples: noOptimum.infeasibleWithRay, weight: 0.5 },
  nearlyFeasible: { samples: noOptimum.nearlyFeasible, awkward: true },
  badlyScaled: { samples: noOptimum.badlyScaled, awkward: true },
  mixedSizes: {
    samples: ofEveryStatus(mixedSizes).map((each) => ({ ...each, delicate: true })),
    awkward: true,
  },
  packing: { samples: packing },
  fixedCharge: { samples: fixedCharge, awkward: true },
  thin: { samples: ofEveryStatus(plans({ coefficient: zeroOr(small, 2) }).map(plant)) },
  dense: { samples: ofEveryStatus(grown(8, 40, DENSE)), large: true, weight: 0.03 },
  smallSparse: { samples: ofEveryStatus(grown(4, 16, SPARSE)), weight: 0.3 },
  mediumSparse: { samples: ofEveryStatus(grown(17, 99, SPARSE)), large: true, weight: 0.05 },
  largeSparse: { samples: ofEveryStatus(grown(100, 400, SPARSE)), large: true, weight: 0.005 },
  networks: { samples: networks, properties: ["network", "proofs", "presolve"], weight: 0.5 },
  ownUnits: {
    samples: units.ownUnits,
    awkward: true,
    properties: [...IN_ANY_UNITS, "duality"],
    weight: 2,
  },
  longMoves: { samples: units.longMoves, awkward: true, needsZoom: true, properties: IN_ANY_UNITS },
  farBounds: { samples: units.farBounds, awkward: true, properties: IN_ANY_UNITS },
  penalties: { samples: units.penalties, awkward: true, properties: IN_ANY_UNITS, weight: 0.5 },
  roundedData: { samples: units.roundedData, awkward: true, properties: BY_ANSWER },
  budgets: { samples: whole.budgets, ...WHOLE, weight: 0.3 },
  plants: { samples: whole.plants, ...WHOLE, weight: 0.4 },
  unrelatedSizes: { samples: whole.unrelatedSizes, ...WHOLE },
  plantedInteger: { samples: whole.plantedInteger, ...WHOLE, large: true, weight: 0.03 },
  identicalBins: { samples: applications.identicalBins, ...STRUCTURED },
  schedules: { samples: applications.schedules, ...STRUCTURED },
  gatedFlows: { samples: applications.gatedFlows, ...STRUCTURED },
  remainders: { samples: applications.remainders, ...STRUCTURED },
  puzzles: { samples: applications.puzzles, ...STRUCTURED },
  manyIntegers: {
    samples: applications.manyIntegers,
    properties: ["integersByProof", "integerProofs"],
    weight: 0.3,
  },
  smallGrids: {
    samples: applications.smallGrids,
    properties: [
      "specials",
      "starts",
      "lazyRows",
      "nextBest",
      "integerSessions",
      "integerConflicts",
    ],
    weight: 0.2,
  },
};

export function casesOf(generator: string, strict: boolean): Arbitrary<Case> {
  const { samples, awkward } = GENERATORS[generator];
  const excuses = strict ? { delicate: false } : awkward && { awkward };
  return fc
    .tuple(inEitherSense(samples), seeds)
    .map(([sample, variation]) => ({ ...sample, variation, ...excuses }));
}
