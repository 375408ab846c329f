/**
 * Solves an integer model with a proof. The usual search supplies a solution, which is made exact. A second search,
 * without presolve or learning, then builds a tree whose every leaf can be checked in fractions.
 */
import { checkpoint, Halt } from "../exact/checkpoint";
import { deriveMissingBounds, refuteByDivisibility, roundBounds } from "../exact/derived-bounds";
import { GUIDE_TOLERANCES } from "../linear/exact-guide";
import type { Basis } from "../model/basis";
import { senseSign, type Model } from "../model/problem";
import { Fraction } from "../rational/fraction";
import { compareRatios } from "../rational/ratio";
import type { RatioVector } from "../rational/ratio-vector";
import { Driver, finish } from "../run/driver";
import type { ExactConclusion, ExactSearch } from "../run/exact-result";
import { Monitor } from "../run/monitor";
import type { Settings } from "../run/options";
import type { StopReason } from "../run/result";
import type { Resumable } from "../run/resumable";
import { addProvedCuts } from "./cuts/proved-cutting";
import { IntegerSearch } from "./integer-search";
import { ProofIncumbent, type ExactSolution } from "./proof-incumbent";
import { ProofRelaxation, type Evidence } from "./proof-relaxation";
import { ProofSearch } from "./tree/proof-search";
import { ProofTree } from "./tree/proof-tree";

/** The usual search gets this share of what is left of each limit, and so many nodes. The proof's search finds solutions too. */
const GUIDE_SHARE = 0.5;
const GUIDE_NODES = 100_000;
/** After a stop, the solution that the usual search has found still gets this long to be made exact. */
const GRACE = { timeLimitMs: 500, workLimit: 500, iterationLimit: Infinity };

export type ProvedConclusion = ExactConclusion<Model> & ExactSearch;

/** For a valid model without special constraints, whose bounds do not cross. */
export function* proveInteger(
  model: Model,
  settings: Settings,
  mostBytes: number,
  monitor: Monitor,
): Resumable<ProvedConclusion> {
  const found = yield* new Prover(model, settings, mostBytes, monitor).run();
  if ("status" in found) return found;
  // The relaxation is unbounded, and so is the model if it has any solution.
  const costless = { ...model, cost: model.cost.map(() => 0), offset: 0 };
  const any = (yield* new Prover(
    costless,
    settings,
    mostBytes,
    monitor,
    true,
  ).run()) as ProvedConclusion;
  const { nodes } = any;
  if (any.status === "stopped")
    return { status: "stopped", reason: any.reason, basis: any.basis, nodes };
  if (any.status !== "optimal") return any;
  const ray = found.numerators
    .slice(0, model.cost.length)
    .map((each) => new Fraction(each, found.denominator));
  return { status: "unbounded", ...pointOf(any), ray, nodes, proof: { steps: [] } };
}

class Prover {
  private readonly relaxation: ProofRelaxation;
  private readonly incumbent: ProofIncumbent;
  /** A stopped result has a basis, though nothing can go on from it. */
  private readonly firstBasis: Basis;
  private tree: ProofTree | undefined = undefined;
  private nodes = 0;
  private shownValue = -Infinity;

  constructor(
    private readonly model: Model,
    private readonly settings: Settings,
    private readonly mostBytes: number,
    private readonly monitor: Monitor,
    private readonly isSilent = false,
  ) {
    const tight = { ...settings, ...GUIDE_TOLERANCES };
    this.relaxation = new ProofRelaxation(model, tight, monitor);
    this.firstBasis = this.relaxation.engine.basis();
    this.incumbent = new ProofIncumbent(model, tight, this.relaxation.premises);
  }

  /** Gives a ray if the relaxation is unbounded. */
  *run(): Resumable<ProvedConclusion | RatioVector> {
    try {
      const root = yield* this.boundRoot();
      if ("numerators" in root) return root;
      const tree = (this.tree = new ProofTree(this.relaxation, root));
      if (root.least) yield* this.search(tree);
      return this.conclude(undefined);
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      return this.conclude(error.reason);
    } finally {
      this.relaxation.engine.release();
    }
  }

  private *boundRoot(): Resumable<Evidence | RatioVector> {
    const { relaxation, model } = this;
    const { premises, preamble, lower, upper } = relaxation;
    const integer = model.integer ?? new Uint8Array();
    roundBounds(premises, preamble, integer);
    refuteByDivisibility(premises, preamble);
    if (!preamble.contradiction) yield* this.deriveBounds();
    if (preamble.contradiction) return { leaf: preamble.contradiction, least: undefined };
    integer.forEach((flag, column) => {
      if (flag === 1)
        relaxation.setBounds(column, Math.ceil(lower[column]) + 0, Math.floor(upper[column]));
    });
    const outcome = yield* relaxation.solve(true);
    const rounded =
      outcome.status === "infeasible"
        ? relaxation.refuteBy(outcome.farkas)
        : relaxation.boundByDuals();
    if (rounded) return rounded;
    const exact = yield* relaxation.solveExactly(outcome);
    return exact.status === "unbounded" ? exact.ray : exact.evidence;
  }

