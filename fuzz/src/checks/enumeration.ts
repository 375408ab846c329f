/** True answers for small models with special constraints: every whole point and every choice, each with an exact solve of the rest. */
import type { Model } from "@pivotwise/core";
import type { Answer } from "../case";
import { costsOf, dot, listOf, senseSign, toModel, type Column, type Lp } from "../lp";
import { exactAnswer } from "./oracle";

export interface Specials {
  semiContinuous: number[];
  sets: { type: 1 | 2; columns: number[] }[];
  indicators: { row: number; column: number; value: 0 | 1 }[];
}

export const NO_SPECIALS: Specials = { semiContinuous: [], sets: [], indicators: [] };

export function toSpecialModel(lp: Lp, { semiContinuous, sets, indicators }: Specials): Model {
  const flags = Uint8Array.from(lp.columns, (_, column) => +semiContinuous.includes(column));
  return {
    ...toModel(lp),
    ...(semiContinuous.length > 0 && { semiContinuous: flags }),
    ...(sets.length > 0 && { sets }),
    ...(indicators.length > 0 && { indicators }),
  };
}

/** The best answer for each combination of whole values that has one, the best first. Integer columns need both bounds. */
export function enumerate(lp: Lp, specials = NO_SPECIALS): Answer[] {
  const worth = ({ status, objective = 0 }: Answer) =>
    status === "unbounded" ? -Infinity : senseSign(lp) * objective;
  const best = new Map<string, Answer>();
  for (const columns of choicesOf(lp, specials)) {
    const isOff = (row: number) =>
      specials.indicators.some(
        (each) => each.row === row && columns[each.column].lower !== each.value,
      );
    const answer = solveRest({ ...lp, columns, rows: lp.rows.filter((_, row) => !isOff(row)) });
    const key = columns.map(({ integer, lower }) => (integer ? lower : "")).join();
    const known = best.get(key);
    if (answer.status !== "infeasible" && (!known || worth(answer) < worth(known)))
      best.set(key, answer);
  }
  return [...best.values()].sort((one, other) => worth(one) - worth(other) || 0);
}

export function bestOf(lp: Lp, specials = NO_SPECIALS): Answer {
  return enumerate(lp, specials).at(0) ?? { status: "infeasible" };
}

/** The data are small multiples of a half, so a model with nothing left to choose is worked out exactly in doubles. */
function solveRest(lp: Lp): Answer {
  if (lp.columns.some(({ lower, upper }) => lower < upper)) return exactAnswer(lp);
  const x = lp.columns.map(({ lower }) => lower);
  const holds = lp.rows.every(
    ({ terms, lower, upper }) => lower <= dot(terms, x) && dot(terms, x) <= upper,
  );
  return holds
    ? { status: "optimal", objective: dot(costsOf(lp), x) + lp.offset }
    : { status: "infeasible" };
}

function choicesOf(lp: Lp, { semiContinuous, sets }: Specials): Column[][] {
  const at = (column: Column, value: number) => ({ ...column, lower: value, upper: value });
  let choices: Column[][] = [[]];
  lp.columns.forEach((column, place) => {
    const [least, most] = [Math.ceil(column.lower), Math.floor(column.upper)];
    const pieces = column.integer
      ? listOf(most - least + 1, (step) => at(column, least + step))
      : [column];
    if (semiContinuous.includes(place)) pieces.push(at(column, 0));
    choices = choices.flatMap((chosen) =>
      pieces.filter(({ lower, upper }) => lower <= upper).map((piece) => [...chosen, piece]),
    );
  });
  for (const { type, columns: members } of sets) {
    const windows = listOf(Math.max(1, members.length - type + 1), (first) =>
      members.slice(first, first + type),
    );
    choices = choices.flatMap((chosen) =>
      windows.flatMap((window) => {
        const isZero = (place: number) => members.includes(place) && !window.includes(place);
        const isPossible = chosen.every(
          ({ lower, upper }, place) => !isZero(place) || (lower <= 0 && upper >= 0),
        );
        return isPossible
          ? [chosen.map((column, place) => (isZero(place) ? at(column, 0) : column))]
          : [];
      }),
    );
  }
  return choices;
}
