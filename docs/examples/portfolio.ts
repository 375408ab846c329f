// The mix of assets with the best mean return, within limits on its worst year, its swings and the trading.
import { createProblem, solve, sum } from "pivotwise";

const assets = [
  { name: "bonds", held: 0.4, returns: [3, 4, 2, -1, 3] },
  { name: "shares", held: 0.3, returns: [18, -12, 22, 9, 11] },
  { name: "property", held: 0.2, returns: [8, 1, -4, 14, 9] },
  { name: "gold", held: 0.1, returns: [-6, 15, 2, 4, 5] },
];
const years = [0, 1, 2, 3, 4];

const plan = createProblem();
const share = plan.variables("share", [assets], { max: 0.6 });
const yearly = years.map((year) => sum(assets, (asset) => share(asset).times(asset.returns[year])));
const mean = sum(yearly).times(1 / years.length);
const swing = sum(yearly, (each) => plan.abs(each.minus(mean))).times(1 / years.length);

plan.constraint("invested", sum(share).equals(1));
plan.constraint("swing", swing.atMost(3));
const floor = plan.constraint("worst", plan.min(yearly).atLeast(-1));
plan.constraint(
  "trades",
  sum(assets, (asset) => plan.abs(share(asset).minus(asset.held))).atMost(0.5),
);
plan.maximize(mean);

// Every abs and min here is used the convex way, so this is a linear program, with duals.
const solution = plan.read(solve(plan));
console.table(solution.table(share), ["name", "value"]);
console.log(solution.value(mean), solution.dual(floor)); // 6.4456 -0.2074
