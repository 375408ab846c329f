// Generated from the other files of this folder by `npm run kernels`. Do not edit.
import type * as plain from "./index";
import type { Bytes, Doubles, Int, Integers } from "./primitives";

export type KernelExports = Record<keyof typeof plain, (...numbers: number[]) => number>;

export class CompiledKernels {
  constructor(private readonly exports: KernelExports) {}

  factorSupernodes(
    count: Int,
    firstColumn: Integers,
    rowStart: Integers,
    rows: Integers,
    blockStart: Integers,
    supernodeOf: Integers,
    lowerStart: Integers,
    lowerRow: Integers,
    lowerValue: Doubles,
    entries: Doubles,
    pivot: Doubles,
    termSize: Doubles,
    rowAt: Integers,
    head: Integers,
    next: Integers,
    cursor: Integers,
    scratch: Doubles,
    progress: Integers,
    mostProducts: Int,
  ): Int {
    return this.exports.factorSupernodes(
      count,
      firstColumn.address,
      rowStart.address,
      rows.address,
      blockStart.address,
      supernodeOf.address,
      lowerStart.address,
      lowerRow.address,
      lowerValue.address,
      entries.address,
      pivot.address,
      termSize.address,
      rowAt.address,
      head.address,
      next.address,
      cursor.address,
      scratch.address,
      progress.address,
      mostProducts,
    );
  }

  forwardBySupernodes(
    from: Int,
    to: Int,
    firstColumn: Integers,
    rowStart: Integers,
    rows: Integers,
    blockStart: Integers,
    entries: Doubles,
    vector: Doubles,
  ): void {
    this.exports.forwardBySupernodes(
      from,
      to,
      firstColumn.address,
      rowStart.address,
      rows.address,
      blockStart.address,
      entries.address,
      vector.address,
    );
  }

  backwardBySupernodes(
    from: Int,
    to: Int,
    firstColumn: Integers,
    rowStart: Integers,
    rows: Integers,
    blockStart: Integers,
    entries: Doubles,
    pivot: Doubles,
    vector: Doubles,
  ): void {
    this.exports.backwardBySupernodes(
      from,
      to,
      firstColumn.address,
      rowStart.address,
      rows.address,
      blockStart.address,
      entries.address,
      pivot.address,
      vector.address,
    );
  }

  subtractSymmetricProduct(
    start: Integers,
    index: Integers,
    value: Doubles,
    count: Int,
    vector: Doubles,
    sum: Doubles,
  ): void {
    this.exports.subtractSymmetricProduct(
      start.address,
      index.address,
      value.address,
      count,
      vector.address,
      sum.address,
    );
  }

  applyEarlierColumns(entries: Doubles, size: Int, column: Int): void {
    this.exports.applyEarlierColumns(entries.address, size, column);
  }

  countCrossings(
    start: Integers,
    end: Integers,
    index: Integers,
    first: Int,
    last: Int,
    counts: Integers,
  ): void {
    this.exports.countCrossings(
      start.address,
      end.address,
      index.address,
      first,
      last,
      counts.address,
    );
  }

  appendCrossings(
    start: Integers,
    end: Integers,
    index: Integers,
    value: Doubles,
    first: Int,
    last: Int,
    crossingEnd: Integers,
    crossingIndex: Integers,
    crossingValue: Doubles,
  ): void {
    this.exports.appendCrossings(
      start.address,
      end.address,
      index.address,
      value.address,
      first,
      last,
      crossingEnd.address,
      crossingIndex.address,
      crossingValue.address,
    );
  }

  appendWhileRoom(
    line: Int,
    index: Integers,
    value: Doubles,
    first: Int,
    last: Int,
    crossingEnd: Integers,
    crossingLimit: Integers,
    crossingIndex: Integers,
    crossingValue: Doubles,
  ): Int {
    return this.exports.appendWhileRoom(
      line,
      index.address,
      value.address,
      first,
      last,
      crossingEnd.address,
      crossingLimit.address,
      crossingIndex.address,
      crossingValue.address,
    );
  }

  copyLiveEntries(
    index: Integers,
    value: Doubles,
    count: Int,
    factor: number,
    scale: Doubles,
    place: Int,
    lineIndex: Integers,
    lineValue: Doubles,
  ): Int {
    return this.exports.copyLiveEntries(
      index.address,
      value.address,
      count,
      factor,
      scale.address,
      place,
      lineIndex.address,
      lineValue.address,
    );
  }

  eliminateInColumn(
    index: Integers,
    value: Doubles,
    first: Int,
    last: Int,
    pivotRow: Int,
    multiplier: Doubles,
    lastVisit: Integers,
    visit: Int,
    report: Doubles,
  ): Int {
    return this.exports.eliminateInColumn(
      index.address,
      value.address,
      first,
      last,
      pivotRow,
      multiplier.address,
      lastVisit.address,
      visit,
      report.address,
    );
  }

  largestSize(value: Doubles, first: Int, last: Int): number {
    return this.exports.largestSize(value.address, first, last);
  }

  listGainingArcs(
    first: Int,
    end: Int,
    tail: Integers,
    head: Integers,
    cost: Doubles,
    direction: Integers,
    potential: Doubles,
    least: number,
    listed: Integers,
    length: Int,
  ): Int {
    return this.exports.listGainingArcs(
      first,
      end,
      tail.address,
      head.address,
      cost.address,
      direction.address,
      potential.address,
      least,
      listed.address,
      length,
    );
  }

  keepBestArcs(
    listed: Integers,
    length: Int,
    most: Int,
    tail: Integers,
    head: Integers,
    cost: Doubles,
    direction: Integers,
    potential: Doubles,
    termSizes: Doubles,
    least: number,
    gains: Doubles,
  ): Int {
    return this.exports.keepBestArcs(
      listed.address,
      length,
      most,
      tail.address,
      head.address,
      cost.address,
      direction.address,
      potential.address,
      termSizes.address,
      least,
      gains.address,
    );
  }

  shiftPotentials(next: Integers, first: Int, count: Int, shift: number, potential: Doubles): void {
    this.exports.shiftPotentials(next.address, first, count, shift, potential.address);
  }

  updateRowWeights(
    index: Integers,
    value: Doubles,
    count: Int,
    pivotWeight: number,
    product: Doubles,
    least: number,
    weight: Doubles,
  ): void {
    this.exports.updateRowWeights(
      index.address,
      value.address,
      count,
      pivotWeight,
      product.address,
      least,
      weight.address,
    );
  }

  updateColumnWeights(
    rowIndex: Integers,
    rowValue: Doubles,
    count: Int,
    pivot: number,
    enteringWeight: number,
    enteringShare: number,
    start: Integers,
    index: Integers,
    value: Doubles,
    projection: Doubles,
    floor: Doubles,
    weight: Doubles,
  ): void {
    this.exports.updateColumnWeights(
      rowIndex.address,
      rowValue.address,
      count,
      pivot,
      enteringWeight,
      enteringShare,
      start.address,
      index.address,
      value.address,
      projection.address,
      floor.address,
      weight.address,
    );
  }

  scoreViolations(
    changed: Integers,
    count: Int,
    value: Doubles,
    lower: Doubles,
    upper: Doubles,
    tolerance: number,
    weight: Doubles,
    shunsHeavy: Int,
    merit: Doubles,
    cutoff: number,
    isListed: Bytes,
    items: Integers,
    length: Int,
  ): Int {
    return this.exports.scoreViolations(
      changed.address,
      count,
      value.address,
      lower.address,
      upper.address,
      tolerance,
      weight.address,
      shunsHeavy,
      merit.address,
      cutoff,
      isListed.address,
      items.address,
      length,
    );
  }

