// The cheapest way to supply some towns from some plants, and what one more unit in each town would cost.
import { createProblem, solve, sum } from "pivotwise";

const plants = ["Leeds", "Derby"] as const;
const towns = ["York", "Bath", "Hull"] as const;
const supply = { Leeds: 350, Derby: 600 };
const demand = { York: 325, Bath: 300, Hull: 275 };
const cost = { Leeds: { York: 2, Bath: 9, Hull: 3 }, Derby: { York: 5, Bath: 6, Hull: 4 } };

const plan = createProblem();
const ship = plan.variables("ship", [plants, towns]);
plan.constraints("supply", [plants], (plant) =>
  sum(towns, (town) => ship(plant, town)).atMost(supply[plant]),
);
const served = plan.constraints("demand", [towns], (town) =>
  sum(plants, (plant) => ship(plant, town)).atLeast(demand[town]),
);
plan.minimize(
  sum(plants, (plant) => sum(towns, (town) => ship(plant, town).times(cost[plant][town]))),
);

const result = solve(plan);
if (result.status !== "optimal") throw new Error(`The plan is ${result.status}.`);
const solution = plan.read(result);
console.table(solution.table(ship), ["name", "value"]);
console.log(result.objective); // 3525
console.log(solution.dual(served("York"))); // 3
