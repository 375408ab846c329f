/** Validation of (A, b, c, J) and the options. */
import { Matrix, type AbstractMatrix } from "ml-matrix";
import { FINITE, isFiniteNumber, refuse } from "../model/check-values";
import { ModelError } from "../model/errors";
import { describeFirstInteger, refuseSpecials } from "../model/preconditions";
import type { Model, Problem } from "../model/problem";
import { toModel } from "../model/to-model";
import { checkChoice, refuseOption } from "../run/check-options";
import { TEXTBOOK_METHODS } from "../run/options";
import { PIVOT_RULES, type PivotRule } from "../run/textbook-types";
import type { Setup, Variant } from "./data-structure";
import { refuseIfTooLarge, type Program } from "./program";
import { USUAL } from "./tolerances";

/** An array of rows, or a matrix of ml-matrix. */
export type MatrixLike = readonly ArrayLike<number>[] | AbstractMatrix;

/** An array or typed array, or a matrix of ml-matrix with one row or one column. */
export type VectorLike = ArrayLike<number> | AbstractMatrix;

export interface MethodOptions {
  /** The data structure. Default `"revised"`. */
  variant?: Variant;
  /** Default `"bland"`. */
  rule?: PivotRule;
  /** The pivots between refactorisations. Default 100, or m if that is more. */
  refactorInterval?: number;
}

export const METHOD_KEYS = ["variant", "rule", "refactorInterval"];

export function toSetup(options: MethodOptions): Setup {
  const { variant = "revised", rule = "bland", refactorInterval: interval } = options;
  checkChoice("variant", variant, TEXTBOOK_METHODS);
  if (typeof rule !== "function") checkChoice("rule", rule, PIVOT_RULES);
  const isCount = interval === Infinity || (Number.isInteger(interval) && Number(interval) >= 1);
  if (interval !== undefined && !isCount) {
    refuseOption("refactorInterval", "a whole number, 1 or more", interval);
  }
  return { variant, rule, refactorInterval: interval, precision: USUAL };
}

function isMatrix(given: unknown): given is AbstractMatrix {
  return Matrix.isMatrix(given);
}

function toList(name: string, given: unknown): ArrayLike<unknown> {
  if (isMatrix(given) && (given.rows === 1 || given.columns === 1)) return given.to1DArray();
  if (Array.isArray(given) || (ArrayBuffer.isView(given) && "length" in given)) {
    return given as ArrayLike<unknown>;
  }
  return refuse(name, "an array of numbers", given);
}

export function toVector(name: string, given: unknown, length?: number): number[] {
  const list = toList(name, given);
  if (length !== undefined && list.length !== length) {
    refuse(`The length of ${name}`, `${length}`, list.length);
  }
  return Array.from(list, (value, i) =>
    isFiniteNumber(value) ? value : refuse(`${name}[${i}]`, FINITE, value),
  );
}

/** A matrix of ml-matrix is checked and shared, not copied. */
export function toMatrix(name: string, given: unknown, widthIfEmpty = 0): AbstractMatrix {
  if (isMatrix(given)) {
    refuseIfTooLarge(given.rows, given.columns);
    for (let i = 0; i < given.rows; i++) toVector(`${name}[${i}]`, given.getRow(i));
    return given;
  }
  if (!Array.isArray(given)) return refuse(name, "an array of rows or a Matrix", given);
  const width = given.length > 0 ? toList(`${name}[0]`, given[0]).length : widthIfEmpty;
  refuseIfTooLarge(given.length, width);
  const matrix = new Matrix(given.length, width);
  for (let i = 0; i < given.length; i++) {
    matrix.setRow(i, toVector(`${name}[${i}]`, given[i], width));
  }
  return matrix;
}

export function toProgram(givenA: unknown, givenB: unknown, givenC: unknown): Program {
  const A = toMatrix("A", givenA, toList("c", givenC).length);
  return { A, b: toVector("b", givenB, A.rows), c: toVector("c", givenC, A.columns) };
}

/** The model of a problem that has no integer variables. */
export function toLinearModel(problem: Problem): Model {
  const model = toModel(problem);
  refuseSpecials(model, "A conversion for the textbook methods");
  const variable = describeFirstInteger(model);
  if (variable === undefined) return model;
  throw new ModelError(`Only a linear program can be converted, but ${variable} is integer.`);
}

export function toIndex(name: string, given: unknown, count: number, of: string): number {
  if (typeof given !== "number" || !Number.isInteger(given)) {
    return refuse(name, "a whole number", given);
  }
  if (given >= 0 && given < count) return given;
  throw new ModelError(`${name} is ${given}, out of range for ${count} ${of}, counted from 0.`);
}

/** Checks that J lists m distinct columns of A. */
export function toColumns(given: unknown, A: AbstractMatrix): number[] {
  const list = toList("J", given);
  if (list.length !== A.rows) refuse("The length of J", `${A.rows}, one a row`, list.length);
  const J = Array.from(list, (j, i) => toIndex(`J[${i}]`, j, A.columns, "columns"));
  J.forEach((j, i) => {
    const first = J.indexOf(j);
    if (first < i) throw new ModelError(`Column ${j} is repeated in J, at ${first} and ${i}.`);
  });
  return J;
}

export function checkFeasible(J: readonly number[], basicValues: readonly number[]): void {
  const i = basicValues.findIndex((value) => value < 0);
  if (i < 0) return;
  throw new ModelError(
    `J is infeasible: its basic solution has x[${J[i]}] = ${basicValues[i]}. ` +
      `Without a J, simplex finds a feasible basis itself.`,
  );
}
