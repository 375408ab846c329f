/** Which variable is basic at each *position*, where the others rest, and the factors of B. */
import type { Bytes, Integers } from "../kernels/workspace";
import { SparseLu } from "../linalg/lu/sparse-lu";
import { AT_LOWER, BASIC, idleStatus, mirror, restingStatus, type Basis } from "../model/basis";
import type { ComputationalForm } from "./computational-form";
import { CycleGuard } from "./cycle-guard";

export class WorkingBasis {
  /** By position. */
  readonly basic: Integers;
  /** By variable. */
  readonly status: Bytes;
  readonly lu: SparseLu;
  /** Follows the statuses, so within a run they must change through `setStatus`. */
  readonly cycleGuard = new CycleGuard();
  /** False from any change of `basic` other than a pivot, until `factorize`. */
  isFactorized = false;
  /** True once a caller has said where to start. */
  isGiven = false;

  /** Starts with the logicals basic. */
  constructor(private readonly form: ComputationalForm) {
    const { workspace } = form;
    this.basic = workspace.integers(form.rowCount);
    this.status = workspace.bytes(form.variableCount).fill(BASIC, form.columnCount);
    for (let column = 0; column < form.columnCount; column++) {
      this.status[column] = idleStatus(form.lower[column], form.upper[column]);
    }
    for (let row = 0; row < form.rowCount; row++) this.basic[row] = form.columnCount + row;
    this.lu = new SparseLu(workspace, form.matrix, this.basic);
  }

  /** A logical is minus its row's activity, so their bounds swap. */
  load({ columns, rows }: Basis): void {
    const { status } = this;
    status.set(columns);
    for (let row = 0; row < rows.length; row++) status[columns.length + row] = mirror(rows[row]);
    this.loadStatuses(status);
    this.isGiven = true;
  }

  /** Takes a copy. With too many or too few basic, as overflow in presolve can cause, it is made up to a basis. */
  loadStatuses(given: Uint8Array): void {
    const { status, basic } = this;
    status.set(given);
    let position = 0;
    for (let variable = 0; variable < status.length; variable++) {
      if (status[variable] !== BASIC) continue;
      if (position < basic.length) basic[position++] = variable;
      else status[variable] = AT_LOWER;
    }
    for (let logical = this.form.columnCount; position < basic.length; logical++) {
      if (status[logical] === BASIC) continue;
      status[logical] = BASIC;
      basic[position++] = logical;
    }
    this.isFactorized = false;
  }

  /** Puts the variables that are basic in `given`, a basis, in the positions of those that are not. Returns those positions. */
  replaceWith(given: Uint8Array): number[] {
    const { status, basic } = this;
    const positions: number[] = [];
    for (let position = 0, entering = 0; position < basic.length; position++) {
      if (given[basic[position]] === BASIC) continue;
      while (given[entering] !== BASIC || status[entering] === BASIC) entering++;
      basic[position] = entering++;
      positions.push(position);
    }
    this.isFactorized = false;
    return positions;
  }

  /** The basis in the model's terms, with every nonbasic variable on a bound that the model has. */
  save(): Basis {
    const { columnCount, rowCount, lower, upper } = this.form;
    const columns = new Uint8Array(columnCount);
    const rows = new Uint8Array(rowCount);
    for (let variable = 0; variable < columnCount + rowCount; variable++) {
      let status = this.status[variable];
      if (status !== BASIC) status = restingStatus(lower[variable], upper[variable], status);
      if (variable < columnCount) columns[variable] = status;
      else rows[variable - columnCount] = mirror(status);
    }
    return { columns, rows };
  }

  isAllLogical(): boolean {
    return this.basic.every((variable) => variable >= this.form.columnCount);
  }

  /** Renews the factors. Returns true if the basis was singular and logicals have repaired it. */
  factorize(): boolean {
    const removed = this.lu.factorize();
    this.isFactorized = true;
    if (removed.length === 0) return false;
    for (const variable of removed) this.setStatus(variable, AT_LOWER);
    for (const variable of this.basic) this.setStatus(variable, BASIC);
    this.lu.beCareful();
    return true;
  }

  setStatus(variable: number, status: number): void {
    if (status === this.status[variable]) return;
    this.cycleGuard.noteStatus(variable, this.status[variable], status);
    this.status[variable] = status;
  }

  exchange(position: number, entering: number, leavingStatus: number, pivot: number): void {
    this.setStatus(this.basic[position], leavingStatus);
    this.setStatus(entering, BASIC);
    this.basic[position] = entering;
    this.lu.update(position, pivot);
  }
}
