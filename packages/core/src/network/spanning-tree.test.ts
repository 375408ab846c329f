import { expect, test } from "vitest";
import { Workspace } from "../kernels/workspace";
import { Random } from "../numeric/random";
import { Cycle } from "./cycle";
import { randomNetwork } from "./networks.test-support";
import { Network } from "./network";
import { SpanningTree } from "./spanning-tree";

/** Checks the thread, the sizes and the arcs against the parents alone. */
function expectSound(tree, { root, tail, head }) {
  const thread = [root];
  while (tree.next[thread.at(-1)] !== root && thread.length <= root + 1)
    thread.push(tree.next[thread.at(-1)]);
  expect(new Set(thread).size).toBe(root + 1);
  const isBelow = (node, top) => node === top || (node !== root && isBelow(tree.parent[node], top));
  thread.forEach((node, place) => {
    const subtree = thread.filter((other) => isBelow(other, node));
    expect(thread.slice(place, place + tree.size[node])).toEqual(subtree);
    expect([tree.last[node], tree.previous[node]]).toEqual([subtree.at(-1), thread.at(place - 1)]);
    if (node !== root)
      expect([tail[tree.arc[node]], head[tree.arc[node]]].sort()).toEqual(
        [node, tree.parent[node]].sort(),
      );
  });
}

test.each([1, 2, 3])(
  "stays sound through any exchanges, from a start with cycles and gaps: seed %i",
  (seed) => {
    const random = new Random(seed);
    const whole = (below) => Math.floor(random.next() * below);
    const network = new Network(
      new Workspace(),
      randomNetwork(seed, 14, 50),
      new Float64Array(14).fill(1),
    );
    const tree = new SpanningTree(
      network,
      Array.from({ length: 14 }, () => whole(network.arcCount)),
    );
    const cycle = new Cycle(tree);
    expectSound(tree, network);
    for (let round = 0; round < 100; round++) {
      for (let node = 0; node < network.root; node++)
        tree.setRooms(node, random.next(), random.next());
      const arc = whole(network.arcCount);
      const [source, target] = [network.tail[arc], network.head[arc]];
      cycle.trace(source, target, Infinity);
      const [hook, holder] = cycle.isBlockedBeforeArc ? [source, target] : [target, source];
      tree.rehang(cycle.blocker, hook, holder, arc, cycle.apex);
      expectSound(tree, network);
    }
  },
);

test("of arcs that block together, the last on the way round from the apex leaves", () => {
  const network = new Network(new Workspace(), randomNetwork(1, 2, 0), Float64Array.of(1, 1));
  const tree = new SpanningTree(network, []);
  const cycle = new Cycle(tree);
  const blockerFor = (before, entering, after) => {
    tree.setRooms(0, before, before);
    tree.setRooms(1, after, after);
    cycle.trace(0, 1, entering);
    return cycle.blocker;
  };
  expect([blockerFor(1, 1, 1), blockerFor(1, 1, 2), blockerFor(1, 2, 2)]).toEqual([1, -1, 0]);
});
