/** How time and memory grow when a model is ten times as large, and what a very large one takes. */
import { solve, verify, type Method, type Model } from "pivotwise";
import { LINEAR_FAMILIES } from "./families/index";
import { peakMemory } from "./lib/child";
import { productionPlan } from "./lib/generated";
import { reportFault } from "./lib/race";
import { figure, printRow, timeInTurns } from "./lib/timing";

const BUDGET_MS = 3000;
const { battery, longPlan, medianRegression, tailRisk } = LINEAR_FAMILIES;

/** The models take turns, so that a busy moment falls on all of them. */
function measure(name: string, models: Model[], method?: Method) {
  const runs = timeInTurns(
    models.map((model) => () => solve(model, { method })),
    BUDGET_MS,
  );
  return runs.map(({ value, timeMs }, place) => {
    const model = models[place];
    if (value.status !== "optimal" || !verify(model, value).valid) reportFault(name, value.status);
    const { peakMb, addedMb } = peakMemory(model, method);
    const figures = [timeMs, peakMb, addedMb];
    printRow([
      name,
      model.rowLower.length,
      model.cost.length,
      value.method,
      ...figures.map(figure),
    ]);
    return figures;
  });
}

function compare(name: string, models: Model[]): void {
  const [small, large] = measure(name, models);
  printRow([
    "  growth",
    "",
    "",
    "",
    ...large.map((value, place) => `${figure(value / small[place])}×`),
  ]);
}

printRow(["model", "rows", "columns", "method", "ms", "peak MB", "added MB"]);
compare("productionPlan", [20, 200].map(productionPlan));
for (const [name, family] of Object.entries({ battery, longPlan, medianRegression, tailRisk }))
  compare(name, [family(1, 0.3), family(1, 3)]);
for (const method of [undefined, "interior"] as const)
  measure("longPlan", [longPlan(1, 10)], method);
