/** The numbers from 0 on, in sets that can be joined. */
export class Partition {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).map((_, member) => member);
  }

  /** The least member of the set. */
  find(member: number): number {
    const { parent } = this;
    let found = member;
    while (parent[found] !== found) {
      parent[found] = parent[parent[found]];
      found = parent[found];
    }
    return found;
  }

  join(one: number, other: number): void {
    const [first, second] = [this.find(one), this.find(other)];
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }
}
