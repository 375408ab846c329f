import { writeModel } from "@pivotwise/core";
import { seeded } from "../worker/behaviours/support";

export const tabulate = (length, entry) =>
  Object.fromEntries(Array.from({ length }, (_, k) => entry(k)));

/** A market split problem (Cornuéjols and Dawande 1999). At this size no search ends in a test's time. */
export function endlessModel() {
  const random = seeded(1);
  const constraints = tabulate(8, (i) => {
    const terms = tabulate(70, (j) => [`x${j}`, Math.floor(100 * random())]);
    const sum = Object.values<number>(terms).reduce((total, each) => total + each);
    return [`r${i}`, { terms: { ...terms, [`miss${i}`]: 1 }, equal: Math.floor(sum / 2) }];
  });
  const objective = tabulate(8, (i) => [`miss${i}`, 1]);
  const variables = tabulate(70, (j) => [`x${j}`, { binary: true }]);
  return writeModel({ objective, constraints, variables }, "lp");
}
