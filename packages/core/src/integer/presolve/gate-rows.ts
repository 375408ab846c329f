/**
 * A gate "literal ⇒ signed >= v" is the row signed >= l + (v − l) × literal wherever signed >= l holds anyway. That l
 * is proved by propagation and probing, never guessed. A gate without one, or with one far off, is left to the tree.
 */
import { toNewRows, withRows, type Inequality } from "../../model/editing/rows";
import type { Monitor } from "../../run/monitor";
import type { Resumable } from "../../run/resumable";
import type { Gate } from "../conditions";
import { Domain } from "../domain/domain";
import { GateBounds } from "../domain/gate-bounds";
import { Inequalities } from "../domain/inequalities";
import { Probing, type ImpliedBound } from "../domain/probing";
import { columnOf, signOf } from "../domain/trail";
import { indexModel, type IntegerModel } from "../integer-model";

/** A larger M lets more through a switch that is nearly 0 than its row is worth. */
const LARGEST_M = 1e6;
/** A smaller one is probably 0 but for rounding. */
const LEAST_M = 1e-9;
const PROBING_WORK = 1e6;

export function* addGateRows(
  model: IntegerModel,
  bounds: readonly ImpliedBound[],
  monitor: Monitor,
): Resumable<{ model: IntegerModel; gates: Gate[] }> {
  if (bounds.length === 0) return { model, gates: [] };
  const domain = new Domain(model, model.integer);
  domain.propagators.push(
    new Inequalities(domain, indexModel(model)),
    new GateBounds(domain, bounds),
  );
  const isNear = ({ signed, value }: ImpliedBound) => value - domain.rootLeast[signed] <= LARGEST_M;
  if (domain.propagate()) {
    const switches = new Set(
      bounds.filter((each) => !isNear(each)).map(({ literal }) => columnOf(literal)),
    );
    yield* new Probing(domain).run(switches, PROBING_WORK, monitor);
  }
  const gates = bounds.map((bound) => ({ ...bound, hasRow: !domain.isEmpty && isNear(bound) }));
  const rows = gates
    .filter(({ hasRow }) => hasRow)
    .map((gate) => toRow(gate, domain.rootLeast[gate.signed]));
  const kept = [...model.rowLower.keys()];
  const longer = withRows(model, kept, toNewRows(rows, model.cost.length));
  return { model: { ...longer, integer: model.integer, rowNames: model.rowNames }, gates };
}

function toRow({ literal, signed, value }: Gate, proved: number): Inequality {
  const reach = toBigM(value - proved);
  const [column, binary] = [columnOf(signed), columnOf(literal)];
  const side = signOf(literal) > 0 ? reach - value : 0 - value;
  return { index: [column, binary], value: [-signOf(signed), signOf(literal) * reach], side };
}

/** Propagation widens its bounds by a few last digits, which must not become entries. Any larger M is right too. */
function toBigM(rise: number): number {
  if (rise <= 0) return 0;
  if (rise < LEAST_M) return 1;
  const short = Number(rise.toPrecision(8));
  return rise - short <= 1e-12 * rise ? short : Number((1.001 * rise).toPrecision(4));
}
