/** Chooses the entering variable: that of greatest (dual infeasibility)² / (edge weight). */
import type { Doubles, Integers } from "../../kernels/workspace";
import type { PackedVector } from "../../sparse/packed-vector";
import { lowestImproving } from "../bland";
import { Shortlist } from "../shortlist";
import type { SimplexState } from "../simplex-state";

export class PrimalPricing {
  private readonly shortlist: Shortlist;
  private readonly allVariables: Integers;

  constructor(
    private readonly state: SimplexState,
    private readonly weight: Doubles,
  ) {
    this.shortlist = new Shortlist(state.form.workspace, weight.length);
    this.allVariables = state.form.workspace.sequence(weight.length);
  }

  /** NONE if the basis is dual feasible. */
  chooseEntering(): number {
    const { state } = this;
    return state.basis.cycleGuard.needsBland ? lowestImproving(state) : this.shortlist.best();
  }

  /** Passes over a variable until its reduced cost next changes. */
  reject(variable: number): void {
    this.shortlist.set(variable, 0);
    // Bland's rule would choose it again.
    this.state.basis.cycleGuard.needsBland = false;
  }

  refreshAll(): void {
    this.shortlist.reset();
    this.shortlist.scoreGains(this.allVariables, this.weight.length, this.state, this.weight);
  }

  /** Call it for each vector along which the reduced costs or the weights have changed. */
  refresh({ index, count }: PackedVector): void {
    this.shortlist.scoreGains(index, count, this.state, this.weight);
  }

  refreshAt(variable: number): void {
    const gain = this.state.costs.gain(variable);
    const merit = gain > this.state.costs.tolerance ? (gain * gain) / this.weight[variable] : 0;
    this.shortlist.set(variable, merit);
  }
}
