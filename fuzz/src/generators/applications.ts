/** Small integer models with the structures that the search's techniques look for, in plain numbers. */
import type { Sample } from "../case";
import type { Dice } from "../dice";
import { listOf, minimize, type Column } from "../lp";
import { fromDice } from "./units";

type Term = readonly [column: number, entry: number];

class Draft {
  private readonly columns: Column[] = [];
  private readonly rows: { terms: readonly Term[]; lower: number; upper: number }[] = [];

  whole(cost = 0, upper = 1, lower = 0): number {
    return this.columns.push({ cost, lower, upper, integer: true }) - 1;
  }

  real(cost = 0, upper = Infinity, lower = 0): number {
    return this.columns.push({ cost, lower, upper }) - 1;
  }

  row(lower: number, terms: readonly Term[], upper = Infinity): void {
    this.rows.push({ terms, lower, upper });
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.row(-Infinity, terms, upper);
  }

  sample(): Sample {
    const rows = this.rows.map(({ terms, lower, upper }) => {
      const entries = this.columns.map(() => 0);
      for (const [column, entry] of terms) entries[column] += entry;
      return { terms: entries, lower, upper };
    });
    return { lp: minimize(this.columns, rows) };
  }
}

const ones = (columns: readonly number[]) => columns.map((column): Term => [column, 1]);

/** Whole for most models, so that continuous columns are implied integers, and in halves or tenths for the rest. */
function quantities(dice: Dice): (least: number, most: number) => number {
  const parts = dice.pick([1, 1, 1, 2, 10]);
  return (least, most) => dice.integer(parts * least, parts * most) / parts;
}

/** Items in bins, of which some or all are alike. Some items may not share one, and some come in several copies. */
export const identicalBins = fromDice(2, 7, (dice, itemCount) => {
  const draft = new Draft();
  const alike = dice.integer(2, 4);
  const room = dice.integer(8, 16);
  const bins = listOf(dice.integer(alike, 4), (bin) => ({
    room: bin < alike ? room : dice.integer(5, 20),
    isUsed: draft.whole(bin < alike ? 10 : dice.integer(5, 15)),
  }));
  const mayBeLeft = dice.chance(0.4);
  const items = listOf(itemCount, () => {
    const copies = dice.pick([1, 1, 1, 2]);
    const worth = mayBeLeft ? -dice.integer(3, 9) : 0;
    const places = bins.map(() => draft.whole(worth, copies));
    draft.row(mayBeLeft ? 0 : copies, ones(places), copies);
    return { size: dice.integer(2, 7), places };
  });
  bins.forEach(({ room, isUsed }, bin) => {
    draft.atMost(
      [...items.map(({ size, places }): Term => [places[bin], size]), [isUsed, -room]],
      0,
    );
  });
  for (let clashes = dice.integer(0, itemCount); clashes > 0; clashes--) {
    const pair = dice.shuffle(items).slice(0, 2);
    bins.forEach(({ isUsed }, bin) => {
      draft.atMost([...ones(pair.map(({ places }) => places[bin])), [isUsed, -1]], 0);
    });
  }
  return draft.sample();
});

/** Tasks in chains, which share machines by either-or rows with a big M. */
export const schedules = fromDice(3, 8, (dice, taskCount) => {
  const draft = new Draft();
  const amount = quantities(dice);
  const big = dice.pick([100, 1000, 1e5]);
  const end = draft.real(dice.integer(1, 5), dice.pick([Infinity, Infinity, amount(10, 40)]));
  const tasks = listOf(taskCount, () => ({
    start: draft.real(dice.pick([0, 0, 1]), Infinity, dice.pick([0, amount(0, 9)])),
    time: amount(1, 9),
    machine: dice.integer(0, taskCount >> 2),
  }));
  tasks.forEach(({ start, time, machine }, place) => {
    const next = place + 1 < taskCount && dice.chance(0.4) ? tasks[place + 1].start : end;
    draft.row(time, [[next, 1], [start, -1]]); // prettier-ignore
    for (const other of tasks.slice(0, place).filter((each) => each.machine === machine)) {
      const isFirst = draft.whole();
      draft.row(time - big, [[other.start, 1], [start, -1], [isFirst, -big]]); // prettier-ignore
      draft.row(other.time, [[start, 1], [other.start, -1], [isFirst, big]]); // prettier-ignore
    }
  });
  return draft.sample();
});

/** Demands along a line of periods or towns, fed through gates with fixed charges, with a few more arcs across. */
export const gatedFlows = fromDice(2, 9, (dice, nodeCount) => {
  const draft = new Draft();
  const amount = quantities(dice);
  const balances = listOf(nodeCount, (): Term[] => []);
  const gated = () => {
    const flow = draft.real(dice.integer(0, 3));
    const isOpen = draft.whole(dice.integer(1, 60));
    draft.atMost([[flow, 1], [isOpen, -dice.pick([amount(5, 25), 200])]], 0); // prettier-ignore
    if (dice.chance(0.2)) draft.row(0, [[flow, 1], [isOpen, -amount(1, 4)]]); // prettier-ignore
    return flow;
  };
  const connect = (flow: number, from: number, to: number) => {
    balances[from].push([flow, -1]);
    balances[to].push([flow, dice.pick([1, 1, 1, 1, 1, 1, 1, 0.5])]);
  };
  balances.forEach((terms, node) => {
    if (node === 0 || dice.chance(0.7)) terms.push([gated(), 1]);
    if (node > 0)
      connect(draft.real(amount(0, 3), dice.pick([Infinity, amount(3, 30)])), node - 1, node);
    if (node > 1 && dice.chance(0.5)) connect(gated(), node, dice.integer(0, node - 1));
  });
  for (const terms of balances) {
    const demand = amount(-1, 9);
    draft.row(demand, terms, dice.pick([demand, demand, Infinity]));
  }
  return draft.sample();
});

