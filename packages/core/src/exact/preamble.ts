/** The start of a proof: a chain of cuts that hold for the whole tree. Each is a premise, and most are proved by one leaf. */
import type { Ratio } from "../rational/ratio";
import type { LeafStep, ProofStep, ProofSum } from "../run/integer-proof";
import { bytesOfStep, toLeaf, toWhole } from "./leaves";
import type { Premise, Premises } from "./premises";

/** The steps that bring in one premise: those before the rest of the proof, and those after it. */
interface Link {
  before: ProofStep[];
  after: ProofStep[];
  /** False if only a leaf that names it can need it. */
  isAlwaysNeeded: boolean;
}

export class Preamble {
  /** A leaf that refutes the premises, once two bounds have crossed. */
  contradiction: LeafStep | undefined = undefined;
  bytes = 0;
  private readonly links: Link[] = [];
  private readonly firstRow: number;

  constructor(private readonly premises: Premises) {
    this.firstRow = premises.rows.length;
  }

  /** Returns the cut's number as a premise. In `proof`, a split's side has that number. */
  addCut(sum: ProofSum, atLeast: bigint, proof: ProofStep[], isAlwaysNeeded = false): number {
    const { index, value } = this.premises.toTarget(sum);
    const before = [{ type: "cut", ...sum, atLeast: toWhole(atLeast) } as const, ...proof];
    return this.add(
      { index, value, lower: atLeast * this.premises.unit },
      { before, after: [], isAlwaysNeeded },
    );
  }

  /** The cut sign × x[column] >= `atLeast`, which narrows the column's range. */
  addBound(column: number, sign: 1 | -1, atLeast: bigint, proof: LeafStep): void {
    const { premises } = this;
    const row = this.addCut({ columns: [column], weights: [sign] }, atLeast, [proof], true);
    (sign > 0 ? premises.lower : premises.upper)[column] = BigInt(sign) * atLeast * premises.unit;
    const leaf = toLeaf("refute", [row], [1n], 1n);
    if (premises.refutes(leaf)) this.contradiction ??= leaf;
  }

  /** Splits off the points that are no better than a known solution, so that the rest may assume an objective of at most its `value`. */
  assumeBetterThan({ numerator, denominator }: Ratio): void {
    const { objective, unit, rows } = this.premises;
    const { index, value } = objective;
    const upper = (numerator * unit) / denominator + 1n;
    const [atMost, weights] = [toWhole(upper), value.map(toWhole)];
    const before = [{ type: "split", columns: index, weights, atMost, atLeast: atMost } as const];
    const after = [toLeaf("bound", [rows.length], [1n], unit)];
    const scaled = { index, value: value.map((each) => each * unit), upper: upper * unit };
    this.add(scaled, { before, after, isAlwaysNeeded: true });
  }

  /** The whole proof, without the cuts that nothing uses. The steps of `tree` are renumbered in place. */
  around(tree: ProofStep[]): ProofStep[] {
    const { links, firstRow } = this;
    const leavesOf = (steps: ProofStep[]) => steps.filter((step) => "rows" in step);
    const isUsed = new Uint8Array(firstRow + links.length + 1);
    const markUses = (steps: ProofStep[]) => {
      for (const { rows } of leavesOf(steps)) for (const row of rows) isUsed[row] = 1;
    };
    markUses(tree);
    const kept = [...links.entries()].reverse().filter(([place, { before, isAlwaysNeeded }]) => {
      if (!isAlwaysNeeded && isUsed[firstRow + place] === 0) return false;
      markUses(before);
      return true;
    });
    const numberOf = new Map(
      [...kept].reverse().map(([place], count) => [firstRow + place, firstRow + count]),
    );
    const steps = [
      ...[...kept].reverse().flatMap(([, { before }]) => before),
      ...tree,
      ...kept.flatMap(([, { after }]) => after),
    ];
    // One leaf can stand in several places.
    for (const leaf of new Set(leavesOf(steps)))
      leaf.rows = leaf.rows.map((row) => numberOf.get(row) ?? row);
    return steps;
  }

  private add(premise: Premise, link: Link): number {
    this.links.push(link);
    for (const step of [...link.before, ...link.after]) this.bytes += bytesOfStep(step);
    return this.premises.rows.push(premise) - 1;
  }
}
