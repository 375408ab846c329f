import { expect, test } from "vitest";
import { createNode } from "./node";
import { NodeQueue } from "./node-queue";
import { OpenNodes } from "./open-nodes";

/** Searches a full tree whose nodes get worse with depth, and returns how many were seen, and open at once. */
function search(treeMemoryMb) {
  const open = new OpenNodes({ cutoff: 13, settings: { treeMemoryMb } }, 12);
  let [seen, openCount, mostOpen] = [0, 1, 1];
  for (let node = createNode(undefined, 0, 0, 0, 0); node; node = open.next()) {
    seen++;
    openCount += node.depth < 12 ? 1 : -1;
    mostOpen = Math.max(mostOpen, openCount);
    const child = () => createNode(node, 0, 0, 0, node.value + 1);
    if (node.depth < 12) open.add(node, child(), child());
    else open.close(node);
  }
  return { seen, mostOpen };
}

test("a tree that fills its memory goes depth first, and still sees every node", () => {
  const [none, little, plenty] = [0, 0.02, 100].map(search);
  expect([none.seen, little.seen, plenty.seen]).toEqual([8191, 8191, 8191]);
  expect(none.mostOpen).toBe(13);
  expect(little.mostOpen).toBeLessThan(120);
  expect(plenty.mostOpen).toBeGreaterThan(500);
});

test("among equals, a suspiciously deep node takes turns with the shallowest", () => {
  const queue = new NodeQueue(10);
  for (const depth of [500, 3, 400, 7, 1, 300, 90]) queue.push({ value: 0, depth });
  queue.push({ value: 1, depth: 0 });
  const depths = Array.from({ length: 8 }, () => queue.pop().depth);
  expect(depths).toEqual([1, 500, 3, 400, 7, 300, 90, 0]);
});
