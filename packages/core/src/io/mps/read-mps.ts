/** MPS, free and fixed. */
import { ParseError } from "../../model/errors";
import { quote, suggest } from "../../model/messages";
import type { NamedModel } from "../../model/problem";
import { GENERAL_CONSTRAINTS, PIECEWISE, QUADRATIC, SCENARIOS } from "../features";
import { ModelBuilder } from "../model-builder";
import type { Source } from "../source";
import { MpsColumns } from "./columns";
import { MpsLines } from "./lines";
import { QuietSource } from "./quiet-source";
import { MpsRows } from "./rows";
import { MpsSpecials } from "./specials";

const SPECIAL_SECTIONS = ["SOS", "SETS", "INDICATORS"];
const SECTIONS = [
  ...["NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "ROWS", "LAZYCONS", "USERCUTS"],
  ...["COLUMNS", "RHS", "RANGES", "BOUNDS", ...SPECIAL_SECTIONS, "ENDATA"],
];

const REFUSED_SECTIONS = new Map([
  ["QUADOBJ", QUADRATIC],
  ["QMATRIX", QUADRATIC],
  ["QSECTION", QUADRATIC],
  ["QCMATRIX", QUADRATIC],
  ["CSECTION", "conic constraints"],
  ["GENCONS", GENERAL_CONSTRAINTS],
  ["PWLOBJ", PIECEWISE],
  ["PWLNAM", PIECEWISE],
  ["PWLCON", PIECEWISE],
  ["SCENARIOS", SCENARIOS],
]);

/** What a faulty line adds to the count if its very shape is wrong, which speaks against the layout. */
const MISFIT_WEIGHT = 0.5;

type Layout = "free" | "fixed";

/**
 * Fields are split at white space. Only if that fails are they taken from the columns of fixed MPS,
 * where names may hold spaces. If both fail, the true error is that of the layout which fits the
 * whole file better. Where each stops proves nothing: the wrong layout may pass over the true fault.
 */
export function readMps(source: Source): NamedModel {
  try {
    return new MpsReader(source, "free").read();
  } catch (asFree) {
    if (!(asFree instanceof ParseError)) throw asFree;
    source.forgetWarnings();
    try {
      return new MpsReader(source, "fixed").read();
    } catch (asFixed) {
      if (!(asFixed instanceof ParseError)) throw asFixed;
      const isSame = asFixed.message === asFree.message;
      throw isSame || fitsFreeLayout(source) ? asFree : asFixed;
    }
  }
}

function fitsFreeLayout({ text, limits }: Source): boolean {
  const countFaults = (layout: Layout, most: number) =>
    new MpsReader(new QuietSource(text, limits), layout).countFaults(most);
  const asFree = countFaults("free", Infinity);
  return countFaults("fixed", asFree) >= asFree;
}

class MpsReader {
  private section = "NAME";
  private hasRows = false;
  private hasSense = false;
  /** True from OBJSENSE or OBJNAME until its one word is read. */
  private awaitsSetting = false;
  private followsIndentedData = false;
  private readonly lines: MpsLines;
  private readonly builder: ModelBuilder;
  private readonly rows: MpsRows;
  private readonly columns: MpsColumns;
  private readonly specials: MpsSpecials;

  constructor(
    private readonly source: Source,
    private readonly layout: Layout,
  ) {
    this.lines = new MpsLines(source);
    this.builder = new ModelBuilder(source);
    this.rows = new MpsRows(source, this.lines, this.builder);
    this.specials = new MpsSpecials(this.lines, this.builder, this.rows);
    this.columns = new MpsColumns(source, this.lines, this.builder, this.rows, this.specials);
  }

  read(): NamedModel {
    const { lines, source } = this;
    while (this.section !== "ENDATA") {
      if (!lines.next()) {
        const end = source.text.trimEnd().length;
        source.fail(end, "The file has no ENDATA line, so it may be cut short.");
      }
      if (!this.readHeader()) this.readData();
    }
    if (!this.hasRows) lines.fail(0, "The file has no ROWS section.");
    this.rows.finish();
    this.columns.finish();
    this.specials.finish();
    this.checkSenseComment();
    // Some writers put the quadratic part after ENDATA, as if it were a second model.
    while (lines.next()) {
      const word = lines.field(0).toUpperCase();
      const isProse = lines.count > 2 && word !== "CSECTION";
      if (lines.indent > 0 || isProse) continue;
      this.checkSupported(word);
      if (SPECIAL_SECTIONS.includes(word))
        lines.fail(0, `The section ${word} must come before ENDATA.`);
    }
    return this.builder.finish();
  }

  /** Reads on past faulty lines, up to `most` faults. */
  countFaults(most: number): number {
    const { lines } = this;
    let faults = 0;
    const count = () => faults + MISFIT_WEIGHT * lines.misfits;
    while (count() < most && this.section !== "ENDATA" && lines.next()) {
      let isData = false;
      try {
        isData = !this.readHeader();
        if (isData) this.readData();
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        // What follows a refused header is in no layout that this reader knows.
        if (!isData) break;
        faults++;
      }
    }
    return count();
  }

  /** False for a line of data, which may begin with a name such as RHS and need not be indented. */
  private readHeader(): boolean {
    const { lines } = this;
    if (this.hasRows && lines.count > 1 && lines.indent > 0) return false;
    const word = lines.field(0).toUpperCase();
    if (this.hasRows && lines.count > 2 && this.rows.has(lines.field(1))) return false;
    const mayBeName = !SECTIONS.includes(word) || SPECIAL_SECTIONS.includes(word);
    if (mayBeName && this.beginsWithName()) return false;
    this.checkSupported(word);
    if (!SECTIONS.includes(word)) {
      if (this.section !== "NAME" && this.mayBeData()) return false;
      lines.fail(0, `Unknown MPS section ${quote(lines.field(0))}. ${suggest(word, SECTIONS)}`);
    }
    if (word === "NAME" && this.hasRows) lines.fail(0, "A second model begins before ENDATA.");
    this.section = word;
    this.hasRows ||= word === "ROWS";
    this.awaitsSetting = word.startsWith("OBJ");
    if (word === "NAME") this.builder.name = lines.rest(1);
    else if (word.startsWith("OBJ") && lines.count > 1) this.readObjectiveSetting(1);
    return true;
  }

  /** True where the first word names a row, even if a refused section is spelt the same. */
  private beginsWithName(): boolean {
    const { lines } = this;
    if (this.section === "OBJNAME") return this.awaitsSetting;
    return lines.count > 1 && this.rows.has(lines.field(0)) && !lines.isWord(1);
  }

  /** False if a line that begins with no known section can only be the header of an unknown one. */
  private mayBeData(): boolean {
    const { lines, section } = this;
    if (lines.indent > 0 || this.awaitsSetting) return true;
    if (lines.count === 1) return false;
    // A header may have words after it, as in `BLOCKS DISCRETE`. Then only its indent sets it apart.
    if (!this.followsIndentedData) return true;
    if (section === "COLUMNS" || section === "RHS" || section === "RANGES") {
      const hasPair = lines.count > 2 && !lines.isWord(2);
      return hasPair || this.rows.has(lines.field(1)) || /MARKER/i.test(lines.rest(1));
    }
    // The type of a row or a bound has one or two letters.
    return lines.field(0).length <= 2;
  }

  private checkSupported(section: string): void {
    const feature = REFUSED_SECTIONS.get(section);
    if (feature) this.source.refuseFeature(this.lines.position(0), feature);
  }

  private readonly isName = (field: string): boolean =>
    this.section === "BOUNDS" || SPECIAL_SECTIONS.includes(this.section)
      ? this.columns.has(field)
      : this.rows.has(field);

  private readData(): void {
    this.followsIndentedData = this.lines.indent > 0;
    if (this.section.startsWith("OBJ")) {
      this.readObjectiveSetting(0);
      return;
    }
    if (this.layout === "fixed") this.lines.splitAtColumns(this.isName);
    else this.lines.dropComment(this.isName);
    if (this.section === "COLUMNS") this.columns.readEntries();
    else if (this.section === "RHS") this.rows.readRightSides();
    else if (this.section === "RANGES") this.rows.readRanges();
    else if (this.section === "BOUNDS") this.columns.readBound();
    else if (this.section === "INDICATORS") this.specials.readIndicator();
    else if (SPECIAL_SECTIONS.includes(this.section)) this.specials.readSetLine();
    else this.rows.readRow();
  }

  private readObjectiveSetting(field: number): void {
    const { lines } = this;
    this.awaitsSetting = false;
    if (this.section === "OBJNAME") {
      if (this.hasRows) lines.fail(field, "OBJNAME must come before ROWS.");
      const name = this.layout === "fixed" ? lines.rest(field) : lines.field(field);
      this.rows.nameObjective(lines.position(field), name);
      return;
    }
    const word = lines.field(field);
    if (!/^m(?:in|ax)(?:imi[sz]e|imum)?$/i.test(word)) {
      lines.fail(field, `OBJSENSE is MIN or MAX, but this is ${quote(word)}.`);
    }
    this.builder.sense = /^max/i.test(word) ? "maximize" : "minimize";
    this.hasSense = true;
  }

  /** PuLP records the sense only in a comment. */
  private checkSenseComment(): void {
    const position = this.source.text.slice(0, 1000).search(/^\*\s?SENSE:\s?Max/im);
    if (position < 0 || this.hasSense || this.source.hasGivenSense) return;
    const message =
      "A comment says to maximize, but there is no OBJSENSE section, so the objective is minimized. " +
      'To maximize, add the line "OBJSENSE MAX" after NAME, or give the option sense, or --maximize.';
    this.source.warn(position, "sense comment", message);
  }
}
