import type { Settings } from "../run/settings";
import beale from "./beale.lp?raw";
import diet from "./diet.lp?raw";
import infeasiblePlan from "./infeasible-plan.lp?raw";
import kleeMinty from "./klee-minty.lp?raw";
import partners from "./partners.lp?raw";
import productMix from "./product-mix.lp?raw";
import projects from "./projects.lp?raw";
import unbounded from "./unbounded.lp?raw";

export interface Example {
  title: string;
  /** What to try, and what to look for. */
  lesson: string;
  text: string;
  settings: Partial<Settings>;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: "Product mix",
    lesson:
      "Press Step to walk from vertex to vertex, or set the pivot rule to “I choose” and find the way yourself.",
    text: productMix,
    settings: {},
  },
  {
    title: "Diet",
    lesson:
      "Eating nothing is not feasible, so phase 1 first drives the infeasibility to zero. The revised method keeps only B⁻¹.",
    text: diet,
    settings: { method: "revised" },
  },
  {
    title: "Beale's cycle",
    lesson:
      "Dantzig's rule makes six degenerate pivots and is back where it began. Choose Bland's rule, which never cycles, and run again.",
    text: beale,
    settings: { pivotRule: "dantzig" },
  },
  {
    title: "Klee–Minty cube",
    lesson:
      "Dantzig's rule visits all 16 vertices, in 15 pivots. Choose steepest edge, which needs one.",
    text: kleeMinty,
    settings: { pivotRule: "dantzig" },
  },
  {
    title: "Infeasible plan",
    lesson:
      "No plan meets every constraint. The conflict names those that clash: loosen one of them and run again.",
    text: infeasiblePlan,
    settings: {},
  },
  {
    title: "Unbounded profit",
    lesson:
      "The region is open. The proof is a feasible point and a ray along which the profit grows without end.",
    text: unbounded,
    settings: {},
  },
  {
    title: "Whole projects",
    lesson:
      "Branch and cut closes the gap between the best plan found and the bound. Ignore integrality to see the fractions it starts from.",
    text: projects,
    settings: {},
  },
  {
    title: "A hard split",
    lesson:
      "Good splits come at once, but the bound hardly moves, so the search would take very long. Let the time limit end it, or press Cancel: either keeps the best one.",
    text: partners,
    settings: { timeLimit: "10" },
  },
];
