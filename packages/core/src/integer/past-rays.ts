/**
 * A search whose relaxation is unbounded. With rational data the model is then unbounded too if it has any solution
 * (Meyer 1974), unless a gate or a lazy row stops the ray. So the model is split on the gates that its rays pass
 * through, and lazy rows are drawn out by searching ever larger boxes.
 */
import { concludeLinear } from "../linear/solve-linear";
import { findCrossedBound } from "../model/preconditions";
import type { Resumable } from "../run/resumable";
import { branchAndCut, type SearchEnd } from "./branch-and-cut";
import { withKnownRows, withShutGates } from "./conditions";
import { columnOf, signOf } from "./domain/trail";
import type { IntegerModel } from "./integer-model";
import { Scoreboard } from "./scoreboard";

const BOXES = [1e2, 1e4, 1e6, 1e9];

export interface Unbounded {
  x: Float64Array;
  ray: Float64Array;
}

export function* searchPastRays(scoreboard: Scoreboard): Resumable<SearchEnd | Unbounded> {
  const { settings, monitor, conditions } = scoreboard;
  const { gates, lazy } = conditions;
  const parts = [scoreboard.model];
  for (let given = parts.pop(); given; given = parts.pop()) {
    if (scoreboard.isHeld()) yield;
    const reason = given === scoreboard.model ? monitor.stopReason() : scoreboard.stopReason();
    if (reason) return reason;
    const rowCount = lazy?.known().length ?? 0;
    const part = withKnownRows(withShutGates(given, gates), lazy);
    if (findCrossedBound(part)) continue;
    const { result } = yield* concludeLinear(part, { ...settings, audit: undefined }, monitor);
    if (result.status === "stopped") return result.reason;
    if (result.status === "infeasible") continue;
    if (result.status !== "unbounded") {
      const { end, board } = yield* searchPart(scoreboard, part);
      if (end !== "finished" && end !== "noRoot") return end;
      scoreboard.abandon(board.provedBound);
      continue;
    }

    const { ray } = result;
    const isFree = (column: number) => part.columnLower[column] < part.columnUpper[column];
    const gate = gates.find(
      ({ literal, signed }) =>
        signOf(signed) * ray[columnOf(signed)] < 0 && isFree(columnOf(literal)),
    );
    if (gate) {
      scoreboard.nodes++;
      for (const value of [0, 1]) parts.push(withFixed(given, columnOf(gate.literal), value));
      continue;
    }
    const { end, board } = yield* searchPart(
      scoreboard,
      { ...part, cost: part.cost.map(() => 0) },
      "anyPoint",
    );
    if (board.incumbent && !lazy) return { x: board.incumbent, ray };
    if (end !== "finished" && end !== "noRoot") return end;
    if (!board.incumbent && board.isSettled()) continue;
    const hasNewRows =
      lazy && (lazy.known().length > rowCount || (yield* drawOutLazyRows(scoreboard, part)));
    if (hasNewRows) parts.push({ ...given });
    else scoreboard.abandon(-Infinity);
  }
  scoreboard.raiseBound(Infinity);
  return "finished";
}

function withFixed(model: IntegerModel, column: number, value: number): IntegerModel {
  const fixed = (bounds: Float64Array) => bounds.slice().fill(value, column, column + 1);
  return { ...model, columnLower: fixed(model.columnLower), columnUpper: fixed(model.columnUpper) };
}

function* searchPart(
  scoreboard: Scoreboard,
  part: IntegerModel,
  aim?: "anyPoint",
): Resumable<{ end: SearchEnd; board: Scoreboard }> {
  const { settings, monitor, conditions } = scoreboard;
  const board = new Scoreboard(
    part,
    { ...settings, audit: undefined },
    monitor,
    "silent",
    conditions,
  );
  board.nodes = scoreboard.nodes;
  if (!aim) board.cutoff = scoreboard.cutoff;
  const end = yield* branchAndCut(board);
  scoreboard.nodes = board.nodes;
  if (board.incumbent && !aim) scoreboard.accept(board.incumbent);
  return { end, board };
}

/** False if even the largest box brings no new row. */
function* drawOutLazyRows(scoreboard: Scoreboard, part: IntegerModel): Resumable<boolean> {
  const count = () => scoreboard.conditions.lazy?.known().length;
  const before = count();
  const { columnLower, columnUpper } = part;
  for (const reach of BOXES) {
    yield* searchPart(scoreboard, {
      ...part,
      columnLower: columnLower.map((lower, column) =>
        lower > -Infinity ? lower : Math.min(columnUpper[column], 0) - reach,
      ),
      columnUpper: columnUpper.map((upper, column) =>
        upper < Infinity ? upper : Math.max(columnLower[column], 0) + reach,
      ),
    });
    if (count() !== before || scoreboard.stopReason()) return true;
  }
  return false;
}
