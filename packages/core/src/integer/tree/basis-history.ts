/**
 * The basis of every solved node, kept as its changes from the parent's. A *key* numbers the columns, the model's
 * rows and then every cut that there has been. A change is 4 × key + (one status XOR the other), so it undoes itself.
 */
import { BASIC } from "../../model/basis";
import type { Relaxation } from "../relaxation";
import type { Node } from "./node";

export class BasisHistory {
  /** By key, the basis of `holder`. */
  private known = new Uint8Array(0);
  private holder: Node | undefined = undefined;
  private current = new Uint8Array(0);

  constructor(private readonly relaxation: Relaxation) {}

  /** Gives a node the engine's basis. */
  record(node: Node): void {
    this.moveTo(node.parent);
    const { known, current } = this;
    const { engine, cuts, firstCut } = this.relaxation;
    const statuses = engine.statuses();
    current.fill(BASIC, firstCut).set(statuses.subarray(0, firstCut));
    cuts.forEach(({ number }, place) => (current[firstCut + number] = statuses[firstCut + place]));
    const changes: number[] = [];
    for (let key = 0; key < known.length; key++) {
      if (known[key] !== current[key]) changes.push(4 * key + (known[key] ^ current[key]));
    }
    // A copy has no spare room.
    node.basisChanges = changes.slice();
    this.moveTo(node);
  }

  /** Gives the engine a node's basis, unless a cut that was tight there has since gone. */
  load(node: Node): void {
    this.moveTo(node);
    const { known } = this;
    const { engine, cuts, firstCut } = this.relaxation;
    const statuses = this.current.subarray(0, firstCut + cuts.length);
    statuses.set(known.subarray(0, firstCut));
    cuts.forEach(({ number }, place) => (statuses[firstCut + place] = known[firstCut + number]));
    engine.moveToStatuses(statuses);
  }

  private moveTo(target: Node | undefined): void {
    const keyCount = this.relaxation.firstCut + this.relaxation.cutCount;
    if (keyCount > this.known.length) {
      const longer = new Uint8Array(keyCount).fill(BASIC);
      longer.set(this.known);
      this.known = longer;
      this.current = new Uint8Array(keyCount);
    }
    let [one, other] = [this.holder, target];
    while (one !== other) {
      if ((one?.depth ?? -1) < (other?.depth ?? -1)) [one, other] = [other, one];
      for (const change of one?.basisChanges ?? []) this.known[change >> 2] ^= change & 3;
      one = one?.parent;
    }
    this.holder = target;
  }
}
