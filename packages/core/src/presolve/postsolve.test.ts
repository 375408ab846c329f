import { expect, test } from "vitest";
import { Workspace } from "../kernels/workspace";
import { toModel } from "../model/to-model";
import { Monitor } from "../run/monitor";
import { restorePoint } from "./postsolve";
import { presolve } from "./presolve";
import { extractReducedModel } from "./reduced-model";

test("a whole number on a rounded bound leaves its row's slack the rest", () => {
  const model = toModel({
    objective: { x: -1 },
    constraints: { row: { terms: { x: 2, slack: 1 }, equal: 5 } },
    variables: { x: { integer: true } },
  });
  const rules = ["singletonColumn", "singletonRow", "emptyColumn"] as const;
  const monitor = new Monitor({ timeLimitMs: Infinity, iterationLimit: Infinity });
  const reduction = presolve(new Workspace(), model, rules, monitor, model.integer).next().value;
  const x = restorePoint(reduction, extractReducedModel(reduction), new Float64Array(0));
  expect([...x]).toEqual([2, 1]);
});
