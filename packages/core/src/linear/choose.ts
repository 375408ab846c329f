/** Picks the method for a linear program, and says whether presolve comes first. */
import { ModelError } from "../model/errors";
import type { Model } from "../model/problem";
import { describeReference } from "../model/reference";
import { networkAlgorithm } from "../network/network-simplex";
import { recognizeNetwork } from "../network/recognition";
import type { Algorithm, Task } from "../run/algorithm";
import { usesTextbook, type Settings } from "../run/options";
import type { Outcome } from "../run/outcome";
import type { Resumable } from "../run/resumable";
import { solveBySimplex } from "../simplex/engine";
import { isSmall, solveByTableau } from "../tableau/small-simplex";
import { solveByTextbook } from "../textbook/textbook-algorithm";
import { mayTurnInterior, orInterior, solveByInterior } from "./interior-start";
import { solveToVertex, type Plan } from "./pipeline";
import { usualPivots } from "./pivot-forecast";
import { afterPresolve } from "./presolved";
import { isWide, solveBySifting } from "./sifting";
import { isTall, solveByDualProblem } from "./tall";

/** The row or two that presolve leaves of many a model are a network only by chance. */
const FEW_ROWS = 3;

export function choose(model: Model, settings: Settings): Plan {
  const { basis, presolve, method } = settings;
  const presolveFor = (algorithm: Algorithm) => ({
    algorithm,
    presolved: afterPresolve(algorithm, presolve),
  });
  if (usesTextbook(settings)) return { algorithm: solveByTextbook };
  if (method === "network") return planForNetwork(model, settings);
  // From a basis, what is left to do is mostly a few dual pivots.
  if (basis) return { algorithm: solveBySimplex };
  if (method === "interior") return presolveFor(solveByInterior);
  if (method !== "auto") return presolveFor(solveBySimplex);
  const { shape, interiorAfter } = settings.audit ?? {};
  if (shape) return presolveFor(shape === "tall" ? solveByDualProblem : solveBySifting);
  if (!presolve && isSmall(model) && interiorAfter === undefined)
    return { algorithm: solveByTableau };
  const network = asNetwork(model);
  // Presolve takes about as long as the network method does, and removes little from a network.
  const algorithm = reviewed(network ?? byShape(model), model, settings);
  if (network && !presolve) return { algorithm };
  return { algorithm, presolved: afterPresolve(solveReduced, presolve) };
}

function solveReduced(task: Task): Resumable<Outcome> {
  const { model, settings } = task;
  const network = model.rowLower.length < FEW_ROWS ? undefined : asNetwork(model);
  return reviewed(network ?? byShape(model), model, settings)(task);
}

/** `algorithm`, with the interior-point method to turn to where that is allowed. */
function reviewed(algorithm: Algorithm, model: Model, settings: Settings): Algorithm {
  if (!mayTurnInterior(model, settings)) return algorithm;
  const pivots = algorithm === solveBySimplex ? usualPivots(model) : 0;
  return (task) => orInterior(task, solveToVertex(algorithm, task), pivots);
}

function planForNetwork(model: Model, { basis, presolve }: Settings): Plan {
  const network = asNetwork(model);
  // A basis rules out presolve, which an earlier solve may have needed to uncover the network.
  if (basis || (network && !presolve)) return { algorithm: network ?? solveBySimplex };
  const otherwise = network ? solveBySimplex : refuse;
  return {
    algorithm: network ?? refuse,
    presolved: afterPresolve((task) => (asNetwork(task.model) ?? otherwise)(task), presolve),
  };
}

function byShape(model: Model): Algorithm {
  if (isTall(model)) return solveByDualProblem;
  return isWide(model) ? solveBySifting : solveBySimplex;
}

function asNetwork(model: Model): Algorithm | undefined {
  const scales = recognizeNetwork(model);
  return scales instanceof Float64Array ? networkAlgorithm(scales) : undefined;
}

function refuse(task: Task): Resumable<Outcome> {
  const obstacle = recognizeNetwork(task.model);
  // A limit may have ended presolve before it had uncovered the network.
  if (obstacle instanceof Float64Array || task.monitor.stopReason()) return solveBySimplex(task);
  const variable = describeReference(task.naming("column", obstacle.column));
  const cause =
    obstacle.cause === "entries"
      ? `${variable} is in more than two constraints`
      : `no scaling of the constraints makes the two entries of ${variable} equal and opposite`;
  throw new ModelError(`Method "network" takes only flow problems, but ${cause}. Use "auto".`);
}
