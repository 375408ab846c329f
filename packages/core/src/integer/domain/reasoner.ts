/** All that the search can work out without a linear program: a domain with its propagators, which learns from its conflicts. */
import { toRows, type Inequality } from "../../model/editing/rows";
import { senseSign } from "../../model/problem";
import type { SearchTechnique } from "../../run/options";
import type { IndexedModel } from "../integer-model";
import type { Scoreboard } from "../scoreboard";
import { ConflictAnalysis } from "./conflict-analysis";
import { Domain } from "./domain";
import { Inequalities } from "./inequalities";
import { Nogoods } from "./nogoods";

export class Reasoner {
  readonly domain: Domain;
  readonly nogoods: Nogoods;
  readonly conflicts: ConflictAnalysis;
  /** The place among the domain's propagators of each set of rows. */
  private readonly places = new Map<SearchTechnique, number>();
  private objective: Inequalities | undefined = undefined;
  private cutoff = Infinity;
  private chargedWork = 0;

  constructor(
    private readonly model: IndexedModel,
    isWhole: Uint8Array,
    private readonly scoreboard: Scoreboard,
  ) {
    const { solution } = scoreboard.settings.audit ?? {};
    const domain = (this.domain = new Domain(model, isWhole, solution));
    this.nogoods = new Nogoods(domain);
    this.conflicts = new ConflictAnalysis(domain, this.nogoods, solution);
    if (scoreboard.uses("rowPropagation")) domain.propagators.push(new Inequalities(domain, model));
    domain.propagators.push(this.nogoods);
  }

  /** Propagates `rows` from now on, in place of those last given under that name. The domain must be at its root. */
  setRows(name: SearchTechnique, rows: readonly Inequality[]): Inequalities | undefined {
    const { domain, places } = this;
    if (!this.scoreboard.uses(name) || (rows.length === 0 && !places.has(name))) return undefined;
    const place = places.get(name) ?? domain.propagators.length;
    places.set(name, place);
    for (const { index } of rows) domain.work += 10 * index.length;
    return (domain.propagators[place] = new Inequalities(domain, toRows(rows)));
  }

  /** False on a contradiction, which `explainFailure` can then explain. */
  propagate(): boolean {
    const { domain, scoreboard } = this;
    if (scoreboard.cutoff < this.cutoff) this.limitObjective(scoreboard.cutoff);
    const isPossible = domain.propagate();
    scoreboard.monitor.work += domain.work - this.chargedWork;
    this.chargedWork = domain.work;
    return isPossible;
  }

  /** Puts the last contradiction where `conflicts.learn` takes it from. False if it has no reason. */
  explainFailure(): boolean {
    return !this.domain.isEmpty && this.domain.explainFailure(this.conflicts.explanation);
  }

  private limitObjective(cutoff: number): void {
    const { model } = this;
    const sign = senseSign(model);
    const side = cutoff - sign * model.offset;
    if (!this.places.has("objectivePropagation")) {
      if (this.domain.level > 0) return;
      const index = [...model.cost.keys()].filter((column) => model.cost[column] !== 0);
      const value = index.map((column) => sign * model.cost[column]);
      this.objective = this.setRows("objectivePropagation", [{ index, value, side }]);
    }
    this.objective?.lowerSide(side);
    this.cutoff = cutoff;
  }
}
