/** The columns, or the rows, of a model that is being edited. */
import { refuse } from "../check-values";
import { ModelError } from "../errors";
import { LineFinder } from "../line-finder";
import { quote } from "../messages";
import type { Reference } from "../reference";

/** A column or a row. It keeps its identity while others come and go. */
export interface Line {
  lower: number;
  upper: number;
  /** Its `BasisStatus` in the last basis. */
  status: number;
  /** For a row that has an indicator. */
  indicator?: { column: Line; value: 0 | 1 };
  /** Only where a builder gave it a role: that, and the bounds that it had then. */
  built?: { role: number; lower: number; upper: number };
}

/** Takes one change back. */
export type Rollback = () => void;

export class EditableLines<Each extends Line> {
  finder: LineFinder;

  constructor(
    kind: Reference["kind"],
    readonly all: Each[],
    readonly names: string[] | undefined,
  ) {
    this.finder = new LineFinder(kind, all.length, names);
  }

  /** Throws unless a new line may have this name. */
  checkNewName(name: unknown): string | undefined {
    const { noun } = this.finder;
    if (!this.names) {
      if (name === undefined) return name;
      throw new ModelError(`The model's ${noun}s have no names, so a new one can have none.`);
    }
    if (typeof name !== "string") return refuse(`The name of a new ${noun}`, "a string", name);
    if (this.finder.indexOfName(name) === undefined) return name;
    throw new ModelError(`There is already a ${noun} ${quote(name)}.`);
  }

  append(line: Each, name: string | undefined): Rollback {
    const index = this.all.push(line) - 1;
    if (name !== undefined) this.names?.push(name);
    this.finder.noteAppended();
    return () => void this.remove(index);
  }

  remove(index: number): Rollback {
    const lines = this.all.splice(index, 1);
    const names = this.names?.splice(index, 1) ?? [];
    this.renumber();
    return () => {
      this.all.splice(index, 0, ...lines);
      this.names?.splice(index, 0, ...names);
      this.renumber();
    };
  }

  private renumber(): void {
    this.finder = new LineFinder(this.finder.kind, this.all.length, this.names);
  }
}
