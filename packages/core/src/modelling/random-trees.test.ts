/** Random trees of expressions and relations, built with the builder and also worked out directly at every point. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { createProblem, solve, sum, toModel, verify } from "../api/index";

const RANGES = [
  [-2, 2],
  [0, 3],
  [-3, -1],
  [0, 1],
];
const GATE = 3;
/** Half units make the optimum of a wrong relaxation differ from the true one more often. */
const number = fc.integer({ min: -6, max: 6 }).map((half) => half / 2);

const { tree, relation } = fc.letrec((tie) => {
  const some = (each) => fc.array(each, { minLength: 1, maxLength: 3 });
  const node = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts);
  return {
    tree: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      node("variable", fc.nat(RANGES.length - 1)),
      node("number", number),
      node("plus", tie("tree"), tie("tree")),
      node("minus", tie("tree"), tie("tree")),
      node("times", tie("tree"), number),
      node("sum", some(tie("tree"))),
      node("abs", tie("tree")),
      node("max", some(tie("tree"))),
      node("min", some(tie("tree"))),
      node("piecewise", tie("tree"), fc.array(number, { minLength: 2, maxLength: 5 })),
    ),
    relation: fc.oneof(
      { maxDepth: 2 },
      node("atMost", tie("tree"), tie("tree")),
      node("atLeast", tie("tree"), tie("tree")),
      node("equals", tie("tree"), tie("tree")),
      node("between", tie("tree"), tie("tree"), tie("tree")),
      node("either", some(tie("relation"))),
    ),
  };
});

/** So wide that no tree leaves them, and with their corners where the values are. */
const pointsOf = (heights) =>
  heights.map((y, place) => {
    const isEnd = place === 0 || place === heights.length - 1;
    return isEnd ? [place === 0 ? -1024 : 1024, 8 * y] : [2 * place - 4, y];
  });

function build(plan, variables, [kind, first, second, third]) {
  const of = (part) => build(plan, variables, part);
  if (kind === "variable") return variables[first];
  if (kind === "number") return sum([first]);
  if (kind === "times") return of(first).times(second);
  if (kind === "sum") return sum(first, of);
  if (kind === "abs") return plan.abs(of(first));
  if (kind === "piecewise") return plan.piecewise(of(first), pointsOf(second));
  if (kind === "between") return of(first).between(of(second), of(third));
  if (["max", "min", "either"].includes(kind)) return plan[kind](first.map(of));
  return of(first)[kind](second[0] === "number" ? second[1] : of(second));
}

/** An expression's value, or a relation's slack. */
function evaluate(point, [kind, first, second, third]) {
  const of = (part) => evaluate(point, part);
  return {
    variable: () => point[first],
    number: () => first,
    plus: () => of(first) + of(second),
    minus: () => of(first) - of(second),
    times: () => of(first) * second,
    sum: () => first.reduce((total, each) => total + of(each), 0),
    abs: () => Math.abs(of(first)),
    max: () => Math.max(...first.map(of)),
    min: () => Math.min(...first.map(of)),
    piecewise() {
      const [x, points] = [of(first), pointsOf(second)];
      const place = points.findIndex(([end]) => end > x);
      const [[x0, y0], [x1, y1]] = [points[place - 1], points[place]];
      return (y0 * (x1 - x) + y1 * (x - x0)) / (x1 - x0);
    },
    atMost: () => of(second) - of(first),
    atLeast: () => of(first) - of(second),
    equals: () => -Math.abs(of(first) - of(second)),
    between: () => Math.min(of(first) - of(second), of(third) - of(first)),
    either: () => Math.max(...first.map(of)),
  }[kind]();
}

const POINTS = RANGES.reduce(
  (points, [min, max]) =>
    points.flatMap((point) =>
      Array.from({ length: max - min + 1 }, (_, step) => [...point, min + step]),
    ),
  [[]],
);

