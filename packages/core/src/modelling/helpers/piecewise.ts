/**
 * t = f(e), for an f that is linear between points. The floor of a convex f and the ceiling of a concave one are
 * a row for each segment's line. Any other side fills the segments in turn (Markowitz and Manne 1957):
 *
 *     e = x₀ + Σ widthₖ shareₖ,   t = y₀ + Σ riseₖ shareₖ,   shareₖ₊₁ <= fullₖ <= shareₖ,   with fullₖ binary.
 */
import { FINITE, isFiniteNumber, refuse } from "../../model/check-values";
import { ModelError } from "../../model/errors";
import { RESTRICTS, RESTS_ON_BOUNDS } from "../../model/roles";
import { IN_MESSAGES, LinearForm } from "../linear-form";
import { excessesOf } from "./big-m";
import { binary, FLOOR, Helper, type Definition, type HelperRow, type Side } from "./helper";

export interface Point {
  x: number;
  y: number;
}

/** Slopes that differ by less than this share are one slope, rounded in two ways. */
const SAME_SLOPE = 1e-12;

export class Piecewise extends Helper {
  private readonly slopes: number[];
  private readonly range: Definition;
  private filling: Definition | undefined = undefined;

  constructor(
    private readonly input: LinearForm,
    private readonly points: readonly Point[],
  ) {
    super("piecewise", -Infinity, Infinity);
    this.operands = [input];
    this.slopes = points
      .slice(1)
      .map(({ x, y }, last) => (y - points[last].y) / (x - points[last].x));
    this.lowest = points.reduce((least, { y }) => Math.min(least, y), Infinity);
    this.highest = points.reduce((most, { y }) => Math.max(most, y), -Infinity);
    this.range = keepWithin(input, points[0].x, points[points.length - 1].x);
  }

  override evaluate([x]: number[]): number {
    const { points, slopes } = this;
    const last = points[points.length - 1];
    if (x === last.x) return last.y;
    let segment = 0;
    while (segment + 1 < slopes.length && x >= points[segment + 1].x) segment++;
    return points[segment].y + slopes[segment] * (x - points[segment].x);
  }

  protected override define(side: Side): Definition {
    const { input, points, slopes, range } = this;
    const sign = side === FLOOR ? 1 : -1;
    const bendsAway = slopes.slice(1).some((slope, last) => {
      return sign * (slopes[last] - slope) > SAME_SLOPE * Math.abs(slope);
    });
    if (bendsAway) return (this.filling ??= this.fillSegments());
    const lines = slopes.map((slope, segment) => {
      const { x, y } = points[segment];
      const form = LinearForm.of(sign * (slope * x - y), [this, sign], [input, -sign * slope]);
      return { form, lower: 0, upper: Infinity };
    });
    return { rows: [...lines, ...range.rows], restsOn: range.restsOn };
  }

  private fillSegments(): Definition {
    const { points, slopes, range } = this;
    const shares = slopes.map(() => new Helper("share", 0, 1));
    const rest = (total: LinearForm | Helper, axis: keyof Point) => {
      const form = LinearForm.of(-points[0][axis], [total, 1]);
      shares.forEach((share, segment) => {
        form.add(share, points[segment][axis] - points[segment + 1][axis]);
      });
      return { form: form.settle(), lower: 0, upper: 0 };
    };
    const role = range.rows.length > 0 ? RESTRICTS : RESTS_ON_BOUNDS;
    const rows: HelperRow[] = [{ ...rest(this.input, "x"), role }, rest(this, "y")];
    for (let segment = 1; segment < shares.length; segment++) {
      const full = binary("full");
      for (const [less, more] of [
        [shares[segment], full],
        [full, shares[segment - 1]],
      ])
        rows.push({ form: LinearForm.of(0, [more, 1], [less, -1]), lower: 0, upper: Infinity });
    }
    return { rows, restsOn: range.restsOn };
  }
}

/** A row for whichever of the two limits the bounds do not already see to. */
function keepWithin(form: LinearForm, least: number, most: number): Definition {
  const excesses = excessesOf({ form, lower: least, upper: most }) as LinearForm[];
  const [hasLeast, hasMost] = excesses.map((excess) => excess.highest() <= 0);
  const [lower, upper] = [hasLeast ? -Infinity : least, hasMost ? Infinity : most];
  return {
    rows: hasLeast && hasMost ? [] : [{ form, lower, upper, role: RESTRICTS }],
    restsOn: excesses.filter((_, side) => (side === 0 ? hasLeast : hasMost)),
  };
}

export function toPoints(input: LinearForm, given: readonly unknown[]): Point[] {
  const subject = `piecewise(${input.describe(IN_MESSAGES)})`;
  if (given.length < 2) throw new ModelError(`${subject} needs at least two points.`);
  let before = -Infinity;
  return given.map((point, index) => {
    const place = `point ${index} of ${subject}`;
    if (typeof point !== "object" || point === null || (Array.isArray(point) && point.length !== 2))
      return refuse(`The ${place}`, "[x, y] or { x, y }", point);
    const { x, y } = (
      Array.isArray(point) ? { x: point[0] as unknown, y: point[1] as unknown } : point
    ) as Record<string, unknown>;
    if (!isFiniteNumber(x)) return refuse(`The x of ${place}`, FINITE, x);
    if (!isFiniteNumber(y)) return refuse(`The y of ${place}`, FINITE, y);
    if (x <= before) refuse(`The x of ${place}`, `above the one before it, ${before}`, x);
    before = x;
    return { x, y };
  });
}
