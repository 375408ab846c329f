/** Seeded models of the kinds that applications write, formulated the plain way. */
import type { Model } from "pivotwise";
import { auction } from "./integer/auction";
import { binPacking } from "./integer/bin-packing";
import { examSlots } from "./integer/exam-slots";
import { fixedChargeNetwork } from "./integer/fixed-charge-network";
import { jobAssignment } from "./integer/job-assignment";
import { jobShop } from "./integer/job-shop";
import { latinSquare } from "./integer/latin-square";
import { lotSizing } from "./integer/lot-sizing";
import { mealPlan } from "./integer/meal-plan";
import { roster } from "./integer/roster";
import { timetable } from "./integer/timetable";
import { tour } from "./integer/tour";
import { unitCommitment } from "./integer/unit-commitment";
import { warehouses } from "./integer/warehouses";
import { battery } from "./linear/battery";
import { blending } from "./linear/blending";
import { covering } from "./linear/covering";
import { crashing } from "./linear/crashing";
import { crewPairing } from "./linear/crew-pairing";
import { longPlan } from "./linear/long-plan";
import { matrixGame } from "./linear/matrix-game";
import { medianRegression } from "./linear/median-regression";
import { minCostFlow } from "./linear/min-cost-flow";
import { multiCommodity } from "./linear/multi-commodity";
import { pensionFund } from "./linear/pension-fund";
import { powerFlow } from "./linear/power-flow";
import { queueControl } from "./linear/queue-control";
import { tailRisk } from "./linear/tail-risk";
import { transport } from "./linear/transport";

/** The number of columns grows about in step with `size`, which is 1 in the benchmark by default. */
export type Family = (seed: number, size: number) => Model;

export const LINEAR_FAMILIES = {
  transport,
  minCostFlow,
  multiCommodity,
  longPlan,
  battery,
  medianRegression,
  tailRisk,
  covering,
  crashing,
  matrixGame,
  blending,
  powerFlow,
  queueControl,
  pensionFund,
  crewPairing,
} satisfies Record<string, Family>;

export const INTEGER_FAMILIES = {
  roster,
  binPacking,
  jobShop,
  warehouses,
  lotSizing,
  tour,
  unitCommitment,
  examSlots,
  jobAssignment,
  mealPlan,
  fixedChargeNetwork,
  timetable,
  latinSquare,
  auction,
} satisfies Record<string, Family>;
