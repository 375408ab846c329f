/** True answers, from exact arithmetic, for models that have no constructed one. */
import { solveExact, type Fraction } from "@pivotwise/core/exact";
import type { Answer } from "../case";
import { senseSign, toModel, type Column, type Lp } from "../lp";
import { ensure } from "./ensure";

function solveRelaxation(lp: Lp) {
  const result = solveExact(toModel(lp), { relax: true });
  ensure(result.status !== "stopped", "the exact solve stopped");
  return result;
}

/** The answer of the linear program, with any integrality ignored. */
export function exactAnswer(lp: Lp): Answer {
  const result = solveRelaxation(lp);
  const { status } = result;
  return result.status === "optimal" ? { status, objective: Number(result.objective) } : { status };
}

/** Some small models have no small proof. */
const MOST_PROOF_NODES = 5000;

/** For integer models too large for the plain search below. The proof has passed `verifyExact`. Undefined if it would be too long. */
export function provedAnswer(lp: Lp): Answer | undefined {
  const result = solveExact(toModel(lp), { nodeLimit: MOST_PROOF_NODES });
  if (result.status === "stopped") return undefined;
  if (result.status !== "optimal") return { status: result.status };
  return { status: "optimal", objective: Number(result.objective), x: result.x.map(Number) };
}

/** Branch and bound in fractions, with no cut and no tolerance. Every integer column needs both bounds. */
export function exactIntegerAnswer(lp: Lp): Answer {
  let best: { objective: Fraction; x: Fraction[] } | undefined;
  const open = [lp.columns];
  for (let columns = open.pop(); columns; columns = open.pop()) {
    const result = solveRelaxation({ ...lp, columns });
    if (result.status === "infeasible") continue;
    const isOptimal = result.status === "optimal";
    if (isOptimal && best && senseSign(lp) * result.objective.compare(best.objective) >= 0)
      continue;
    const { x } = result;
    const place = columns.findIndex(({ integer }, column) => integer && x[column].denominator > 1n);
    if (place >= 0) open.push(...split(columns, place, x[place]));
    else if (isOptimal) best = result;
    else return { status: "unbounded" };
  }
  if (!best) return { status: "infeasible" };
  return { status: "optimal", objective: Number(best.objective), x: best.x.map(Number) };
}

function split(columns: Column[], place: number, { numerator, denominator }: Fraction): Column[][] {
  const below = Number(numerator / denominator) - +(numerator < 0n);
  return [{ upper: below }, { lower: below + 1 }].map((bound) =>
    columns.map((column, each) => (each === place ? { ...column, ...bound } : column)),
  );
}