  scoreGains(
    changed: Integers,
    count: Int,
    reducedCost: Doubles,
    direction: Doubles,
    status: Bytes,
    free: Int,
    tolerance: number,
    weight: Doubles,
    merit: Doubles,
    cutoff: number,
    isListed: Bytes,
    items: Integers,
    length: Int,
  ): Int {
    return this.exports.scoreGains(
      changed.address,
      count,
      reducedCost.address,
      direction.address,
      status.address,
      free,
      tolerance,
      weight.address,
      merit.address,
      cutoff,
      isListed.address,
      items.address,
      length,
    );
  }

  keepMarkedBasics(
    index: Integers,
    value: Doubles,
    count: Int,
    basic: Integers,
    isMarked: Bytes,
    keptIndex: Integers,
    keptValue: Doubles,
  ): Int {
    return this.exports.keepMarkedBasics(
      index.address,
      value.address,
      count,
      basic.address,
      isMarked.address,
      keptIndex.address,
      keptValue.address,
    );
  }

  pruneItems(items: Integers, length: Int, merit: Doubles, cutoff: number, isListed: Bytes): Int {
    return this.exports.pruneItems(items.address, length, merit.address, cutoff, isListed.address);
  }

  listPositive(merit: Doubles, size: Int, items: Integers): Int {
    return this.exports.listPositive(merit.address, size, items.address);
  }

  keepAbove(
    items: Integers,
    count: Int,
    merit: Doubles,
    cutoff: number,
    enough: Int,
    isListed: Bytes,
  ): Int {
    return this.exports.keepAbove(
      items.address,
      count,
      merit.address,
      cutoff,
      enough,
      isListed.address,
    );
  }

  combineRows(
    weightIndex: Integers,
    weightValue: Doubles,
    weightCount: Int,
    start: Integers,
    end: Integers,
    index: Integers,
    value: Doubles,
    columnCount: Int,
    isCandidate: Bytes,
    sums: Doubles,
    resultIndex: Integers,
    resultValue: Doubles,
  ): Int {
    return this.exports.combineRows(
      weightIndex.address,
      weightValue.address,
      weightCount,
      start.address,
      end.address,
      index.address,
      value.address,
      columnCount,
      isCandidate.address,
      sums.address,
      resultIndex.address,
      resultValue.address,
    );
  }

  priceColumns(
    start: Integers,
    index: Integers,
    value: Doubles,
    columnCount: Int,
    status: Bytes,
    basic: Int,
    cost: Doubles,
    duals: Doubles,
    reducedCost: Doubles,
  ): void {
    this.exports.priceColumns(
      start.address,
      index.address,
      value.address,
      columnCount,
      status.address,
      basic,
      cost.address,
      duals.address,
      reducedCost.address,
    );
  }

  leastOverBounds(
    start: Integers,
    index: Integers,
    value: Doubles,
    columnCount: Int,
    rowCount: Int,
    costWeight: number,
    cost: Doubles,
    duals: Doubles,
    lower: Doubles,
    upper: Doubles,
    reach: number,
    reducedCost: Doubles,
  ): number {
    return this.exports.leastOverBounds(
      start.address,
      index.address,
      value.address,
      columnCount,
      rowCount,
      costWeight,
      cost.address,
      duals.address,
      lower.address,
      upper.address,
      reach,
      reducedCost.address,
    );
  }

  collectBreakpoints(
    index: Integers,
    value: Doubles,
    count: Int,
    sign: number,
    floor: number,
    direction: Doubles,
    reducedCost: Doubles,
    variable: Integers,
    size: Doubles,
    slack: Doubles,
  ): Int {
    return this.exports.collectBreakpoints(
      index.address,
      value.address,
      count,
      sign,
      floor,
      direction.address,
      reducedCost.address,
      variable.address,
      size.address,
      slack.address,
    );
  }

  collectBlockers(
    index: Integers,
    value: Doubles,
    count: Int,
    sign: number,
    floor: number,
    basicValue: Doubles,
    lower: Doubles,
    upper: Doubles,
    position: Integers,
    size: Doubles,
    slack: Doubles,
  ): Int {
    return this.exports.collectBlockers(
      index.address,
      value.address,
      count,
      sign,
      floor,
      basicValue.address,
      lower.address,
      upper.address,
      position.address,
      size.address,
      slack.address,
    );
  }

  harrisBound(size: Doubles, slack: Doubles, first: Int, count: Int, tolerance: number): number {
    return this.exports.harrisBound(size.address, slack.address, first, count, tolerance);
  }

  moveBreakpoints(
    variable: Integers,
    size: Doubles,
    slack: Doubles,
    first: Int,
    count: Int,
    step: number,
  ): Int {
    return this.exports.moveBreakpoints(
      variable.address,
      size.address,
      slack.address,
      first,
      count,
      step,
    );
  }

  updateTotals(
    places: Integers,
    count: Int,
    variableAt: Integers,
    value: Doubles,
    cost: Doubles,
    lower: Doubles,
    upper: Doubles,
    unit: Doubles,
    counted: Doubles,
    violation: Doubles,
    totals: Doubles,
  ): void {
    this.exports.updateTotals(
      places.address,
      count,
      variableAt.address,
      value.address,
      cost.address,
      lower.address,
      upper.address,
      unit.address,
      counted.address,
      violation.address,
      totals.address,
    );
  }

  addToSide(
    index: Integers,
    value: Doubles,
    first: Int,
    last: Int,
    factor: number,
    slotOf: Integers,
    vector: Doubles,
    marks: Integers,
    blocks: Bytes,
  ): void {
    this.exports.addToSide(
      index.address,
      value.address,
      first,
      last,
      factor,
      slotOf.address,
      vector.address,
      marks.address,
      blocks.address,
    );
  }

  forwardSparse(
    start: Integers,
    end: Integers,
    index: Integers,
    value: Doubles,
    scale: Doubles,
    slotCount: Int,
    vector: Doubles,
    marks: Integers,
    blocks: Bytes,
    copyIndex: Integers,
    copyValue: Doubles,
    tally: Doubles,
  ): Int {
    return this.exports.forwardSparse(
      start.address,
      end.address,
      index.address,
      value.address,
      scale.address,
      slotCount,
      vector.address,
      marks.address,
      blocks.address,
      copyIndex.address,
      copyValue.address,
      tally.address,
    );
  }

  forwardDense(
    start: Integers,
    end: Integers,
    index: Integers,
    value: Doubles,
    scale: Doubles,
    slotCount: Int,
    vector: Doubles,
    copyIndex: Integers,
    copyValue: Doubles,
    tally: Doubles,
  ): Int {
    return this.exports.forwardDense(
      start.address,
      end.address,
      index.address,
      value.address,
      scale.address,
      slotCount,
      vector.address,
      copyIndex.address,
      copyValue.address,
      tally.address,
    );
  }

  backwardSparse(
    start: Integers,
    end: Integers,
    index: Integers,
    value: Doubles,
    scale: Doubles,
    slotCount: Int,
    vector: Doubles,
    marks: Integers,
    blocks: Bytes,
    target: Integers,
    resultIndex: Integers,
    resultValue: Doubles,
    tally: Doubles,
  ): Int {
    return this.exports.backwardSparse(
      start.address,
      end.address,
      index.address,
      value.address,
      scale.address,
      slotCount,
      vector.address,
      marks.address,
      blocks.address,
      target.address,
      resultIndex.address,
      resultValue.address,
      tally.address,
    );
  }

