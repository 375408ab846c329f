/** One case under one property: the tools that properties share, and the rules of judgement. */
import { solve, startSolve, verify } from "@pivotwise/core";
import type { Model, Result, SolveEvent, SolveOptions } from "@pivotwise/core";
import { solveExact } from "@pivotwise/core/exact";
import { isDeepStrictEqual } from "node:util";
import type { Answer, Case } from "./case";
import { ensure } from "./checks/ensure";
import { KnownOptimum } from "./checks/known-optimum";
import { findProofFault } from "./checks/proof";
import { Dice } from "./dice";
import { AUDIT, type Audit } from "./internals";
import { toModel, type Lp } from "./lp";
import { count, type Excuse, type Tally } from "./tally";

export const ENGINE_METHODS = ["auto", "dual", "primal"] as const;
export const DENSE_METHODS = ["naive", "tableau", "revised"] as const;

/** Beyond this many rows and columns together, the dense methods and a cold exact start are too slow. */
const SMALL = 60;

/** A little over the tolerance of a proof, as its violations can each move the optimum. */
const OBJECTIVE_TOLERANCE = 1e-6;

/** The sparse engine needs far fewer pivots than this for each row and column, unless it cycles. */
const MOST_PIVOTS_A_LINE = 20;

/** Two results must be the same in every bit but their time. */
export function ensureSameResult(first: object, second: object, fault: string): void {
  ensure(isDeepStrictEqual({ ...first, timeMs: 0 }, { ...second, timeMs: 0 }), fault);
}

export function describeAnswer({ status, objective }: Answer): string {
  return objective === undefined ? status : `${status} at ${objective}`;
}

export class Trial {
  readonly lp: Lp;
  readonly model: Model;
  readonly dice: Dice;
  readonly isSmall: boolean;
  readonly mayBeImprecise: boolean;
  private hasStatus = false;
  private exactAnswer: Answer | undefined = undefined;

  constructor(
    readonly given: Case,
    private readonly tally: Tally,
  ) {
    this.lp = given.lp;
    this.model = toModel(given.lp);
    this.dice = new Dice(given.variation);
    this.isSmall = this.lp.rows.length + this.lp.columns.length <= SMALL;
    this.mayBeImprecise = given.delicate === true || given.awkward === true;
    tally.cases++;
  }

  /** The answer of the exact solver, which on a small model uses no floating point. */
  oracle(): Answer {
    this.exactAnswer ??= this.judgeExact(
      solveExact(this.model, { start: this.isSmall ? "cold" : "floating" }),
    );
    return this.exactAnswer;
  }

  /** The true answer, from the construction if possible. */
  truth(): Answer {
    return this.given.known ?? this.oracle();
  }

  agree(found: Answer, truth: Answer): boolean {
    const [one, other] = [found.objective ?? 0, truth.objective ?? 0];
    const allowed = OBJECTIVE_TOLERANCE * Math.max(this.given.unit ?? 1, Math.abs(other));
    return found.status === truth.status && Math.abs(one - other) <= allowed;
  }

  /** The options with hooks that count recoveries and, given an `optimum` of `model`, see that every step keeps it. */
  audited(options: SolveOptions, model = this.model, optimum?: ArrayLike<number>): SolveOptions {
    const solution = optimum && new KnownOptimum(model, Array.from(optimum), this.given.unit ?? 1);
    return this.forcing({ solution }, options);
  }

  /** The options with these hooks, and one that counts recoveries. */
  forcing(hooks: Audit, options: SolveOptions): SolveOptions {
    const audit: Audit = {
      ...hooks,
      onRecovery: (way) => {
        count(this.tally.recoveries, way);
      },
    };
    return Object.assign({ [AUDIT]: audit }, options);
  }

  /** Solves this case's model, or one made from it, and judges the result. */
  solve(options: SolveOptions, lp = this.lp, truths = [this.truth()]): Result<Model> {
    const result = solve(lp === this.lp ? this.model : toModel(lp), this.audited(options));
    this.judge(result, options, lp, truths);
    return result;
  }

