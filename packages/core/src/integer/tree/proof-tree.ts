/** The tree of a proof while it grows. Every node has the best evidence known for it, so the tree proves some bound at any moment. */
import { bytesOfStep } from "../../exact/leaves";
import { ModelError } from "../../model/errors";
import { describeReference, referTo } from "../../model/reference";
import { compareRatios, type Ratio } from "../../rational/ratio";
import type { ProofStep } from "../../run/integer-proof";
import type { Evidence, ProofRelaxation } from "../proof-relaxation";

/** What a node takes of memory besides its leaf, and more than its split takes as JSON. */
const NODE_BYTES = 150;

export interface ProofNode {
  parent: ProofNode | undefined;
  depth: number;
  /** Its own, or else an ancestor's. */
  evidence: Evidence;
  /** Its parent's in floating point, until it is solved. */
  value: number;
  /** Its branch: sign × x[column] >= sign × bound, which is `move` away from the parent's point. */
  column: number;
  sign: 1 | -1;
  bound: number;
  move: number;
  /** Down, then up. */
  children?: [ProofNode, ProofNode];
  /** While it is open: where the engine stood in its parent. */
  statuses?: Uint8Array;
}

export class ProofTree {
  readonly root: ProofNode;
  /** About the memory that it takes, and more than any proof from it takes as JSON. */
  bytes = 0;
  private current: ProofNode;
  /** For each branch above `current`: the bound that it replaced, in the engine and in the premises. */
  private readonly replaced: [number, bigint | undefined][] = [];

  constructor(
    private readonly relaxation: ProofRelaxation,
    evidence: Evidence,
  ) {
    this.root = this.current = {
      parent: undefined,
      depth: 0,
      evidence,
      value: -Infinity,
      column: 0,
      sign: 1,
      bound: 0,
      move: 0,
    };
    this.bytes = bytesOfStep(evidence.leaf);
  }

  /** Takes the evidence if it proves more. */
  improve(node: ProofNode, evidence: Evidence | undefined): void {
    const { least } = node.evidence;
    if (!evidence || !least || (evidence.least && compareRatios(evidence.least, least) <= 0))
      return;
    this.bytes += bytesOfStep(evidence.leaf) - bytesOfStep(node.evidence.leaf);
    node.evidence = evidence;
  }

  /** Splits between `below` and the next whole number. The node's point has `fraction` more than that. */
  split(node: ProofNode, column: number, below: number, fraction: number): [ProofNode, ProofNode] {
    if (!Number.isSafeInteger(below) || !Number.isSafeInteger(below + 1)) {
      const variable = describeReference(referTo(this.relaxation.model, "column", column));
      throw new ModelError(`Exact solving cannot split on ${variable}, whose value is beyond 2⁵³.`);
    }
    const { depth, evidence, value } = node;
    const child = (sign: 1 | -1, bound: number, move: number) => ({
      parent: node,
      depth: depth + 1,
      evidence,
      value,
      column,
      sign,
      bound,
      move,
    });
    // Either child may have to repeat its parent's leaf.
    this.bytes += 2 * (NODE_BYTES + bytesOfStep(evidence.leaf));
    return (node.children = [child(-1, below, fraction), child(1, below + 1, 1 - fraction)]);
  }

  /** Gives the relaxation the bounds of `node`, by way of the nearest common ancestor. */
  moveTo(node: ProofNode): void {
    const down: ProofNode[] = [];
    for (let goal = node; goal !== this.current;) {
      if (goal.depth > this.current.depth) {
        down.push(goal);
        goal = goal.parent ?? goal;
      } else {
        const [bound, exact] = this.replaced.pop() ?? [0, undefined];
        this.setBound(this.current, bound, exact);
        this.current = this.current.parent ?? goal;
      }
    }
    const { lower, upper, premises } = this.relaxation;
    for (const each of down.reverse()) {
      const { column, sign, bound } = each;
      const earlier = (sign > 0 ? premises.lower : premises.upper)[column];
      this.replaced.push([(sign > 0 ? lower : upper)[column], earlier]);
      const exact = BigInt(bound) * premises.unit;
      const isTighter = earlier === undefined || (sign > 0 ? exact > earlier : exact < earlier);
      this.setBound(each, bound, isTighter ? exact : earlier);
    }
    this.current = node;
  }

  /** The least that any leaf proves; undefined if all refute. */
  least(): Ratio | undefined {
    let least: Ratio | undefined;
    for (const nodes = [this.root]; nodes.length > 0;) {
      const { children, evidence } = nodes.pop() ?? this.root;
      if (children) nodes.push(...children);
      else if (evidence.least && (!least || compareRatios(evidence.least, least) < 0))
        least = evidence.least;
    }
    return least;
  }

  /** The smallest part of the tree that proves `goal`, which is at most `least()`. */
  stepsFor(goal: Ratio | undefined): ProofStep[] {
    const steps: ProofStep[] = [];
    for (const nodes = [this.root]; nodes.length > 0;) {
      const { children, evidence } = nodes.pop() ?? this.root;
      if (!children || !evidence.least || (goal && compareRatios(evidence.least, goal) >= 0)) {
        steps.push(evidence.leaf);
        continue;
      }
      const [down, up] = children;
      steps.push({
        type: "split",
        columns: [down.column],
        weights: [1],
        atMost: down.bound,
        atLeast: up.bound,
      });
      nodes.push(up, down);
    }
    return steps;
  }

  private setBound({ column, sign }: ProofNode, bound: number, exact: bigint | undefined): void {
    const { relaxation } = this;
    const { lower, upper, premises } = relaxation;
    relaxation.setBounds(
      column,
      sign > 0 ? bound : lower[column],
      sign > 0 ? upper[column] : bound,
    );
    (sign > 0 ? premises.lower : premises.upper)[column] = exact;
  }
}