  backwardDense(
    start: Integers,
    end: Integers,
    index: Integers,
    value: Doubles,
    scale: Doubles,
    slotCount: Int,
    vector: Doubles,
    marks: Integers,
    target: Integers,
    resultIndex: Integers,
    resultValue: Doubles,
    tally: Doubles,
  ): Int {
    return this.exports.backwardDense(
      start.address,
      end.address,
      index.address,
      value.address,
      scale.address,
      slotCount,
      vector.address,
      marks.address,
      target.address,
      resultIndex.address,
      resultValue.address,
      tally.address,
    );
  }

  listDependencies(
    start: Integers,
    end: Integers,
    index: Integers,
    scale: Doubles,
    slotCount: Int,
    wanted: Integers,
    wantedCount: Int,
    slotOf: Integers,
    mostWork: Int,
    marks: Integers,
    list: Integers,
    tally: Doubles,
  ): Int {
    return this.exports.listDependencies(
      start.address,
      end.address,
      index.address,
      scale.address,
      slotCount,
      wanted.address,
      wantedCount,
      slotOf.address,
      mostWork,
      marks.address,
      list.address,
      tally.address,
    );
  }

  backwardListed(
    start: Integers,
    end: Integers,
    index: Integers,
    value: Doubles,
    scale: Doubles,
    list: Integers,
    listCount: Int,
    vector: Doubles,
    target: Integers,
    resultIndex: Integers,
    resultValue: Doubles,
  ): Int {
    return this.exports.backwardListed(
      start.address,
      end.address,
      index.address,
      value.address,
      scale.address,
      list.address,
      listCount,
      vector.address,
      target.address,
      resultIndex.address,
      resultValue.address,
    );
  }

  clearSide(slots: Integers, count: Int, vector: Doubles, marks: Integers): void {
    this.exports.clearSide(slots.address, count, vector.address, marks.address);
  }

  valueAt(index: Integers, value: Doubles, count: Int, wanted: Int): number {
    return this.exports.valueAt(index.address, value.address, count, wanted);
  }

  squaredNorm(value: Doubles, count: Int): number {
    return this.exports.squaredNorm(value.address, count);
  }

  addScaled(index: Integers, value: Doubles, count: Int, factor: number, dense: Doubles): void {
    this.exports.addScaled(index.address, value.address, count, factor, dense.address);
  }

  erase(index: Integers, count: Int, dense: Doubles): void {
    this.exports.erase(index.address, count, dense.address);
  }
}