/** Equations in whole numbers that leave each only some remainders. Their sides are those of one point, or off by one. */
export const remainders = fromDice(2, 6, (dice, columnCount) => {
  const draft = new Draft();
  const point = listOf(columnCount, () => dice.integer(-6, 12));
  const columns = point.map((value) =>
    draft.whole(dice.integer(-5, 9), value + dice.integer(0, 12), value - dice.integer(0, 12)),
  );
  const spare = draft.real(dice.integer(0, 3), 5);
  for (let rows = dice.integer(1, columnCount - 1); rows > 0; rows--) {
    const unit = dice.pick([1, 1, 1, 0.5, 1000]);
    const terms = dice
      .shuffle(columns)
      .slice(0, dice.integer(2, 4))
      .map((column): Term => [column, unit * dice.pick([1, -1, 2, -2, 3, 4, -5, 6, 7])]);
    const side = terms.reduce(
      (sum, [column, entry]) => sum + entry * point[column],
      unit * +dice.chance(0.15),
    );
    draft.row(side, dice.chance(0.15) ? [...terms, [spare, unit]] : terms, side);
  }
  return draft.sample();
});

/** Choices under rules of logic: exclusions, partitions, clauses, implications and parities. */
export const puzzles = fromDice(4, 30, (dice, choiceCount) => {
  const draft = new Draft();
  const mostCost = dice.pick([0, 1, 9, 9]);
  const choices = listOf(choiceCount, () => draft.whole(-dice.integer(0, mostCost)));
  const some = (least: number, most: number) =>
    dice.shuffle(choices).slice(0, dice.integer(least, most));
  for (let rules = dice.integer(choiceCount >> 1, 2 * choiceCount); rules > 0; rules--) {
    const kind = dice.integer(0, 19);
    if (kind < 8) {
      draft.atMost(ones(some(2, 3)), 1);
    } else if (kind < 9) {
      draft.row(1, ones(some(3, 6)), 1);
    } else if (kind < 16) {
      const terms = some(2, 4).map((choice): Term => [choice, dice.pick([1, -1])]);
      draft.row(1 - terms.filter(([, sign]) => sign < 0).length, terms);
    } else if (kind < 17) {
      const parity = dice.integer(0, 1);
      draft.row(parity, [...ones(some(3, 4)), [draft.whole(0, 2), -2]], parity);
    } else {
      draft.atMost(
        some(3, 8).map((choice): Term => [choice, dice.integer(1, 9)]),
        dice.integer(8, 15),
      );
    }
  }
  return draft.sample();
});

/** So few whole points that all can be listed. Up to three continuous columns may lack bounds. */
export const smallGrids = fromDice(1, 5, (dice, rowCount) => {
  const draft = new Draft();
  const cost = () => dice.integer(-4, 5);
  const realCount = dice.pick([0, 0, 1, 2, 3]);
  const wholes = listOf(dice.integer(1, realCount === 0 ? 5 : 3), () => {
    const least = dice.pick([0, 0, 0, 0, -1, 1]);
    return draft.whole(cost(), least + dice.pick([1, 1, 2, 3]), least);
  });
  const reals = listOf(realCount, () =>
    draft.real(
      cost(),
      dice.pick([Infinity, Infinity, Infinity, 4, 7.5, 4, 7.5, -1]),
      dice.pick([0, 0, 0, 1.5, -3, -Infinity]),
    ),
  );
  const point = draft
    .sample()
    .lp.columns.map(({ lower, upper }) => Math.min(Math.max(lower, dice.integer(0, 2)), upper));
  for (let row = 0; row < rowCount; row++) {
    const terms = [...wholes, ...reals].map((column): Term => [
      column,
      dice.pick([0, 0, 1, 1, -1, 2, -2, 3, 0.5]),
    ]);
    const planted = terms.reduce((sum, [column, entry]) => sum + entry * point[column], 0);
    const side = planted + dice.pick([0, 0, 0, 0, 1, 2, -1, 0.5, -2.5]);
    const [below, above] = dice.pick([[Infinity, 0], [Infinity, 0], [2, Infinity], [0, 0], [3, 1]]); // prettier-ignore
    draft.row(side - below, terms, side + above);
  }
  return draft.sample();
});

/** No structure, and far too many whole points to enumerate. The rows hold at a hidden point, unless an equation has been moved. */
export const manyIntegers = fromDice(12, 20, (dice, count) => {
  const draft = new Draft();
  const quantity = quantities(dice);
  const costOf = quantities(dice);
  const hidden = listOf(count + dice.integer(0, 5), (place) => {
    const upper = place < count ? dice.pick([1, 1, 1, 3, 9]) : dice.pick([4, Infinity]);
    if (place < count) draft.whole(costOf(-20, 20), upper);
    else draft.real(costOf(upper < Infinity ? -9 : 0, 9), upper);
    return dice.integer(0, Math.min(upper, 5));
  });
  for (let row = dice.integer(3, 10); row > 0; row--) {
    const columns = dice.shuffle([...hidden.keys()]).slice(0, dice.integer(3, 12));
    const terms = columns.map((column): Term => [column, quantity(dice.pick([-9, 1]), 12)]);
    const activity = Math.round(
      10 * terms.reduce((sum, [column, entry]) => sum + entry * hidden[column], 0),
    );
    const [below, above] = dice.pick([
      [0, 0],
      [Infinity, 15],
      [Infinity, 40],
      [25, Infinity],
      [10, 30],
    ]);
    const shift = dice.chance(0.03) ? 5 : 0;
    draft.row((activity + shift - below) / 10, terms, (activity + shift + above) / 10);
  }
  return draft.sample();
});
