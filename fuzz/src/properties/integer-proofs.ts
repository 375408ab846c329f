/** `solveExact` on integer models: its answer is that of a plain enumeration, and its proof passes the harness's own check. */
import {
  exactResultFromJson,
  exactResultToJson,
  solveExact,
  verifyExact,
  type ExactOptions,
} from "@pivotwise/core/exact";
import { ensure } from "../checks/ensure";
import { isIntegerProof } from "../checks/integer-proof";
import { exactIntegerAnswer } from "../checks/oracle";
import { toModel, type Lp } from "../lp";
import { describeAnswer, ensureSameResult, type Trial } from "../trial";
import { withBoxedIntegers } from "./integers";

/** Among unbounded integers a proof need not end, and the plain check is slow. */
const NODE_LIMIT = 60;

export function integerProofs(trial: Trial): void {
  const { dice } = trial;
  if (trial.lp.columns.some(({ integer }) => integer)) {
    prove(trial, trial.lp, { nodeLimit: NODE_LIMIT });
    return;
  }
  const columns = trial.lp.columns.map((column, place) => ({
    ...column,
    integer: place === 0 || dice.chance(0.6),
  }));
  if (columns.length > 0) prove(trial, { ...trial.lp, columns }, { nodeLimit: NODE_LIMIT });

  const lp = withBoxedIntegers(trial);
  if (!lp) return;
  const result = prove(trial, lp, {});
  const truth = exactIntegerAnswer(lp);
  const found = {
    status: result.status,
    objective: result.status === "optimal" ? Number(result.objective) : undefined,
  };
  ensure(
    found.status === truth.status && found.objective === truth.objective,
    `proved to be ${JSON.stringify(found)}, but is ${describeAnswer(truth)}`,
  );
  prove(trial, lp, { nodeLimit: dice.integer(0, result.nodes ?? 0) });
  prove(trial, lp, { iterationLimit: dice.integer(0, result.iterations) });
}

function prove(trial: Trial, lp: Lp, options: ExactOptions) {
  const model = toModel(lp);
  const result = solveExact(model, options);
  const path = JSON.stringify(options);
  trial.recordStatus(result.status);
  const json = JSON.parse(JSON.stringify(exactResultToJson(result))) as ReturnType<
    typeof exactResultToJson
  >;
  ensureSameResult(
    exactResultFromJson(json),
    result,
    `the JSON form changes the result, with ${path}`,
  );
  const needsNoTree = result.status === "stopped" ? !result.bound : "crossedBound" in result;
  if (needsNoTree) return result;
  ensure(
    isIntegerProof(lp, result),
    `the independent check refuses the integer proof, with ${path}`,
  );
  ensure(verifyExact(model, json).valid, `verifyExact refuses the JSON form, with ${path}`);
  if (result.proof?.steps.some(({ type }) => type === "split"))
    trial.note("an integer proof has a split");
  return result;
}