export const KERNELS_BASE64 =
  "AGFzbQEAAAABnwMiYAx/f39/f39/f39/f38Bf2AJf39/f39/f39/AGADf39/AGAFf39/fH8AYAl/f39/f39/f38Bf2AGf39/f39/AGAMf39/f39/f39/f39/AGAEf39/fwF8YAJ/fwF8YAp/f39/f39/f39/AX9gBH9/f38AYA1/f39/f39/f39/f39/AX9gC39/f39/f39/f39/AX9gCX9/f398f39/fwBgC39/f39/f39/f39/AGAGf39/f398AX9gBX9/f398AXxgCn9/f3x8f39/f38Bf2ALf39/fHx/f39/f38Bf2AMf39/f398f39/f3x/AXxgB39/f3x/fH8AYAx/f398fHx/f39/f38AYA1/f39/f3x/f398f39/AX9gDX9/f39/f3x/f3x/f38Bf2AFf39/fH8Bf2ADf39/AX9gB39/f39/f38Bf2AGf39/fH9/AX9gCn9/f39/f398f38Bf2ALf39/f39/f39/fH8Bf2ADf39/AXxgCH9/f3x/f39/AX9gCH9/f39/f39/AGATf39/f39/f39/f39/f39/f39/fwF/Ag8BA2VudgZtZW1vcnkCAAADLCsGBwgCAwAACQoLDAANDg8QERIBEwAUFRYXGBkaGwMcHR4EBR8EAQIFICEBB8cFKxBmYWN0b3JTdXBlcm5vZGVzACkTZm9yd2FyZEJ5U3VwZXJub2RlcwAoFGJhY2t3YXJkQnlTdXBlcm5vZGVzACoYc3VidHJhY3RTeW1tZXRyaWNQcm9kdWN0ACcTYXBwbHlFYXJsaWVyQ29sdW1ucwAmDmNvdW50Q3Jvc3NpbmdzACIPYXBwZW5kQ3Jvc3NpbmdzACUPYXBwZW5kV2hpbGVSb29tACQPY29weUxpdmVFbnRyaWVzACMRZWxpbWluYXRlSW5Db2x1bW4AIQtsYXJnZXN0U2l6ZQAgD2xpc3RHYWluaW5nQXJjcwAeDGtlZXBCZXN0QXJjcwAfD3NoaWZ0UG90ZW50aWFscwAdEHVwZGF0ZVJvd1dlaWdodHMAFRN1cGRhdGVDb2x1bW5XZWlnaHRzABYPc2NvcmVWaW9sYXRpb25zABcKc2NvcmVHYWlucwAYEGtlZXBNYXJrZWRCYXNpY3MAGwpwcnVuZUl0ZW1zABkMbGlzdFBvc2l0aXZlABoJa2VlcEFib3ZlABwLY29tYmluZVJvd3MAFAxwcmljZUNvbHVtbnMAEg9sZWFzdE92ZXJCb3VuZHMAExJjb2xsZWN0QnJlYWtwb2ludHMAEA9jb2xsZWN0QmxvY2tlcnMAEQtoYXJyaXNCb3VuZAAPD21vdmVCcmVha3BvaW50cwAODHVwZGF0ZVRvdGFscwANCWFkZFRvU2lkZQAMDWZvcndhcmRTcGFyc2UABgxmb3J3YXJkRGVuc2UABw5iYWNrd2FyZFNwYXJzZQAJDWJhY2t3YXJkRGVuc2UACxBsaXN0RGVwZW5kZW5jaWVzAAUOYmFja3dhcmRMaXN0ZWQACgljbGVhclNpZGUACAd2YWx1ZUF0AAELc3F1YXJlZE5vcm0AAglhZGRTY2FsZWQABAVlcmFzZQADBm1lbW9yeQIACrdYK9MJAwh/C3sBfCADQQFGBEBBACECA0AgAiAISARAIAAgASACakEDdGorAwAgBCAFQQN0aisDAKIhHyAKIAYgAiAHakECdGooAgBBAnRqKAIAIQsgAkEBaiAJIAIgCUgbIQxBACEDA0AgAyAMSARAIAAgCyAGIAMgB2pBAnRqKAIAakEDdGoiDSANKwMAIB8gACABIANqQQN0aisDAKKhOQMAIANBAWohAwwBCwsgAkEBaiECDAELCw8LA0AgCSANSgRAIA1BfHEgA2xBwAFqIA1BA3FqIQ5BACEMA0AgAyAMSgRAIAsgDiAMQQJ0akEDdGogACABIAIgDWxqIAxqQQN0aisDACAEIAUgDGpBA3RqKwMAojkDACAMQQFqIQwMAQsLIA1BAWohDQwBCwsgCUEBayAGIAcgCWpBAWtBAnRqKAIAIAYgB0ECdGooAgBrRiERQQAhBANAIAQgCEgEQCAEQQRqIgUgCSAFIAlIGyETQQAhBQNAIAUgE0gEQP0MAAAAAAAAAAAAAAAAAAAAACEU/QwAAAAAAAAAAAAAAAAAAAAAIRX9DAAAAAAAAAAAAAAAAAAAAAAhFv0MAAAAAAAAAAAAAAAAAAAAACEX/QwAAAAAAAAAAAAAAAAAAAAAIRj9DAAAAAAAAAAAAAAAAAAAAAAhGf0MAAAAAAAAAAAAAAAAAAAAACEa/QwAAAAAAAAAAAAAAAAAAAAAIRsgACABIAIgBGxqIgxBA3RqIQ0gACACIAxqQQN0aiEOIAAgDCACQQF0akEDdGohDyAAIAwgAkEDbGpBA3RqIRAgCyADIAVsQcABakEDdGoiDCADQQV0aiESA0AgDCASSQRAIBUgDf0KAwAiHSAM/QAEACIc/fIB/fABIRUgGCAdIAz9AAQQIh398gH98AEhGCAUIA79CgMAIh4gHP3yAf3wASEUIBkgHiAd/fIB/fABIRkgFiAP/QoDACIeIBz98gH98AEhFiAaIB4gHf3yAf3wASEaIBcgEP0KAwAiHiAc/fIB/fABIRcgGyAeIB398gH98AEhGyAMQSBqIQwgDUEIaiENIA5BCGohDiAPQQhqIQ8gEEEIaiEQDAELCyALIAVBA3RqIgwgFf0LBAAgDCAY/QsEECALIAVBMGpBA3RqIgwgFP0LBAAgDCAZ/QsEECALIAVB4ABqQQN0aiIMIBb9CwQAIAwgGv0LBBAgCyAFQZABakEDdGoiDCAX/QsEACAMIBv9CwQQIAVBBGohBQwBCwsgBCEFA0AgBSAISCAFIARBBGpIcQRAIAogBiAFIAdqQQJ0aigCAEECdGooAgAhDiAFIARrQTBsIQ0gEQRAIAsgDUEDdGohDSAAIA4gBiAHQQJ0aigCAGpBA3RqIgwgE0F+cUEDdGohDgNAIAwgDkkEQCAMIAz9AAQA/QwAAAAAAADwvwAAAAAAAPC/IA39AAQA/fIB/fAB/QsEACAMQRBqIQwgDUEQaiENDAELCyATQQFxBEAgDCAMKwMAIA0rAwChOQMACwVBACEMA0AgDCATSARAIAAgDiAGIAcgDGpBAnRqKAIAakEDdGoiDyAPKwMAIAsgDCANakEDdGorAwChOQMAIAxBAWohDAwBCwsLIAVBAWohBQwBCwsgBEEEaiEEDAELCws+AQF/A0AgAiAESgRAIAAgBEECdGooAgAgA0YEQCABIARBA3RqKwMADwsgBEEBaiEEDAELC0QAAAAAAAAAAAsxAgF8AX8DQCABIANKBEAgAiAAIANBA3RqKwMAIgIgAqKgIQIgA0EBaiEDDAELCyACCzUBAX8DQCABIANKBEAgAiAAIANBAnRqKAIAQQN0akQAAAAAAAAAADkDACADQQFqIQMMAQsLC0IBAn8DQCACIAVKBEAgBCAAIAVBAnRqKAIAQQN0aiIGIAYrAwAgAyABIAVBA3RqKwMAoqA5AwAgBUEBaiEFDAELCwu/AwEGfwNAIAYgDkoEQCAJIAcgBSAOQQJ0aigCAEECdGooAgAiEEEFdUECdGoiESARKAIAQQEgEHRyNgIAIA5BAWohDgwBCwsgBEEfakEFdSEHA0AgDCEEA0AgBEEIaiAHTAR/IAkgBEECdGoiBf0ABAAgBf0ABBD9UP1TBUEBC0UEQCAEQQhqIQQMAQsLA0AgBCAHSAR/IAkgBEECdGooAgAFQQELRQRAIARBAWohBAwBCwsgBCAHSARAIAkgBEECdGooAgAhBgNAIAggD05BACAGGwRAIA0iBUEBaiENIAogBUECdGpBHyAGIAZBf3NBAWpxZ2siBiAEQQV0ciIFNgIAIA8gACAFQQJ0IgxqIg4gASAMaiADIAVBA3RqKwMARAAAAAAAAAAAYRsoAgAiDCAOKAIAIgVrQQRqaiEPA0AgBSAMSARAIAkgAiAFQQJ0aigCACIOQQV1QQJ0aiIQIBAoAgBBASAOdHI2AgAgBUEBaiEFDAELCyAJIARBAnRqKAIAQX4gBnRxIQYMAQsLIAkgBEECdGpBADYCACAEQQFqIQwMAQsLIAsgCysDACAPt6A5AwBBfyANIAggD0gbC4gEAgh/AXwgBUEfakEFdSEOA0AgDCEFA0AgBSAOSARAAkAgBUE/ckEBaiIMIA4gDCAOSBshDCAFQQZ1IAhqLQAABEADQCAFQQhqIAxMBH8gByAFQQJ0aiIQ/QAEACAQ/QAEEP1Q/VMFQQELRQRAIAVBCGohBQwBCwsDQCAFIAxIBH8gByAFQQJ0aigCAAVBAQtFBEAgBUEBaiEFDAELCwUgDCEFCyAFIAxIDQAMAgsLCyAFIA5IBEAgByAFIgxBAnRqKAIAIQUDQCAFBEBBHyAFIAVBf3NBAWpxZ2siESAMQQV0ciIFQQN0IhAgBmorAwAgBCAQaisDAKIiFJlEmyuhhpuEBj1kBEAgBiAQaiAUOQMAIAkgDUECdGogBTYCACAKIA1BA3RqIBQ5AwAgDUEBaiENIA8gBUECdCIFIAFqKAIAIhIgACAFaigCACIFa2ohDwNAIAUgEkgEQCAGIAIgBUECdGooAgAiEEEDdGoiEyATKwMAIBQgAyAFQQN0aisDAKKhOQMAIAcgEEEFdUECdGoiEyATKAIAQQEgEHRyNgIAIBBBC3UgCGpBAToAACAFQQFqIQUMAQsLBSAGIAVBA3RqRAAAAAAAAAAAOQMACyAHIAxBAnRqKAIAQX4gEXRxIQUMAQsLIAxBAWohDAwBCwsgCyALKwMAIA8gDUECdGq3oDkDACANC+kCAwl/AXwCewNAIAUgC0oEQCALQQN0IgogBmoiDSsDACAEIApqKwMAoiITmUSbK6GGm4QGPWQEQCANIBM5AwAgByAMQQJ0aiALNgIAIAggDEEDdGogEzkDACAMQQFqIQwgDiALQQJ0IgogAWooAgAiDyAAIApqKAIAIhBraiEOIBOaIhP9FCEVIAMgEEEDdGohDSACIBBBAnRqIgogDyAQayIPQX5xQQJ0aiERA0AgCiARSQRAIAYgCigCBEEDdGoiECAGIAooAgBBA3RqIhL9XQMA/VcDAAEgFSAN/QAEAP3yAf3wASEUIBIgFP1bAwAAIBAgFP1bAwABIApBCGohCiANQRBqIQ0MAQsLIA9BAXEEQCAGIAooAgBBA3RqIgogCisDACATIA0rAwCioDkDAAsFIAYgC0EDdGpEAAAAAAAAAAA5AwALIAtBAWohCwwBCwsgCSAJKwMAIA4gDEECdGq3oDkDACAMC04BAX8DQCABIARKBEAgAiAAIARBAnRqKAIAQQN0akQAAAAAAAAAADkDACADIAAgBEECdGooAgBBBXVBAnRqQQA2AgAgBEEBaiEEDAELCwuQBAIGfwF8IAVBAWtBBXUhBQNAA0AgBUEATgRAAkAgBUFAcSENIAVBBnUgCGotAAAEQANAIAUgDUEHak4EfyAHIAVBB2tBAnRqIhD9AAQAIBD9AAQQ/VD9UwVBAQtFBEAgBUEIayEFDAELCwNAIAUgDU4EfyAHIAVBAnRqKAIABUEBC0UEQCAFQQFrIQUMAQsLBSANQQFrIQULIAUgDU4NACANQQZ1IAhqQQA6AAAMAgsLCyAFQQBOBEAgByAFQQJ0aigCACENA0AgDQRAQR8gDWdrIhAgBUEFdHIhESAHIAVBAnRqIA1BASAQdHM2AgAgEUEDdCINIAZqIhArAwAgBCANaisDAKIhEyAQRAAAAAAAAAAAOQMAIBOZRJsroYabhAY9ZARAIAogDkECdGogEUECdCINIAlqKAIANgIAIAsgDkEDdGogEzkDACAOIAkgDWooAgBBAE5qIQ4gDyABIA1qKAIAIhAgACANaigCACINa2ohDwNAIA0gEEgEQCAGIAIgDUECdGooAgAiEUEDdGoiEiASKwMAIBMgAyANQQN0aisDAKKhOQMAIAcgEUEFdUECdGoiEiASKAIAQQEgEXRyNgIAIBFBC3UgCGpBAToAACANQQFqIQ0MAQsLCyAHIAVBAnRqKAIAIQ0MAQsLIAVBAWshBQwBCwsgDCAMKwMAIA8gDkECdGq3oDkDACAOC6wCAgZ/AXwgBkEBayEMA0AgDEEATgRAIAcgBSAMQQJ0aigCACIOQQN0Ig9qKwMAIREgACAOQQJ0IgtqIhAgASALaiAEIA9qKwMARAAAAAAAAAAAYRsoAgAhDyAQKAIAIQsDQCALIA9IBEAgESADIAtBA3RqKwMAIAcgAiALQQJ0aigCAEEDdGorAwCioSERIAtBAWohCwwBCwsgESAOQQN0IgsgBGorAwCiIREgByALaiAROQMAIAkgDUECdGogCCAOQQJ0aigCADYCACAKIA1BA3RqIBE5AwAgDSARmUSbK6GGm4QGPWRqIQ0gDEEBayEMDAELC0EAIQADQCAAIAZIBEAgByAFIABBAnRqKAIAQQN0akQAAAAAAAAAADkDACAAQQFqIQAMAQsLIA0LngMDCX8BfAJ7IAVBAWshDQNAIA1BAE4EQCANQQN0IgwgBmoiDysDACAEIAxqKwMAoiEVIA9EAAAAAAAAAAA5AwAgFZlEmyuhhpuEBj1kBEAgCSAOQQJ0aiANQQJ0IgwgCGooAgA2AgAgCiAOQQN0aiAVOQMAIA4gCCAMaigCAEEATmohDiAQIAEgDGooAgAiESAAIAxqKAIAIhJraiEQIBWaIhX9FCEXIAMgEkEDdGohDyACIBJBAnRqIgwgESASayIRQX5xQQJ0aiETA0AgDCATSQRAIAYgDCgCBEEDdGoiEiAGIAwoAgBBA3RqIhT9XQMA/VcDAAEgFyAP/QAEAP3yAf3wASEWIBQgFv1bAwAAIBIgFv1bAwABIAxBCGohDCAPQRBqIQ8MAQsLIBFBAXEEQCAGIAwoAgBBA3RqIgwgDCsDACAVIA8rAwCioDkDAAsLIA1BAWshDQwBCwsgBUEBa0EFdSEAA0AgAEEATgRAIAcgAEECdGpBADYCACAAQQFrIQAMAQsLIAsgCysDACAQIA5BAnRqt6A5AwAgDgt1AQJ/A0AgAiADSARAIAYgBSAAIAJBAnRqKAIAQQJ0aigCACIJQQN0aiIKIAorAwAgBCABIAJBA3RqKwMAoqA5AwAgByAJQQV1QQJ0aiIKIAooAgBBASAJdHI2AgAgCCAJQQt1akEBOgAAIAJBAWohAgwBCwsLtAICBn8EfCAKKwMAIREgCisDCCESA0AgASAMSgRAIAIgACAMQQJ0aigCACINQQJ0aigCACIOQQN0Ig8gCGohECARIAQgD2orAwAgAyANQQN0aisDACITIBArAwChoqAhESAQIBM5AwAgBSAPaisDACAToSIURJXWJugLLhE+ZCATIAYgD2orAwChIhNEldYm6AsuET5kciINIAkgD2orAwBEAAAAAAAAAABkcgRAIBIgDQR8IBQgEyAURAAAAAAAAAAAZBsgByAPaisDAJmiBUQAAAAAAAAAAAsiEyAJIA5BA3RqIg4rAwAiFKGgIRIgDiATOQMAIAsgDSAURAAAAAAAAAAAZGtqIQsLIAxBAWohDAwBCwsgCiAROQMAIAogEjkDCCAKQRBqIAorAxAgC7egOQMAC6YBAgZ/AnwgAyEGA0AgBCAGSgRAIAIgBkEDdCIHaiIIKwMAIQwgBSABIAdqIgcrAwAiDaIgDGYEQCAAIAZBAnRqIgkoAgAhCiAJIAAgA0ECdGoiCSgCADYCACAHIAEgA0EDdCIHaiILKwMAOQMAIAggAiAHaiIHKwMAOQMAIAkgCjYCACALIA05AwAgByAMOQMAIANBAWohAwsgBkEBaiEGDAELCyADC18CA3wBf0QAAAAAAADwfyEFA0AgAiADSARAIAEgAkEDdCIIaisDACAEoCIGIAUgACAIaisDACIHomMEQCAGIAejIQULIAJBAWohAgwBCwsgBSAFmUQWVueerwPSPKKgC4ABAgR/AnwDQCACIApKBEAgAyAFIAAgCkECdGooAgAiDUEDdCIMaisDACIPoiABIApBA3RqKwMAoiEOIAcgC0ECdGogDTYCACAIIAtBA3QiDWogDjkDACAJIA1qIA8gBiAMaisDAKI5AwAgCyAEIA5jaiELIApBAWohCgwBCwsgCwvQAQIEfwJ8A0AgAiALSgRAIAMgASALQQN0aisDAKIiD0QAAAAAAADw/6L9FCAHIAAgC0ECdGooAgAiDUEDdCIOaisDACAFIA5qKwMAIhCh/RT99gH9IQD9FCAPRAAAAAAAAPB/ov0UIBAgBiAOaisDAKH9FP32Af0hAP0U/fcB/SEAIRAgCCAMQQJ0aiANNgIAIAkgDEEDdCINaiAPmSIPOQMAIAogDWogEDkDACAMIAQgD2MgEEQAAAAAAADwf2NxaiEMIAtBAWohCwwBCwsgDAujAQIDfwF8A0AgAyAJSgRARAAAAAAAAAAAIQwgBCAJai0AACAFRwRAIAYgCUEDdGorAwAhDCAAIAlBAWpBAnRqKAIAIQsgACAJQQJ0aigCACEKA0AgCiALSARAIAwgAiAKQQN0aisDACAHIAEgCkECdGooAgBBA3RqKwMAoqEhDCAKQQFqIQoMAQsLCyAIIAlBA3RqIAw5AwAgCUEBaiEJDAELCwu1AwICfwZ8A0AgBCAMSgRAIAggAyAMakEDdCINaiAJIA1qIAcgDEEDdGoiDSsDAEQAAAAAAAAAAGMbKwMAIg6ZRAAAAAAAAPB/YQRAIA1EAAAAAAAAAAA5AwAFIBAgByAMQQN0aisDACAOoiIOoSEQIA8gDpmgIQ8LIAsgAyAMakEDdGogByAMQQN0aisDAJo5AwAgDEEBaiEMDAELC0EAIQQDQCADIARKBEAgBSAGIARBA3RqKwMAoiIOmSERIAAgBEEBakECdGooAgAhDSAAIARBAnRqKAIAIQwDQCAMIA1IBEAgDiACIAxBA3RqKwMAIAcgASAMQQJ0aigCAEEDdGorAwCiIhKhIQ4gESASmaAhESAMQQFqIQwMAQsLIARBA3QiDCALaiAOOQMAIAggDGogCSAMaiAORAAAAAAAAAAAZBsrAwAiEpkiE0QAAAAAAADwf2MEfCAPIBEgE6KgIQ8gECAOIBKioAUgDyARIAqioCEPIBAgDpkiDiAKokQAAAAAAADwfyAOIBFEEeotgZmXcT2iZRuhCyEQIARBAWohBAwBCwsgECAPRBZW556vA8I8oqELjAUDCX8CfAJ7A0AgAiAMSgRAIA0gACAMQQJ0aigCAEECdCINIARqKAIAIAMgDWooAgBraiENIAxBAWohDAwBCwsgB0EAIAcgDUgiEBshD0EAIQ0DQCACIA1KBEAgASANQQN0aisDACEVIAAgDUECdGooAgBBAnQiDiADaigCACEMIAQgDmooAgAhESAQBEAgFf0UIRggBiAMQQN0aiEOIBEgDGshESAFIAxBAnRqIgwgEUF+cUECdGohEwNAIAwgE0kEQCAJIAwoAgRBA3RqIhIgCSAMKAIAQQN0aiIU/V0DAP1XAwABIBggDv0ABAD98gH98AEhFyAUIBf9WwMAACASIBf9WwMAASAMQQhqIQwgDkEQaiEODAELCyARQQFxBEAgCSAMKAIAQQN0aiIMIAwrAwAgFSAOKwMAoqA5AwALBQNAIAwgEUgEQCAJIAUgDEECdGooAgAiDkEDdGoiEisDACEWIAogD0ECdGogDjYCACAPIBZEAAAAAAAAAABhaiEPIBIgFiAVIAYgDEEDdGorAwCioEQwBY7kLv8rK6A5AwAgDEEBaiEMDAELCwsgDUEBaiENDAELC0EAIQVBACEDA0AgAyAPSARAIAkgEAR/IAMFIAogA0ECdGooAgALIgRBA3QiBmorAwAhFSAGIAlqRAAAAAAAAAAAOQMAIAogBUECdGogBDYCACALIAVBA3RqIBU5AwAgBSAVmUSbK6GGm4QGPWRqIQUgA0EBaiEDDAELC0EAIQMDQCACIANKBEAgCiAFQQJ0aiAHIAAgA0ECdGooAgBqIgQ2AgAgCyAFQQN0aiABIANBA3RqKwMAOQMAIAUgBCAIai0AAGohBSADQQFqIQMMAQsLIAULYAIDfwF8A0AgAiAHSgRAIAYgACAHQQJ0aigCAEEDdCIIaiIJIAX9FCAJKwMAIAEgB0EDdGorAwAiCiAKIAOiIAQgCGorAwChoqD9FP33Af0hADkDACAHQQFqIQcMAQsLC9EBAgR/AnwDQCACIA1KBEAgASANQQN0aisDACADoyEQRAAAAAAAAAAAIREgBiAAIA1BAnRqKAIAIg5BAWpBAnRqKAIAIQ8gBiAOQQJ0aigCACEMA0AgDCAPSARAIBEgCCAMQQN0aisDACAJIAcgDEECdGooAgBBA3RqKwMAoqAhESAMQQFqIQwMAQsLIAsgDkEDdCIMaiIOIAogDGorAwAgBSAQoiAQoqD9FCAOKwMAIBAgECAEoiARoaKg/RT99wH9IQA5AwAgDUEBaiENDAELCwvoAQICfAR/A0AgASAQSgRAAkAgAyAAIBBBAnRqKAIAIg9BA3QiEWorAwAgAiARaisDACINoSIOIAVkIA0gBCARaisDAKEiDSAFZHJFBEAgCCARakQAAAAAAAAAADkDAAwBCyAOIA0gDkQAAAAAAAAAAGQbIg0gDaIgBiAPQQN0aisDACIOoyENIAdBAUYEQCANIA6foyENCyAKIA9qIhItAABBAXMgCSANY3EhESAIIA9BA3RqIA05AwAgCyAMQQJ0aiAPNgIAIBIgEi0AACARcjoAACAMIBFqIQwLIBBBAWohEAwBCwsgDAu1AQIFfwF8A0AgASAOSgRAIAAgDkECdGooAgAiDSAEai0AACAFRgR8IAIgDUEDdGorAwCZBSADIA1BA3QiD2orAwCaIAIgD2orAwCiCyISIBKiIAYgEmO3oiAHIA1BA3QiD2orAwCjIRIgCiANaiIRLQAAQQFzIAkgEmNxIRAgCCAPaiASOQMAIAsgDEECdGogDTYCACARIBEtAAAgEHI6AAAgDCAQaiEMIA5BAWohDgwBCwsgDAuUAQICfAV/A0AgASAJSgRAIAIgACAJQQJ0aigCACIKQQN0aisDACIGIANmIAZEAAAAAAAAAABkcSELIAUgBmMEQCAHIQggBiEFCyAAIAdBAnRqIAo2AgAgBCAKaiALOgAAIAcgC2ohByAJQQFqIQkMAQsLIAAgCEECdGoiASgCACECIAEgACgCADYCACAAIAI2AgAgBwtBAQJ/A0AgASADSgRAIAIgBEECdGogAzYCACAEIAAgA0EDdGorAwBEAAAAAAAAAABkaiEEIANBAWohAwwBCwsgBAtlAQJ/A0AgAiAHSgRAIAUgCEECdGogACAHQQJ0aigCADYCACAGIAhBA3RqIAEgB0EDdGorAwA5AwAgCCAEIAMgACAHQQJ0aigCAEECdGooAgBqLQAAaiEIIAdBAWohBwwBCwsgCAtjAgR/AXwDQCABIAdKBEAgAiAAIAdBAnRqKAIAIghBA3RqKwMAIgogA2QgBCAGSiADIAphcXIhCSAAIAZBAnRqIAg2AgAgBSAIaiAJOgAAIAYgCWohBiAHQQFqIQcMAQsLIAYLOgEBfwNAIAJBAEoEQCAEIAFBA3RqIgUgBSsDACADoDkDACACQQFrIQIgACABQQJ0aigCACEBDAELCwtzAgF/AXwDQCAAIAFIBEAgBiACIABBAnQiCmooAgBBA3RqKwMAIAYgAyAKaigCAEEDdGorAwChIAQgAEEDdGorAwChIAUgCmooAgC3oiELIAggCUECdGogADYCACAJIAcgC2NqIQkgAEEBaiEADAELCyAJC8sCAgV/A3wDQCABIA5KBEACQCAHIAMgACAOQQJ0aigCACIPQQJ0IgtqKAIAQQN0aisDACIRIAQgC2ooAgBBA3QiDCAHaisDACISoSAFIA9BA3RqKwMAoSAGIAtqKAIAt6IiECAJZEUNACAQIBGZIBKZoCAIIAMgC2ooAgBBA3RqKwMAoCAIIAxqKwMAoEQWVueerwPiPKJlDQAgAiANSgRAIA0iC0EBaiENBSANQQFrIQsLA0AgC0EASgR/IBAgCiALQQFrQQN0aisDAGQFQQALBEAgCiALQQN0aiAKIAtBAWsiDEEDdGorAwA5AwAgACALQQJ0aiAAIAxBAnRqKAIANgIAIAwhCwwBCwsgCiALQQN0aiAQOQMAIAAgC0ECdGogDzYCACACIA1GBEAgCiANQQFrQQN0aisDACEJCwsgDkEBaiEODAELCyANCzIBAnwDQCABIAJIBEAgAyAAIAFBA3RqKwMAmSIEYwRAIAQhAwsgAUEBaiEBDAELCyADC/oBAgN/AnwgAiEJA0AgBCAAIAlBAnRqKAIARwRAIAlBAWohCQwBCwsgASAJQQN0aiIEKwMAIQwgACAJQQJ0aiAAIANBAWsiCUECdGooAgA2AgAgBCABIAlBA3RqKwMAOQMAQQAhBEEAIQkDQCACIANBAWtIBEAgASACQQN0aiIKKwMAIAwgBSAAIAJBAnRqKAIAIgtBA3RqKwMAoqEhDSAKIA05AwAgBiALQQJ0aiAHNgIAIAQgBSALQQN0aisDAEQAAAAAAAAAAGJqIQQgCSANmUSbK6GGm4QGPWNyIQkgAkEBaiECDAELCyAIIAw5AwAgCCAJtzkDCCAEC2MBA38DQCADIARIBEAgASADQQJ0IgZqKAIAIQcgACAGaigCACEGA0AgBiAHSARAIAUgAiAGQQJ0aigCAEECdGoiCCAIKAIAQQFqNgIAIAZBAWohBgwBCwsgA0EBaiEDDAELCwtsAQF/A0AgAiAISgRAIAYgBUECdGogACAIQQJ0aigCADYCACAHIAVBA3RqIAMgASAIQQN0aisDAKI5AwAgBSAEIAAgCEECdGooAgBBA3RqKwMARAAAAAAAAAAAYmohBSAIQQFqIQgMAQsLIAULdgEDfwNAIAMgBEgEQCAFIAEgA0ECdGooAgAiCkECdCILaigCACIJIAYgC2ooAgBGBEAgAw8LIAUgCkECdGogCUEBajYCACAHIAlBAnRqIAA2AgAgCCAJQQN0aiACIANBA3RqKwMAOQMAIANBAWohAwwBCwsgBAuKAQEEfwNAIAQgBUgEQCABIARBAnQiCWooAgAhCyAAIAlqKAIAIQkDQCAJIAtIBEAgBiACIAlBAnRqKAIAQQJ0aiIMKAIAIQogDCAKQQFqNgIAIAcgCkECdGogBDYCACAIIApBA3RqIAMgCUEDdGorAwA5AwAgCUEBaiEJDAELCyAEQQFqIQQMAQsLC80BAwZ/AXwBeyABIAJsIQYDQCACIARKBEAgACAEIAZqQQN0aisDACIJRAAAAAAAAAAAYgRAIAEgBEEBaiIDayEHIAmaIgn9FCEKIAAgASAEbCADakEDdGohBSAAIAMgBmpBA3RqIgMgB0F+cUEDdGohCANAIAMgCEkEQCADIAP9AAQAIAogBf0ABAD98gH98AH9CwQAIANBEGohAyAFQRBqIQUMAQsLIAdBAXEEQCADIAMrAwAgCSAFKwMAoqA5AwALCyAEQQFqIQQMAQsLC7YBAgR/A3wDQCADIAdKBEAgBCAHQQN0aisDACELRAAAAAAAAAAAIQogACAHQQFqQQJ0aigCACEIIAAgB0ECdGooAgAhBgNAIAYgCEgEQCAKIAIgBkEDdGorAwAiDCAEIAEgBkECdGooAgBBA3QiCWorAwCioCEKIAUgCWoiCSAJKwMAIAwgC6KhOQMAIAZBAWohBgwBCwsgBSAHQQN0aiIGIAYrAwAgCqE5AwAgB0EBaiEHDAELCwuSAwMLfwF8AXsDQCAAIAFIBEAgAyAAQQFqQQJ0IghqKAIAIAMgAEECdCIJaigCACIMayENIAUgCWooAgAhDgJAIAIgCGooAgAgAiAJaigCACIPayILQQFGBEAgByAPQQN0aisDACETQQEhCANAIAggDUgEQCAHIAQgCCAMakECdGooAgBBA3RqIgkgCSsDACATIAYgCCAOakEDdGorAwCioTkDACAIQQFqIQgMAQsLDAELQQEhCANAIAggDUgEQCAEIAggDGpBAnRqKAIAIRH9DAAAAAAAAAAAAAAAAAAAAAAhFCAHIA9BA3RqIQogBiAOIAggC2xqQQN0aiIJIAggCyAIIAtIGyIQQX5xQQN0aiESA0AgCSASSQRAIBQgCf0ABAAgCv0ABAD98gH98AEhFCAJQRBqIQkgCkEQaiEKDAELCyAU/SEAIBT9IQGgIRMgByARQQN0aiIRIBErAwAgEEEBcQR8IBMgCSsDACAKKwMAoqAFIBMLoTkDACAIQQFqIQgMAQsLCyAAQQFqIQAMAQsLC8QJAhJ/A3wgESgCACEWIBEoAgQhFANAIBIgHEogACAWSnEEQCAWQQFqQQJ0IhMgAWooAgAgFkECdCIVIAFqKAIAIhdrIRggAiATaigCACACIBVqKAIAIh1rISIgBCAVaigCACEZIBRFBEBBACETA0AgEyAiSARAIAwgAyATIB1qQQJ0aigCAEECdGogGSATIBhsaiAXazYCACATQQFqIRMMAQsLIBkhEwNAIBMgGSAYICJsakgEQCAJIBNBA3RqRAAAAAAAAAAAOQMAIBNBAWohEwwBCwsgFyETA0AgEyAXIBhqSARAIAkgEyATQQJ0IhQgDGooAgBqQQN0aiAKIBNBA3RqKwMAOQMAIAYgFGooAgAhFQNAIBUgBiATQQFqQQJ0aigCAEgEQCAJIBMgDCAHIBVBAnRqKAIAQQJ0aigCAGpBA3RqIAggFUEDdGorAwA5AwAgFUEBaiEVDAELCyATQQFqIRMMAQsLQQEhFAsgGCETIA0gFkECdGoiGigCACIVQQBOBH8gGiAVQQJ0IhMgDmooAgA2AgAgFUEBakECdCIZIAJqKAIAIAIgE2ooAgAiGmshGyABIBlqKAIAIAEgE2ooAgBrIRkgDyATaigCACIdQQFqIRMDQCATIBtIBH8gAyATIBpqQQJ0aigCACAXIBhqSAVBAAsEQCATQQFqIRMMAQsLIAkgFUECdCIXIARqKAIAIBkgHWxqIBkgGSAKIAEgF2ooAgAgAyAaIB1qIBsgHWsiFyATIB1rIhggDCAQEAAgHCAXIBhsIBlsQcgBamoFQQAhFQNAIBUgGEgEQEEEIBggFWsiFCAUQQROGyEfIBkgFSAYbGohFCAVQQBKBEAgCSAUIBggFSAKIBcgAyAVIB1qICIgFWsgHyAMIBAQAAsgFCAVaiEeIBUgHWohICAiIBVrISFBACEaA0AgGiAfSARAIAogAyAaICBqQQJ0aigCACIUQQN0IhtqIiMrAwAhJiAjRAAAAAAAAPC/RAAAAAAAAPA/ICZEAAAAAAAAAABjGyInIAkgHiAYIBpsaiAaakEDdGorAwAiJaIgCyAbaisDACAmmaAiJkQWVueerwPSPKJkBHwgJQUgJ0SN7bWg98awPqIgJqILOQMARAAAAAAAAPA/IAogFEEDdGorAwCjISUgGkEBaiEbA0AgGyAhSARAIAkgHiAYIBtsaiIjIBpqQQN0aiIUKwMAISYgFCAmICWiOQMAIAsgAyAbICBqQQJ0aigCAEEDdGoiJCAkKwMAICYgFCsDAKKZoDkDACAaQQFqIRQDQCAUIB9IIBQgG0xxBEAgCSAUICNqQQN0aiIkICQrAwAgJiAJIB4gFCAYbGogGmpBA3RqKwMAoqE5AwAgFEEBaiEUDAELCyAbQQFqIRsMAQsLIBpBAWohGgwBCwsgFUEEaiEVDAELCyAWIhVBAWohFkEAIRQgHCAYICJsIBhsQcgBamoLIRwgEyAVQQJ0IhcgAmooAgBqIhggAiAVQQFqQQJ0aigCAEgEQCAFIAMgGEECdGooAgBBAnRqKAIAIRggDyAXaiATNgIAIA4gF2ogDSAYQQJ0aiITKAIANgIAIBMgFTYCAAsMAQsLIBEgFjYCACARIBQ2AgQgHAvHAwMJfwF8AXsgAUEBayEMA0AgACAMTARAIAMgDEEBakECdCIBaigCACADIAxBAnQiCWooAgAiDmshCiAFIAlqKAIAIQ8CQCABIAJqKAIAIAIgCWooAgAiCWsiDUEBRgRAIAggCUEDdCIBaisDACABIAdqKwMAoyESQQEhAQNAIAEgCkgEQCASIAggBCABIA5qQQJ0aigCAEEDdGorAwAgBiABIA9qQQN0aisDAKKhIRIgAUEBaiEBDAELCyAIIAlBA3RqIBI5AwAMAQsgCSEBA0AgASAJIA1qSARAIAggAUEDdCILaiIQIBArAwAgByALaisDAKM5AwAgAUEBaiEBDAELCyAKQQFrIQoDQCAKQQBKBEAgCCAEIAogDmpBAnRqKAIAQQN0aisDAJoiEv0UIRMgBiAPIAogDWxqQQN0aiELIAggCUEDdGoiASAKIA0gCiANSBsiEEF+cUEDdGohEQNAIAEgEUkEQCABIAH9AAQAIBMgC/0ABAD98gH98AH9CwQAIAFBEGohASALQRBqIQsMAQsLIBBBAXEEQCABIAErAwAgEiALKwMAoqA5AwALIApBAWshCgwBCwsLIAxBAWshDAwBCwsLAOUIBG5hbWUB3QgrABhjaG9sZXNreS9zdWJ0cmFjdFByb2R1Y3QBD3ZlY3RvcnMvdmFsdWVBdAITdmVjdG9ycy9zcXVhcmVkTm9ybQMNdmVjdG9ycy9lcmFzZQQRdmVjdG9ycy9hZGRTY2FsZWQFHXN1YnN0aXR1dGlvbi9saXN0RGVwZW5kZW5jaWVzBhpzdWJzdGl0dXRpb24vZm9yd2FyZFNwYXJzZQcZc3Vic3RpdHV0aW9uL2ZvcndhcmREZW5zZQgWc3Vic3RpdHV0aW9uL2NsZWFyU2lkZQkbc3Vic3RpdHV0aW9uL2JhY2t3YXJkU3BhcnNlChtzdWJzdGl0dXRpb24vYmFja3dhcmRMaXN0ZWQLGnN1YnN0aXR1dGlvbi9iYWNrd2FyZERlbnNlDBZzdWJzdGl0dXRpb24vYWRkVG9TaWRlDRZyZXBvcnRpbmcvdXBkYXRlVG90YWxzDhpyYXRpby10ZXN0L21vdmVCcmVha3BvaW50cw8WcmF0aW8tdGVzdC9oYXJyaXNCb3VuZBAdcmF0aW8tdGVzdC9jb2xsZWN0QnJlYWtwb2ludHMRGnJhdGlvLXRlc3QvY29sbGVjdEJsb2NrZXJzEhVwcm9kdWN0cy9wcmljZUNvbHVtbnMTGHByb2R1Y3RzL2xlYXN0T3ZlckJvdW5kcxQUcHJvZHVjdHMvY29tYmluZVJvd3MVGHByaWNpbmcvdXBkYXRlUm93V2VpZ2h0cxYbcHJpY2luZy91cGRhdGVDb2x1bW5XZWlnaHRzFxdwcmljaW5nL3Njb3JlVmlvbGF0aW9ucxgScHJpY2luZy9zY29yZUdhaW5zGRJwcmljaW5nL3BydW5lSXRlbXMaFHByaWNpbmcvbGlzdFBvc2l0aXZlGxhwcmljaW5nL2tlZXBNYXJrZWRCYXNpY3McEXByaWNpbmcva2VlcEFib3ZlHRduZXR3b3JrL3NoaWZ0UG90ZW50aWFscx4XbmV0d29yay9saXN0R2FpbmluZ0FyY3MfFG5ldHdvcmsva2VlcEJlc3RBcmNzIBlmYWN0b3JpemF0aW9uL2xhcmdlc3RTaXplIR9mYWN0b3JpemF0aW9uL2VsaW1pbmF0ZUluQ29sdW1uIhxmYWN0b3JpemF0aW9uL2NvdW50Q3Jvc3NpbmdzIx1mYWN0b3JpemF0aW9uL2NvcHlMaXZlRW50cmllcyQdZmFjdG9yaXphdGlvbi9hcHBlbmRXaGlsZVJvb20lHWZhY3Rvcml6YXRpb24vYXBwZW5kQ3Jvc3NpbmdzJhlkZW5zZS9hcHBseUVhcmxpZXJDb2x1bW5zJyFjaG9sZXNreS9zdWJ0cmFjdFN5bW1ldHJpY1Byb2R1Y3QoHGNob2xlc2t5L2ZvcndhcmRCeVN1cGVybm9kZXMpGWNob2xlc2t5L2ZhY3RvclN1cGVybm9kZXMqHWNob2xlc2t5L2JhY2t3YXJkQnlTdXBlcm5vZGVz";
