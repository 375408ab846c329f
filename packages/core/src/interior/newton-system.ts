/**
 * Solves the equations of a step, in their augmented form:
 *
 *     ⎡ −W_x   Aᵀ       ⎤ ⎡ dx ⎤
 *     ⎣  A     1/W_r + δ ⎦ ⎣ dy ⎦ = side
 *
 * W is the curvature of the barrier at each variable, plus ρ. With ρ and δ above 0 the matrix is quasi-definite even
 * with free columns and dependent rows. They only damp the step, and so leave the optimum where it is (Friedlander and
 * Orban 2012). A quadratic objective would add its matrix to W_x.
 */
import type { Doubles } from "../kernels/workspace";
import type { Stepped } from "../linalg/cholesky/graph";
import type { SparseLdl } from "../linalg/cholesky/sparse-ldl";
import type { BarrierForm } from "./barrier-form";
import type { Products } from "./products";

/** Refinement goes on while it cuts the error by this factor, up to so many times. */
const LEAST_GAIN = 4;
const MOST_REFINEMENTS = 3;

export class NewtonSystem {
  /** The caller fills it before `factorize`. */
  readonly diagonal: Float64Array;
  /** The caller fills it before `solve`. */
  readonly side: Float64Array;
  readonly solution: Doubles;
  private readonly residual: Doubles;

  constructor(
    private readonly form: BarrierForm,
    private readonly products: Products,
    private readonly ldl: SparseLdl,
  ) {
    this.diagonal = new Float64Array(form.variableCount);
    this.side = new Float64Array(form.variableCount);
    this.solution = products.newVector();
    this.residual = products.newVector();
  }

  factorize(): Stepped<void> {
    return this.ldl.factorize(this.diagonal);
  }

  solve(): Stepped<void> {
    return this.ldl.addSolution(this.side, this.solution.fill(0));
  }

  /** Refines the solution until the equations of the columns and of the rows are within these errors. Returns the multiple of them that is left. */
  *refine(columnError: number, rowError: number): Stepped<number> {
    const { form, solution, residual } = this;
    for (let round = 0, last = Infinity; ; round++) {
      const excess = this.measureResidual(columnError, rowError);
      yield form.matrix.index.length / 2 + form.variableCount;
      if (!(excess > 1 && excess < last / LEAST_GAIN) || round === MOST_REFINEMENTS) return excess;
      last = excess;
      yield* this.ldl.addSolution(residual, solution);
    }
  }

  private measureResidual(columnError: number, rowError: number): number {
    const { form, diagonal, side, solution, residual } = this;
    for (let place = 0; place < side.length; place++)
      residual[place] = side[place] - diagonal[place] * solution[place];
    this.products.subtract(solution, residual);
    let excess = 0;
    for (let place = 0; place < side.length; place++) {
      const allowed = place < form.columnCount ? columnError : rowError;
      const size = Math.abs(residual[place]);
      if (size <= excess * allowed) continue;
      if (Number.isNaN(size)) return Infinity;
      excess = size / allowed;
    }
    return excess;
  }
}
