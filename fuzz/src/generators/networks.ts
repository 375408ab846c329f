/** Flow problems in disguise: every shape of bound, rows of either sign, and a unit for each row and column. */
import fc from "fast-check";
import type { Sample } from "../case";
import { Dice } from "../dice";
import { powerOfTen, scale } from "../transforms";
import { unbounded } from "./no-optimum";
import { seeds } from "./planted";
import { grown, type Filling } from "./structure";

/** Mostly between two nodes, and else to or from the outside. */
const ARCS: Filling = (dice, _, rowCount) => {
  const ends: [number, number][] = [1, -1].map((sign) => [dice.integer(0, rowCount - 1), sign]);
  return ends.filter(() => dice.chance(0.9));
};

const planted = grown(1, 20, ARCS);

/** Moving a few rows' bounds makes many of these infeasible, and the exact solver says which. */
const shifted = fc.tuple(planted, seeds).map(([{ lp }, seed]): Sample => {
  const dice = new Dice(seed);
  const rows = lp.rows.map((row) => {
    const shift = dice.chance(0.3) ? dice.integer(-6, 6) : 0;
    return { ...row, lower: row.lower + shift, upper: row.upper + shift };
  });
  return { lp: { ...lp, rows } };
});

export const networks = fc
  .tuple(fc.oneof(planted, planted, shifted, unbounded(planted)), fc.nat(2), seeds)
  .map(([sample, reach, seed]): Sample => {
    const dice = new Dice(seed);
    const factor = () => dice.pick([1, -1]) * powerOfTen(dice.integer(-reach, reach));
    return { ...sample, lp: scale(sample.lp, factor) };
  });
