/** Pivotwise and its peers behind one interface. Each gets its own best input form, built off the clock. */
import loadGlpk from "glpk.js/node";
import loadHighs from "highs";
import lpSolver from "javascript-lp-solver";
import { solve, type Method, type Model } from "pivotwise";
import { solve as solveWithYalps } from "yalps";

export interface Answer {
  status: string;
  /** Of the best solution found, if there is one. */
  objective?: number;
  iterations?: number;
  x?: ArrayLike<number>;
}

export interface Limits {
  /** Applies only to a model with integers. */
  gap: number;
  timeLimitMs: number;
}

export interface Solver {
  name: string;
  /** Returns the timed part: from a model in memory to a solution in memory. glpk.js ignores `limits`. */
  prepare(model: Model, limits?: Limits): () => Answer;
}

const TIME_LIMIT_SECONDS = 60;
const HIGHS_FEASIBLE = 2;

/** Results by name cost extra, which the peers' arrays do not pay. */
export function withoutNames(model: Model): Model {
  return { ...model, columnNames: undefined, rowNames: undefined };
}

export function pivotwise(method?: Method): Solver {
  return {
    name: method ?? "pivotwise",
    prepare(model, limits) {
      const arrays = withoutNames(model);
      const options = { ...limits, method };
      return () => solve(arrays, options);
    },
  };
}

export function toHighsModel(model: Model) {
  const numCols = model.cost.length;
  const numRows = model.rowLower.length;
  const { start: starts, index: indices, value: values } = model.matrix;
  return {
    numCols,
    numRows,
    sense: model.sense === "maximize" ? (-1 as const) : (1 as const),
    offset: model.offset,
    colCost: model.cost,
    colLower: model.columnLower,
    colUpper: model.columnUpper,
    rowLower: model.rowLower,
    rowUpper: model.rowUpper,
    matrix: { format: "csc" as const, numRows, numCols, starts, indices, values },
    ...(model.integer && { integrality: Int32Array.from(model.integer) }),
  };
}

export async function highs(solver?: "ipm"): Promise<Solver> {
  const runtime = await loadHighs();
  const statuses = Object.entries(runtime.constants.modelStatus);
  const instance = runtime.createModel();
  return {
    name: solver ? `highs ${solver}` : "highs",
    prepare(model, limits) {
      // A limit cannot be set back to Infinity, so the last one goes with all the options.
      instance.options.reset();
      instance.options.set("output_flag", false);
      if (solver) instance.options.set("solver", solver);
      instance.options.set("mip_rel_gap", limits?.gap ?? 0);
      if (limits) instance.options.set("time_limit", limits.timeLimitMs / 1000);
      const data = toHighsModel(model);
      return () => {
        // The time limit counts all the runs of an instance together.
        if (limits) instance.zeroAllClocks();
        instance.passModel(data);
        try {
          instance.run();
        } catch {
          return { status: "failed" };
        }
        const { colValue: x } = instance.getSolution();
        const code = instance.getModelStatus();
        const hasSolution = Number(instance.info.get("primal_solution_status")) === HIGHS_FEASIBLE;
        return {
          status: statuses.find(([, value]) => value === code)?.[0] ?? String(code),
          x,
          objective: hasSolution ? instance.getObjectiveValue() : undefined,
          iterations: Number(instance.info.get("simplex_iteration_count")),
        };
      };
    },
  };
}

function forEachEntry(model: Model, visit: (row: number, column: number, value: number) => void) {
  const { start, index, value } = model.matrix;
  for (let column = 0; column < model.cost.length; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      visit(index[entry], column, value[entry]);
    }
  }
}

export async function glpk(): Promise<Solver> {
  const runtime = await loadGlpk();
  const boundsOf = (lb: number, ub: number) => {
    if (lb === -Infinity) return { type: ub < Infinity ? runtime.GLP_UP : runtime.GLP_FR, lb, ub };
    if (ub === Infinity) return { type: runtime.GLP_LO, lb, ub };
    return { type: lb === ub ? runtime.GLP_FX : runtime.GLP_DB, lb, ub };
  };
  return {
    name: "glpk.js",
    prepare(model) {
      const names = Array.from(model.cost, (_, column) => `x${column}`);
      const subjectTo = Array.from(model.rowLower, (lower, row) => ({
        name: `r${row}`,
        vars: [] as { name: string; coef: number }[],
        bnds: boundsOf(lower, model.rowUpper[row]),
      }));
      forEachEntry(model, (row, column, coef) =>
        subjectTo[row].vars.push({ name: names[column], coef }),
      );
      const problem = {
        name: "model",
        objective: {
          direction: model.sense === "maximize" ? runtime.GLP_MAX : runtime.GLP_MIN,
          name: "objective",
          vars: names.map((name, column) => ({ name, coef: model.cost[column] })),
        },
        subjectTo,
        bounds: names
          .map((name, column) => ({
            name,
            ...boundsOf(model.columnLower[column], model.columnUpper[column]),
          }))
          .filter(({ lb, ub }) => lb !== 0 || ub < Infinity),
        generals: model.integer && names.filter((_, column) => model.integer?.[column]),
      };
      return () => {
        const options = { msglev: runtime.GLP_MSG_OFF, tmlim: TIME_LIMIT_SECONDS };
        const { status, z } = runtime.solve(problem, options).result;
        // With its presolver on, GLPK does not say why there is no optimum.
        return {
          status: status === runtime.GLP_OPT ? "optimal" : "no optimum",
          objective: z + model.offset,
        };
      };
    },
  };
}

