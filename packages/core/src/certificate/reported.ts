/** The figures that a result derives from its proof must agree with that proof. */
import type { Model } from "../model/problem";
import { isRecord } from "../model/records";
import type { Reference } from "../model/reference";
import { forEachOwnName } from "../model/roles";
import type { CheckedPoint } from "./feasibility";
import type { Findings } from "./findings";
import { dot, type Sums } from "./products";
import { shrink, VANISHING } from "./tolerances";

type Claim = Record<string, unknown>;

/** Compares the derived fields of a claim, where it has them, with the check's own sums. */
export class ReportedFigures {
  constructor(
    private readonly model: Model,
    private readonly claim: Claim,
    private readonly tolerance: number,
    private readonly findings: Findings,
  ) {}

  checkObjective({ x }: CheckedPoint): void {
    const { sum, size } = dot(this.model.cost, x);
    const objective = sum + this.model.offset;
    const error = this.errorOf(this.claim.objective, objective, size + Math.abs(this.model.offset));
    if (error > 0) this.findings.add("reported", `the objective at x is ${objective}`, error);
  }

  checkPoint({ x, rows }: CheckedPoint): void {
    const { rowLower, rowUpper } = this.model;
    this.checkVector("activities", "row", rows);
    if (this.claim.variables) this.checkByName("column", "value", { sum: x, size: x.map(() => 1) });
    if (!this.claim.constraints) return;
    const slacks = rows.sum.map((sum, row) =>
      Math.max(0, Math.min(rowUpper[row] - sum, sum - rowLower[row])),
    );
    this.checkByName("row", "activity", rows);
    this.checkByName("row", "slack", { sum: slacks, size: rows.size });
  }

  /** `proved` is undefined where the proof has failed. */
  checkInfeasibility(proved: number | undefined): void {
    const { infeasibility } = this.claim;
    if (infeasibility === undefined || proved === undefined) return;
    // JSON.stringify writes Infinity as null.
    const error = this.errorOf(infeasibility ?? Infinity, proved, proved);
    if (error > 0) this.findings.add("reported", `the proof's infeasibility is ${proved}`, error);
  }

  /** Turns `columns`, which is Aᵀy, into the reduced costs. */
  checkDuals(y: ArrayLike<number>, columns: Sums): void {
    const { cost } = this.model;
    for (let column = 0; column < cost.length; column++) {
      columns.sum[column] = cost[column] - columns.sum[column];
      columns.size[column] += Math.abs(cost[column]);
    }
    this.checkVector("reducedCosts", "column", columns);
    this.checkByName("column", "reducedCost", columns);
    if (!this.claim.constraints) return;
    const duals = Array.from(y);
    this.checkByName("row", "dual", { sum: duals, size: duals.map(() => 1) });
  }

  private checkVector(field: string, kind: Reference["kind"], { sum, size }: Sums): void {
    const vector = this.claim[field];
    if (vector === undefined || !this.findings.hasShape(field, vector, kind)) return;
    for (let index = 0; index < vector.length; index++) {
      const difference = Math.abs(vector[index] - sum[index]);
      if (difference <= VANISHING * size[index]) continue;
      const error = this.errorOf(vector[index], sum[index], size[index]);
      if (error > 0) this.report(kind, index, field, sum[index], error);
    }
  }

  private checkByName(kind: Reference["kind"], field: string, { sum, size }: Sums): void {
    const table = kind === "column" ? this.claim.variables : this.claim.constraints;
    if (!isRecord(table)) return;
    forEachOwnName(this.model, kind, (name, index) => {
      const entry = table[name];
      const reported = isRecord(entry) ? entry[field] : undefined;
      // JSON.stringify writes the infinite slack of a row without bounds as null.
      const error = this.errorOf(reported ?? Infinity, sum[index], size[index]);
      if (error > 0) this.report(kind, index, field, sum[index], error);
    });
  }

  private report(
    kind: Reference["kind"],
    index: number,
    field: string,
    truth: number,
    error: number,
  ): void {
    this.findings.addAt("reported", kind, index, `should have ${truth} in ${field}`, error);
  }

  /** How far `reported` is from `truth`, or 0 if that is within tolerance. */
  private errorOf(reported: unknown, truth: number, size: number): number {
    if (reported === truth) return 0;
    if (!Number.isFinite(reported) || !Number.isFinite(truth)) return Infinity;
    const error = Math.abs((reported as number) - truth);
    const noise = VANISHING * (size + Math.abs(truth) + 1);
    return error <= shrink(this.tolerance, size) + noise ? 0 : error;
  }
}
