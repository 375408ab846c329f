/** Chooses the leaving position: that of greatest (bound violation)² / (edge weight). */
import type { Doubles, Integers } from "../../kernels/workspace";
import type { PackedVector } from "../../sparse/packed-vector";
import { lowestViolating } from "../bland";
import type { ComputationalForm } from "../computational-form";
import { Shortlist, type Bounded } from "../shortlist";
import type { SimplexState } from "../simplex-state";

/** The mean length of a column in networks that a few more rows tie together. */
const MOST_NETWORK_ENTRIES = 3.5;

/**
 * True if every entry is ±1 and the columns are short. A weight is then about the count of nonzeros in a row of B⁻¹, and so
 * the price of its pivot. Taking light rows first also settles each network before the rows that join them, in far fewer pivots.
 */
export function isNetworkLike({ matrix, columnCount }: ComputationalForm): boolean {
  const entryCount = matrix.start[columnCount];
  if (entryCount > MOST_NETWORK_ENTRIES * columnCount) return false;
  for (let entry = 0; entry < entryCount; entry++)
    if (Math.abs(matrix.value[entry]) !== 1) return false;
  return true;
}

export class DualPricing {
  /** If set, the weight counts to the power 1.5. */
  shunsHeavyRows = false;
  private readonly shortlist: Shortlist;
  private readonly basicValues: Bounded;
  private readonly allPositions: Integers;
  private readonly onePosition: Integers;

  constructor(
    private readonly state: SimplexState,
    private readonly weight: Doubles,
  ) {
    const { workspace, rowCount } = state.form;
    const { basicValue, basicLower, basicUpper } = state.values;
    this.shortlist = new Shortlist(workspace, rowCount);
    this.basicValues = { value: basicValue, lower: basicLower, upper: basicUpper };
    this.allPositions = workspace.sequence(rowCount);
    this.onePosition = workspace.integers(1);
  }

  /** NONE if the basis is primal feasible. */
  chooseLeavingPosition(): number {
    const { state } = this;
    return state.basis.cycleGuard.needsBland ? lowestViolating(state) : this.shortlist.best();
  }

  /** Passes over a position until its value next changes. */
  reject(position: number): void {
    this.shortlist.set(position, 0);
    // Bland's rule would choose it again.
    this.state.basis.cycleGuard.needsBland = false;
  }

  refreshAll(): void {
    this.shortlist.reset();
    this.score(this.allPositions, this.allPositions.length);
  }

  /** Call it for each vector along which the basic values or the weights have changed. */
  refresh({ index, count }: PackedVector): void {
    this.score(index, count);
  }

  refreshAt(position: number): void {
    this.onePosition[0] = position;
    this.score(this.onePosition, 1);
  }

  private score(positions: Integers, count: number): void {
    const { tolerance } = this.state.values;
    this.shortlist.scoreViolations(
      positions,
      count,
      this.basicValues,
      tolerance,
      this.weight,
      this.shunsHeavyRows,
    );
  }
}