/** The form that yalps and javascript-lp-solver share. They have no column bounds, so those become rows. */
function toColumnWise(model: Model) {
  const limits = (min: number, max: number) =>
    min === max
      ? { equal: min }
      : { ...(min > -Infinity && { min }), ...(max < Infinity && { max }) };
  const constraints: Record<string, { min?: number; max?: number; equal?: number }> = {};
  const variables: Record<string, Record<string, number>> = {};
  model.rowLower.forEach(
    (lower, row) => (constraints[`r${row}`] = limits(lower, model.rowUpper[row])),
  );
  model.cost.forEach((cost, column) => {
    variables[`x${column}`] = { objective: cost };
    const lower = model.columnLower[column];
    const upper = model.columnUpper[column];
    if (lower < 0) throw new Error("This peer takes only variables that are 0 or more.");
    if (lower === 0 && upper === Infinity) return;
    constraints[`b${column}`] = limits(lower > 0 ? lower : -Infinity, upper);
    variables[`x${column}`][`b${column}`] = 1;
  });
  forEachEntry(model, (row, column, value) => (variables[`x${column}`][`r${row}`] = value));
  const integers = Object.keys(variables).filter((_, column) => model.integer?.[column]);
  return { constraints, variables, integers };
}

export const yalps: Solver = {
  name: "yalps",
  prepare(model, limits) {
    const { constraints, variables, integers } = toColumnWise(model);
    const problem = {
      direction: model.sense,
      objective: "objective",
      constraints: Object.entries(constraints),
      variables: Object.entries(variables).map(
        ([name, terms]) => [name, Object.entries(terms)] as const,
      ),
      integers,
    };
    return () => {
      const { status, result } = solveWithYalps(problem, {
        tolerance: limits?.gap ?? 0,
        timeout: limits?.timeLimitMs ?? 1000 * TIME_LIMIT_SECONDS,
      });
      return {
        status: status === "timedout" ? "timeLimit" : status,
        objective: Number.isFinite(result) ? result + model.offset : undefined,
      };
    };
  },
};

export const javascriptLpSolver: Solver = {
  name: "javascript-lp-solver",
  prepare(model, limits) {
    const { constraints, variables, integers } = toColumnWise(model);
    const problem = {
      optimize: "objective",
      opType: model.sense === "maximize" ? ("max" as const) : ("min" as const),
      constraints,
      variables,
      tolerance: limits?.gap ?? 0,
      timeout: limits?.timeLimitMs,
      ints: Object.fromEntries(integers.map((name) => [name, 1 as const])),
    };
    return () => {
      const endMs = limits && Date.now() + limits.timeLimitMs;
      const { feasible, result, isIntegral } = lpSolver.Solve(problem) as {
        feasible: boolean;
        result: number;
        isIntegral?: boolean;
      };
      const objective = result + model.offset;
      // It does not say that it ran out of time, and may then return a relaxation's objective.
      if (endMs && Date.now() >= endMs) {
        return { status: "timeLimit", objective: feasible && isIntegral ? objective : undefined };
      }
      return feasible ? { status: "optimal", objective } : { status: "infeasible" };
    };
  },
};

export function describeAnswer({ status, objective }: Answer): string {
  return status === "optimal" ? String(objective) : status;
}

/** Whether an answer matches one that is proved. Peers may leave open why there is no optimum. */
export function agrees(answer: Answer, proved: Answer, share = 1e-6): boolean {
  if (proved.status !== "optimal") {
    return [proved.status, "no optimum", "unboundedOrInfeasible"].includes(answer.status);
  }
  const [objective, expected] = [answer.objective ?? NaN, proved.objective ?? NaN];
  return (
    answer.status === "optimal" &&
    Math.abs(objective - expected) <= share * (1 + Math.abs(expected))
  );
}
