import { expect, test } from "vitest";
import { takeWorkspace } from "../kernels/arenas";
import { Random } from "../numeric/random";
import { Shortlist } from "./shortlist";

test.each([3, 1e9])("always gives the greatest merit, among %i different ones", (levels) => {
  const random = new Random(2);
  const size = 600;
  const shortlist = new Shortlist(takeWorkspace(1), size);
  const change = (item) => shortlist.set(item, Math.floor(random.next() * levels));
  for (let item = 0; item < size; item++) change(item);
  for (let round = 0; shortlist.merit.some((merit) => merit > 0); round++) {
    const best = shortlist.best();
    expect(shortlist.merit[best]).toBe(Math.max(...shortlist.merit));
    shortlist.set(best, 0);
    for (let count = 0; round < 300 && count < round % 40; count++) {
      change(Math.floor(random.next() * size));
    }
  }
  expect(shortlist.best()).toBe(-1);
});
