/** The sections SOS and INDICATORS, and the sets that markers make in COLUMNS. */
import { quote } from "../../model/messages";
import type { ModelBuilder, SetMember } from "../model-builder";
import { parseNumber } from "../numbers";
import type { MpsLines } from "./lines";
import type { MpsRows } from "./rows";

interface OpenSet {
  position: number;
  name: string | undefined;
  type: 1 | 2;
  members: SetMember[];
}

export class MpsSpecials {
  private set: OpenSet | undefined = undefined;
  private isInsideMarkers = false;

  constructor(
    private readonly lines: MpsLines,
    private readonly builder: ModelBuilder,
    private readonly rows: MpsRows,
  ) {}

  /** `S1 SOS name priority` or `S1 name` begins a set. A member is `[set] column weight`, or `column:weight`. */
  readSetLine(): void {
    const { builder } = this;
    const lines: MpsLines = this.lines;
    const { count } = lines;
    const isColumn = (field: number) => builder.findColumn(lines.field(field)) !== undefined;
    const endsInNumber = !Number.isNaN(toNumber(lines.field(count - 1)));
    const isMember =
      endsInNumber &&
      (count === 2 || count === 3) &&
      isColumn(count - 2) &&
      (count === 2 || lines.field(0) === this.set?.name);
    if (!isMember && /^S[12]$/i.test(lines.field(0))) {
      const nameField = count > 1 && lines.field(1).toUpperCase() === "SOS" ? 2 : 1;
      this.open(nameField < count ? lines.field(nameField) : undefined);
      return;
    }
    const { set } = this;
    if (!set) lines.fail(0, "A set begins with a line such as S1 SOS name.");
    if (count > 3) lines.failToFit(3, "A member of a set is a column and its weight.");
    const joined = isColumn(count - 1) ? null : /^(.+):([^:]+)$/.exec(lines.field(count - 1));
    const field = joined || count === 1 ? count - 1 : count - 2;
    const column = this.findColumn(field, joined?.[1]);
    const weight = joined
      ? toNumber(joined[2])
      : count === 1
        ? set.members.length
        : lines.finiteNumber(count - 1);
    if (!Number.isFinite(weight))
      lines.fail(field, "The weight of a set's member must be a finite number.");
    set.members.push({ position: lines.position(field), column, weight });
  }

  /** `S2 name 'MARKER' 'SOSORG'` begins a set, of type 1 if it gives none, whose order is that of the columns. */
  readMarker(isBeginning: boolean): void {
    const { lines } = this;
    this.isInsideMarkers = isBeginning;
    if (isBeginning) this.open(lines.field(lines.count - 3));
    else this.finish();
  }

  noteColumn(column: number): void {
    const { set, lines } = this;
    if (this.isInsideMarkers)
      set?.members.push({ position: lines.position(0), column, weight: set.members.length });
  }

  /** `IF row column value`. */
  readIndicator(): void {
    const lines: MpsLines = this.lines;
    if (lines.count !== 4 || lines.field(0).toUpperCase() !== "IF")
      lines.failToFit(0, "An indicator is IF, a row, a binary column, and 0 or 1.");
    const [row, column, value] = [this.rows.find(1), this.findColumn(2), lines.number(3)];
    if (row < 0) lines.fail(1, "An N row cannot have an indicator.");
    if (value !== 0 && value !== 1) lines.fail(3, "The value of an indicator is 0 or 1.");
    this.builder.addIndicator(lines.position(2), { row, column, value });
  }

  /** Ends the set that is being read. */
  finish(): void {
    const { set } = this;
    this.set = undefined;
    if (set) this.builder.addSet(set.position, set.name, set.type, set.members);
  }

  private open(name: string | undefined): void {
    const { lines } = this;
    this.finish();
    const type = lines.field(0).toUpperCase() === "S2" ? 2 : 1;
    this.set = { position: lines.position(0), name, type, members: [] };
  }

  private findColumn(field: number, name = this.lines.field(field)): number {
    return (
      this.builder.findColumn(name) ??
      this.lines.fail(field, `Undeclared column ${quote(name)}: it is not in the COLUMNS section.`)
    );
  }
}

function toNumber(text: string): number {
  return parseNumber(text, 0, text.length);
}