  private *search(tree: ProofTree): Resumable<void> {
    const { relaxation, incumbent } = this;
    const { premises, preamble } = relaxation;
    yield* this.followGuide();
    if (incumbent.isClosedBy(tree.root.evidence.least)) return;
    if (incumbent.value && [...premises.lower, ...premises.upper].includes(undefined)) {
      preamble.assumeBetterThan(incumbent.value);
      yield* this.deriveBounds();
    }
    if (preamble.contradiction) {
      tree.improve(tree.root, { leaf: preamble.contradiction, least: undefined });
      return;
    }
    yield* addProvedCuts(relaxation, incumbent.cutoff, this.mostBytes / 2);
    const host = { open: this.open.bind(this), offer: this.offer.bind(this) };
    yield* new ProofSearch(relaxation, tree, incumbent, host).run();
  }

  private *deriveBounds(): Resumable<void> {
    const { premises, preamble, monitor } = this.relaxation;
    for (const work of deriveMissingBounds(premises, preamble))
      if (monitor.hasWorked(work) && checkpoint(monitor)) yield;
  }

  private *followGuide(): Resumable<void> {
    const { model, settings, monitor } = this;
    const guide = new IntegerSearch(
      model,
      { ...settings, gap: 0, nodeLimit: Math.min(settings.nodeLimit, GUIDE_NODES) },
      monitor,
      "silent",
    );
    const { x } = (yield* monitor.withShare(GUIDE_SHARE, guide.run())) as { x?: Float64Array };
    if (!x) return;
    try {
      yield* this.offer(x);
    } catch (error) {
      if (error instanceof Halt) this.offerLate(x);
      throw error;
    }
  }

  private offerLate(x: Float64Array): void {
    const late = new Monitor(GRACE);
    try {
      finish(new Driver(this.incumbent.offer(x, late), late));
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
    }
  }

  private *offer(x: ArrayLike<number>): Resumable<void> {
    const { incumbent, monitor } = this;
    if (!(yield* incumbent.offer(x, monitor)) || !incumbent.solution || this.isSilent) return;
    const { objective, x: exact } = incumbent.solution;
    monitor.listener?.({
      type: "incumbent",
      objective: Number(objective),
      x: Float64Array.from(exact, Number),
      ...this.statistics(),
    });
  }

  private open(leastValue: number): void {
    const { tree, relaxation, monitor, settings } = this;
    if (
      this.nodes >= settings.nodeLimit ||
      (tree?.bytes ?? 0) + relaxation.preamble.bytes > this.mostBytes
    )
      throw new Halt("nodeLimit");
    this.nodes++;
    if (!(leastValue > this.shownValue) || this.isSilent) return;
    this.shownValue = leastValue;
    monitor.listener?.({ type: "bound", ...this.statistics() });
  }

  /** For events, in floating point. */
  private statistics() {
    const { model, nodes, monitor } = this;
    const { value, solution } = this.incumbent;
    const bound =
      senseSign(model) * Math.min(this.shownValue, Number(value ?? Infinity)) + model.offset;
    const objective = Number(solution?.objective);
    const gap = !solution
      ? Infinity
      : objective === bound
        ? 0
        : Math.abs((objective - bound) / objective);
    return { iteration: monitor.iterations, nodes, bound, gap };
  }

  /** A stop that comes when every leaf is closed has stopped nothing. */
  private conclude(reason: StopReason | undefined): ProvedConclusion {
    const { tree, nodes, model, relaxation } = this;
    const { solution, value } = this.incumbent;
    const stopped = () => ({
      status: "stopped" as const,
      reason: reason ?? "interrupted",
      basis: solution?.basis ?? this.firstBasis,
      ...(solution && { ...pointOf(solution), objective: solution.objective }),
      nodes,
    });
    if (!tree) return stopped();
    const least = tree.least();
    const goal = value && (!least || compareRatios(least, value) >= 0) ? value : least;
    const proof = { steps: relaxation.preamble.around(tree.stepsFor(goal)) };
    if (!goal) return { status: "infeasible", nodes, proof };
    const bound = Fraction.from(goal).multiply(senseSign(model)).add(model.offset);
    return solution && goal === value
      ? { ...solution, nodes, bound, proof }
      : { ...stopped(), bound, proof };
  }
}

/** The point with its tables by name, and no duals. */
function pointOf({ x, variables, constraints }: ExactSolution) {
  const without = <Entry extends object>(table: Record<string, Entry>, field: keyof Entry) =>
    Object.fromEntries(
      Object.entries(table).map(([name, entry]) => [
        name,
        Object.fromEntries(Object.entries(entry).filter(([key]) => key !== field)) as Entry,
      ]),
    );
  return {
    x,
    ...(variables && { variables: without(variables, "reducedCost") }),
    ...(constraints && { constraints: without(constraints, "dual") }),
  };
}