const problems = fc.record({
  sense: fc.constantFrom("minimize", "maximize"),
  objective: tree,
  rows: fc.array(
    fc.record({
      asked: relation,
      penalty: fc.constantFrom(Infinity, Infinity, 0.5, 3),
      gate: fc.constantFrom(undefined, undefined, 0, 1),
    }),
    { maxLength: 3 },
  ),
});

function toPlan({ sense, objective, rows }, rangeOf) {
  const plan = createProblem();
  const variables = RANGES.map((_, place) => plan.variable(`x${place}`, rangeOf(place)));
  const handles = rows.map(({ asked, penalty, gate }, place) => {
    const onlyIf = gate === 1 ? variables[GATE] : variables[GATE].not();
    const options = { penalty, ...(gate !== undefined && { onlyIf }) };
    return plan.constraint(`row${place}`, build(plan, variables, asked), options);
  });
  const goal = build(plan, variables, objective);
  plan[sense](goal);
  return { plan, variables, handles, goal };
}

/** With penalties; undefined where a hard row is broken. */
function worthAt({ sense, objective, rows }, point) {
  let worth = evaluate(point, objective);
  for (const { asked, penalty, gate } of rows) {
    const miss = -evaluate(point, asked);
    if (miss <= 1e-9 || (gate !== undefined && point[GATE] !== gate)) continue;
    if (penalty === Infinity) return undefined;
    worth += (sense === "minimize" ? penalty : -penalty) * (asked[0] === "either" ? 1 : miss);
  }
  return worth;
}

const RUNS = { seed: 16, numRuns: Number(process.env.PIVOTWISE_TREES ?? 600) };

test("the optimum is that of enumeration, and reading it agrees with direct evaluation", () => {
  const counts = { optimal: 0, infeasible: 0, withBinaries: 0 };
  const property = fc.property(problems, (problem) => {
    const { plan, variables, handles, goal } = toPlan(problem, (place) => ({
      min: RANGES[place][0],
      max: RANGES[place][1],
      integer: true,
    }));
    expect(toModel({ ...plan })).toEqual(toModel(plan));
    const worths = POINTS.map((point) => worthAt(problem, point)).filter(
      (each) => each !== undefined,
    );
    const result = solve(plan, { gap: 0 });
    expect(result.status).toBe(worths.length > 0 ? "optimal" : "infeasible");
    counts[result.status]++;
    counts.withBinaries += +plan.integer.includes(1, RANGES.length);
    if (result.status !== "optimal") return;

    expect(verify(plan, result).valid).toBe(true);
    expect(result.objective).toBeCloseTo(Math[problem.sense.slice(0, 3)](...worths), 5);
    const solution = plan.read(result);
    const point = variables.map(solution.value);
    expect(worthAt(problem, point)).toBeCloseTo(result.objective, 5);
    expect(solution.value(goal)).toBeCloseTo(evaluate(point, problem.objective), 9);
    problem.rows.forEach(({ asked }, place) => {
      expect(solution.slack(handles[place])).toBeCloseTo(evaluate(point, asked), 9);
    });
    expect(Object.keys(result.variables)).toEqual(variables.map(({ name }) => name));
    expect(Object.keys(result.constraints)).toEqual(handles.map(({ name }) => name));
  });
  fc.assert(property, RUNS);
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(RUNS.numRuns / 10);
});

test("a point that is fixed afterwards has its true worth, wherever it lies", () => {
  const property = fc.property(problems, fc.constantFrom(...POINTS), (problem, whole) => {
    const { plan, variables } = toPlan(problem, (place) => ({
      min: RANGES[place][0],
      max: RANGES[place][1],
      integer: place === GATE,
    }));
    const point = whole.map((value, place) =>
      place === GATE || value === RANGES[place][1] ? value : value + 0.25,
    );
    plan.constraints("fixed", [variables], (variable) =>
      variable.equals(point[variables.indexOf(variable)]),
    );
    const [result, worth] = [solve(plan, { gap: 0 }), worthAt(problem, point)];
    expect(result.status).toBe(worth === undefined ? "infeasible" : "optimal");
    if (worth !== undefined) expect(result.objective).toBeCloseTo(worth, 5);
  });
  fc.assert(property, RUNS);
});
