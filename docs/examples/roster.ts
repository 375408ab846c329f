// A week of shifts for six nurses: every shift covered, wishes met where possible, and overtime at a price.
import { createProblem, solve, sum } from "pivotwise";

const [ann, bob, cem, dee, eva, fay] = [
  { id: "ann", most: 5 },
  { id: "bob", most: 5 },
  { id: "cem", most: 4 },
  { id: "dee", most: 4 },
  { id: "eva", most: 5 },
  { id: "fay", most: 3 },
];
const nurses = [ann, bob, cem, dee, eva, fay];
const days = [1, 2, 3, 4, 5, 6, 7];
const shifts = ["early", "late", "night"] as const;
const need = { early: 2, late: 1, night: 1 };
const daysOff = [
  { nurse: ann, day: 6, weight: 2 },
  { nurse: bob, day: 6, weight: 4 },
  { nurse: cem, day: 6, weight: 1 },
  { nurse: fay, day: 1, weight: 5 },
];

const plan = createProblem();
const works = plan.variables("works", [nurses, days, shifts], { binary: true });
const onDuty = (nurse: typeof ann, day: number) => sum(shifts, (shift) => works(nurse, day, shift));

plan.constraints("cover", [days, shifts], (day, shift) =>
  sum(nurses, (nurse) => works(nurse, day, shift)).atLeast(need[shift]),
);
plan.constraints("once", [nurses, days], (nurse, day) => onDuty(nurse, day).atMost(1));
plan.constraints("rest", [nurses, days.slice(1)], (nurse, day) =>
  works(nurse, day - 1, "night")
    .plus(works(nurse, day, "early"))
    .atMost(1),
);
const load = plan.constraints(
  "load",
  [nurses],
  (nurse) => sum(days, (day) => onDuty(nurse, day)).atMost(nurse.most),
  { penalty: 3 },
);
plan.minimize(sum(daysOff, ({ nurse, day, weight }) => onDuty(nurse, day).times(weight)));

const result = solve(plan, { timeLimitMs: 5000 });
const solution = plan.read(result);
for (const nurse of nurses) {
  const week = days.map((day) => shifts.find((shift) => solution.value(works(nurse, day, shift))));
  console.log(nurse.id, week.map((shift) => (shift ?? "-").padEnd(5)).join(" "));
}
const overtime = solution.table(load).reduce((total, { slack }) => total - Math.min(slack, 0), 0);
if (result.status === "optimal") console.log(result.objective, overtime); // 7 2
