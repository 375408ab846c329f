// Which plants to open, where a closed one ships nothing, an open one has a least load, and bulk is cheaper.
import { createProblem, solve, sum } from "pivotwise";

const sites = [
  { name: "north", rent: 400, least: 30, most: 120, position: 10 },
  { name: "middle", rent: 650, least: 50, most: 200, position: 45 },
  { name: "south", rent: 300, least: 20, most: 90, position: 85 },
];
const shops = [
  { name: "quay", demand: 40, position: 0 },
  { name: "mall", demand: 70, position: 30 },
  { name: "park", demand: 35, position: 70 },
  { name: "pier", demand: 45, position: 95 },
];
const makingCost = [[0, 0], [60, 360], [200, 780]]; // prettier-ignore

const plan = createProblem();
const open = plan.variables("open", [sites], { binary: true });
const ship = plan.variables("ship", [sites, shops], (_, shop) => ({ max: shop.demand }));
const output = (site: (typeof sites)[number]) => sum(shops, (shop) => ship(site, shop));

plan.constraints("demand", [shops], (shop) =>
  sum(sites, (site) => ship(site, shop)).equals(shop.demand),
);
plan.constraints("closed", [sites], (site) => output(site).atMost(0), {
  onlyIf: (site) => open(site).not(),
});
plan.constraints("load", [sites], (site) => output(site).between(site.least, site.most), {
  onlyIf: open,
});
plan.minimize(
  sum(sites, (site) =>
    open(site)
      .times(site.rent)
      .plus(plan.piecewise(output(site), makingCost))
      .plus(
        sum(shops, (shop) => ship(site, shop).times(Math.abs(site.position - shop.position) / 5)),
      ),
  ),
);

const result = solve(plan);
const solution = plan.read(result);
console.table(solution.table(ship), ["name", "value"]);
if (result.status === "optimal") console.log(result.objective, solution.value(sum(open))); // 2185 2