  /** Solves with a listener, and counts the pivots. The result is not judged. */
  watch(options: SolveOptions): { result: Result<Model>; events: SolveEvent[] } {
    const events: SolveEvent[] = [];
    const result = startSolve(this.model, options, (event) => events.push(event)).advance();
    ensure(result !== undefined, "a slice without a length did not finish the solve");
    this.countPivots(events);
    return { result, events };
  }

  countPivots(events: readonly SolveEvent[]): void {
    for (const event of events) {
      if (event.type !== "pivot") continue;
      this.tally.pivots++;
      if (event.degenerate) this.tally.degeneratePivots++;
    }
  }

  /**
   * A result must have a proof that passes `verify` and the harness's own check, and be one of the
   * `truths`. An awkward case is excused `"imprecise"`, which claims nothing, and a delicate one also
   * another answer whose proof passes both checks. Both excuses are counted, and limited.
   */
  judge(result: Result<Model>, options: SolveOptions, lp = this.lp, truths = [this.truth()]): void {
    const fail = (fault: string) => new Error(`${fault}, with ${JSON.stringify(options)}`);
    const { delicate } = this.given;
    this.recordStatus(result.status);
    if (result.status === "stopped") throw fail(`stopped by ${result.reason}`);
    const isTextbook = DENSE_METHODS.some((method) => method === result.method);
    const mostPivots = MOST_PIVOTS_A_LINE * (lp.rows.length + lp.columns.length + 1);
    if (!isTextbook && !delicate && result.iterations > mostPivots)
      throw fail(`${result.iterations} pivots suggest a cycle`);
    if (result.status === "imprecise") {
      if (!this.mayBeImprecise) throw fail(`imprecise (${result.violations[0].message})`);
      this.excuse(isTextbook ? "imprecise under a textbook method" : "imprecise");
      return;
    }
    if (result.nodes !== undefined) throw fail("a linear program was searched as an integer model");
    const ownFault = findProofFault(lp, result);
    if (ownFault) throw fail(`the independent check refuses the proof: ${ownFault}`);
    const violation = verify(lp === this.lp ? this.model : toModel(lp), result).violations.at(0);
    if (violation) throw fail(`verify refuses the proof: ${violation.message}`);
    if (truths.some((truth) => this.agree(result, truth))) return;
    if (!delicate) throw fail(`${describeAnswer(result)} should be ${describeAnswer(truths[0])}`);
    const differs = truths.some(({ status }) => status === result.status) ? "objective" : "status";
    this.excuse(`another ${differs}, proved within tolerance`);
  }

  /** An exact result has no excuse: it must be the constructed answer to the last digit. */
  judgeExact(result: ReturnType<typeof solveExact<Model>>): Answer {
    const { status } = result;
    this.recordStatus(status);
    ensure(status !== "stopped", "the exact solve stopped");
    const answer: Answer =
      result.status === "optimal" ? { status, objective: Number(result.objective) } : { status };
    const { known = answer } = this.given;
    ensure(
      answer.status === known.status && answer.objective === known.objective,
      `exactly ${describeAnswer(answer)}, but constructed to be ${describeAnswer(known)}`,
    );
    return answer;
  }

  excuse(excuse: Excuse): void {
    count(this.tally.excuses, excuse);
  }

  note(remark: string): void {
    count(this.tally.notes, remark);
  }

  /** Call it once for each result. */
  recordStatus(status: string): void {
    this.tally.solves++;
    if (!this.hasStatus) count(this.tally.statuses, status);
    this.hasStatus = true;
  }
}

export interface Property {
  /** Throws if the property does not hold. */
  check(trial: Trial): void | Promise<void>;
  /** Its share of the cases. Default 1; 0 runs it only when it is asked for by name. */
  weight?: number;
  smallOnly?: boolean;
  /** True if it suits only the generators that list it. */
  onlyIfListed?: boolean;
}
