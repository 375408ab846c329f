// Generated from the other files of this folder by `npm run kernels`. Do not edit.
import type * as plain from "./index";
import type { Bytes, Doubles, Int, Integers } from "./primitives";

export type KernelExports = Record<keyof typeof plain, (...numbers: number[]) => number>;

export class CompiledKernels {
  constructor(private readonly exports: KernelExports) {}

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
  "AGFzbQEAAAAB7gIfYAx/f39/f39/f39/f38Bf2ADf39/AGAFf39/fH8AYAl/f39/f39/f38AYAl/f39/f39/f38Bf2AEf39/fwF8YAJ/fwF8YAp/f39/f39/f39/AX9gBH9/f38AYA1/f39/f39/f39/f39/AX9gC39/f39/f39/f39/AX9gCX9/f398f39/fwBgC39/f39/f39/f39/AGAGf39/f398AX9gBX9/f398AXxgCn9/f3x8f39/f38Bf2ALf39/fHx/f39/f38Bf2AMf39/f398f39/f3x/AXxgB39/f3x/fH8AYAx/f398fHx/f39/f38AYA1/f39/f3x/f398f39/AX9gDX9/f39/f3x/f3x/f38Bf2AFf39/fH8Bf2ADf39/AX9gB39/f39/f38Bf2AGf39/fH9/AX9gCn9/f39/f398f38Bf2ALf39/f39/f39/fH8Bf2ADf39/AXxgBn9/f39/fwBgCH9/f3x/f39/AX8CDwEDZW52Bm1lbW9yeQIAAAMnJgUGAQIAAAcICQoACwwNDg8QAxEAEhMUFRYXGBkCGhscBB0eBAMBB+wEJxNhcHBseUVhcmxpZXJDb2x1bW5zACUOY291bnRDcm9zc2luZ3MAIQ9hcHBlbmRDcm9zc2luZ3MAJA9hcHBlbmRXaGlsZVJvb20AIw9jb3B5TGl2ZUVudHJpZXMAIhFlbGltaW5hdGVJbkNvbHVtbgAgC2xhcmdlc3RTaXplAB8PbGlzdEdhaW5pbmdBcmNzAB0Ma2VlcEJlc3RBcmNzAB4Pc2hpZnRQb3RlbnRpYWxzABwQdXBkYXRlUm93V2VpZ2h0cwAUE3VwZGF0ZUNvbHVtbldlaWdodHMAFQ9zY29yZVZpb2xhdGlvbnMAFgpzY29yZUdhaW5zABcQa2VlcE1hcmtlZEJhc2ljcwAaCnBydW5lSXRlbXMAGAxsaXN0UG9zaXRpdmUAGQlrZWVwQWJvdmUAGwtjb21iaW5lUm93cwATDHByaWNlQ29sdW1ucwARD2xlYXN0T3ZlckJvdW5kcwASEmNvbGxlY3RCcmVha3BvaW50cwAPD2NvbGxlY3RCbG9ja2VycwAQC2hhcnJpc0JvdW5kAA4PbW92ZUJyZWFrcG9pbnRzAA0MdXBkYXRlVG90YWxzAAwJYWRkVG9TaWRlAAsNZm9yd2FyZFNwYXJzZQAFDGZvcndhcmREZW5zZQAGDmJhY2t3YXJkU3BhcnNlAAgNYmFja3dhcmREZW5zZQAKEGxpc3REZXBlbmRlbmNpZXMABA5iYWNrd2FyZExpc3RlZAAJCWNsZWFyU2lkZQAHB3ZhbHVlQXQAAAtzcXVhcmVkTm9ybQABCWFkZFNjYWxlZAADBWVyYXNlAAIGbWVtb3J5AgAKiD0mPgEBfwNAIAIgBEoEQCAAIARBAnRqKAIAIANGBEAgASAEQQN0aisDAA8LIARBAWohBAwBCwtEAAAAAAAAAAALMQIBfAF/A0AgASADSgRAIAIgACADQQN0aisDACICIAKioCECIANBAWohAwwBCwsgAgs1AQF/A0AgASADSgRAIAIgACADQQJ0aigCAEEDdGpEAAAAAAAAAAA5AwAgA0EBaiEDDAELCwtCAQJ/A0AgAiAFSgRAIAQgACAFQQJ0aigCAEEDdGoiBiAGKwMAIAMgASAFQQN0aisDAKKgOQMAIAVBAWohBQwBCwsLvwMBBn8DQCAGIA5KBEAgCSAHIAUgDkECdGooAgBBAnRqKAIAIhBBBXVBAnRqIhEgESgCAEEBIBB0cjYCACAOQQFqIQ4MAQsLIARBH2pBBXUhBwNAIAwhBANAIARBCGogB0wEfyAJIARBAnRqIgX9AAQAIAX9AAQQ/VD9UwVBAQtFBEAgBEEIaiEEDAELCwNAIAQgB0gEfyAJIARBAnRqKAIABUEBC0UEQCAEQQFqIQQMAQsLIAQgB0gEQCAJIARBAnRqKAIAIQYDQCAIIA9OQQAgBhsEQCANIgVBAWohDSAKIAVBAnRqQR8gBiAGQX9zQQFqcWdrIgYgBEEFdHIiBTYCACAPIAAgBUECdCIMaiIOIAEgDGogAyAFQQN0aisDAEQAAAAAAAAAAGEbKAIAIgwgDigCACIFa0EEamohDwNAIAUgDEgEQCAJIAIgBUECdGooAgAiDkEFdUECdGoiECAQKAIAQQEgDnRyNgIAIAVBAWohBQwBCwsgCSAEQQJ0aigCAEF+IAZ0cSEGDAELCyAJIARBAnRqQQA2AgAgBEEBaiEMDAELCyALIAsrAwAgD7egOQMAQX8gDSAIIA9IGwuIBAIIfwF8IAVBH2pBBXUhDgNAIAwhBQNAIAUgDkgEQAJAIAVBP3JBAWoiDCAOIAwgDkgbIQwgBUEGdSAIai0AAARAA0AgBUEIaiAMTAR/IAcgBUECdGoiEP0ABAAgEP0ABBD9UP1TBUEBC0UEQCAFQQhqIQUMAQsLA0AgBSAMSAR/IAcgBUECdGooAgAFQQELRQRAIAVBAWohBQwBCwsFIAwhBQsgBSAMSA0ADAILCwsgBSAOSARAIAcgBSIMQQJ0aigCACEFA0AgBQRAQR8gBSAFQX9zQQFqcWdrIhEgDEEFdHIiBUEDdCIQIAZqKwMAIAQgEGorAwCiIhSZRJsroYabhAY9ZARAIAYgEGogFDkDACAJIA1BAnRqIAU2AgAgCiANQQN0aiAUOQMAIA1BAWohDSAPIAVBAnQiBSABaigCACISIAAgBWooAgAiBWtqIQ8DQCAFIBJIBEAgBiACIAVBAnRqKAIAIhBBA3RqIhMgEysDACAUIAMgBUEDdGorAwCioTkDACAHIBBBBXVBAnRqIhMgEygCAEEBIBB0cjYCACAQQQt1IAhqQQE6AAAgBUEBaiEFDAELCwUgBiAFQQN0akQAAAAAAAAAADkDAAsgByAMQQJ0aigCAEF+IBF0cSEFDAELCyAMQQFqIQwMAQsLIAsgCysDACAPIA1BAnRqt6A5AwAgDQvpAgMJfwF8AnsDQCAFIAtKBEAgC0EDdCIKIAZqIg0rAwAgBCAKaisDAKIiE5lEmyuhhpuEBj1kBEAgDSATOQMAIAcgDEECdGogCzYCACAIIAxBA3RqIBM5AwAgDEEBaiEMIA4gC0ECdCIKIAFqKAIAIg8gACAKaigCACIQa2ohDiATmiIT/RQhFSADIBBBA3RqIQ0gAiAQQQJ0aiIKIA8gEGsiD0F+cUECdGohEQNAIAogEUkEQCAGIAooAgRBA3RqIhAgBiAKKAIAQQN0aiIS/V0DAP1XAwABIBUgDf0ABAD98gH98AEhFCASIBT9WwMAACAQIBT9WwMAASAKQQhqIQogDUEQaiENDAELCyAPQQFxBEAgBiAKKAIAQQN0aiIKIAorAwAgEyANKwMAoqA5AwALBSAGIAtBA3RqRAAAAAAAAAAAOQMACyALQQFqIQsMAQsLIAkgCSsDACAOIAxBAnRqt6A5AwAgDAtOAQF/A0AgASAESgRAIAIgACAEQQJ0aigCAEEDdGpEAAAAAAAAAAA5AwAgAyAAIARBAnRqKAIAQQV1QQJ0akEANgIAIARBAWohBAwBCwsLkAQCBn8BfCAFQQFrQQV1IQUDQANAIAVBAE4EQAJAIAVBQHEhDSAFQQZ1IAhqLQAABEADQCAFIA1BB2pOBH8gByAFQQdrQQJ0aiIQ/QAEACAQ/QAEEP1Q/VMFQQELRQRAIAVBCGshBQwBCwsDQCAFIA1OBH8gByAFQQJ0aigCAAVBAQtFBEAgBUEBayEFDAELCwUgDUEBayEFCyAFIA1ODQAgDUEGdSAIakEAOgAADAILCwsgBUEATgRAIAcgBUECdGooAgAhDQNAIA0EQEEfIA1nayIQIAVBBXRyIREgByAFQQJ0aiANQQEgEHRzNgIAIBFBA3QiDSAGaiIQKwMAIAQgDWorAwCiIRMgEEQAAAAAAAAAADkDACATmUSbK6GGm4QGPWQEQCAKIA5BAnRqIBFBAnQiDSAJaigCADYCACALIA5BA3RqIBM5AwAgDiAJIA1qKAIAQQBOaiEOIA8gASANaigCACIQIAAgDWooAgAiDWtqIQ8DQCANIBBIBEAgBiACIA1BAnRqKAIAIhFBA3RqIhIgEisDACATIAMgDUEDdGorAwCioTkDACAHIBFBBXVBAnRqIhIgEigCAEEBIBF0cjYCACARQQt1IAhqQQE6AAAgDUEBaiENDAELCwsgByAFQQJ0aigCACENDAELCyAFQQFrIQUMAQsLIAwgDCsDACAPIA5BAnRqt6A5AwAgDgusAgIGfwF8IAZBAWshDANAIAxBAE4EQCAHIAUgDEECdGooAgAiDkEDdCIPaisDACERIAAgDkECdCILaiIQIAEgC2ogBCAPaisDAEQAAAAAAAAAAGEbKAIAIQ8gECgCACELA0AgCyAPSARAIBEgAyALQQN0aisDACAHIAIgC0ECdGooAgBBA3RqKwMAoqEhESALQQFqIQsMAQsLIBEgDkEDdCILIARqKwMAoiERIAcgC2ogETkDACAJIA1BAnRqIAggDkECdGooAgA2AgAgCiANQQN0aiAROQMAIA0gEZlEmyuhhpuEBj1kaiENIAxBAWshDAwBCwtBACEAA0AgACAGSARAIAcgBSAAQQJ0aigCAEEDdGpEAAAAAAAAAAA5AwAgAEEBaiEADAELCyANC54DAwl/AXwCeyAFQQFrIQ0DQCANQQBOBEAgDUEDdCIMIAZqIg8rAwAgBCAMaisDAKIhFSAPRAAAAAAAAAAAOQMAIBWZRJsroYabhAY9ZARAIAkgDkECdGogDUECdCIMIAhqKAIANgIAIAogDkEDdGogFTkDACAOIAggDGooAgBBAE5qIQ4gECABIAxqKAIAIhEgACAMaigCACISa2ohECAVmiIV/RQhFyADIBJBA3RqIQ8gAiASQQJ0aiIMIBEgEmsiEUF+cUECdGohEwNAIAwgE0kEQCAGIAwoAgRBA3RqIhIgBiAMKAIAQQN0aiIU/V0DAP1XAwABIBcgD/0ABAD98gH98AEhFiAUIBb9WwMAACASIBb9WwMAASAMQQhqIQwgD0EQaiEPDAELCyARQQFxBEAgBiAMKAIAQQN0aiIMIAwrAwAgFSAPKwMAoqA5AwALCyANQQFrIQ0MAQsLIAVBAWtBBXUhAANAIABBAE4EQCAHIABBAnRqQQA2AgAgAEEBayEADAELCyALIAsrAwAgECAOQQJ0aregOQMAIA4LdQECfwNAIAIgA0gEQCAGIAUgACACQQJ0aigCAEECdGooAgAiCUEDdGoiCiAKKwMAIAQgASACQQN0aisDAKKgOQMAIAcgCUEFdUECdGoiCiAKKAIAQQEgCXRyNgIAIAggCUELdWpBAToAACACQQFqIQIMAQsLC7QCAgZ/BHwgCisDACERIAorAwghEgNAIAEgDEoEQCACIAAgDEECdGooAgAiDUECdGooAgAiDkEDdCIPIAhqIRAgESAEIA9qKwMAIAMgDUEDdGorAwAiEyAQKwMAoaKgIREgECATOQMAIAUgD2orAwAgE6EiFESV1iboCy4RPmQgEyAGIA9qKwMAoSITRJXWJugLLhE+ZHIiDSAJIA9qKwMARAAAAAAAAAAAZHIEQCASIA0EfCAUIBMgFEQAAAAAAAAAAGQbIAcgD2orAwCZogVEAAAAAAAAAAALIhMgCSAOQQN0aiIOKwMAIhShoCESIA4gEzkDACALIA0gFEQAAAAAAAAAAGRraiELCyAMQQFqIQwMAQsLIAogETkDACAKIBI5AwggCkEQaiAKKwMQIAu3oDkDAAumAQIGfwJ8IAMhBgNAIAQgBkoEQCACIAZBA3QiB2oiCCsDACEMIAUgASAHaiIHKwMAIg2iIAxmBEAgACAGQQJ0aiIJKAIAIQogCSAAIANBAnRqIgkoAgA2AgAgByABIANBA3QiB2oiCysDADkDACAIIAIgB2oiBysDADkDACAJIAo2AgAgCyANOQMAIAcgDDkDACADQQFqIQMLIAZBAWohBgwBCwsgAwtfAgN8AX9EAAAAAAAA8H8hBQNAIAIgA0gEQCABIAJBA3QiCGorAwAgBKAiBiAFIAAgCGorAwAiB6JjBEAgBiAHoyEFCyACQQFqIQIMAQsLIAUgBZlEFlbnnq8D0jyioAuAAQIEfwJ8A0AgAiAKSgRAIAMgBSAAIApBAnRqKAIAIg1BA3QiDGorAwAiD6IgASAKQQN0aisDAKIhDiAHIAtBAnRqIA02AgAgCCALQQN0Ig1qIA45AwAgCSANaiAPIAYgDGorAwCiOQMAIAsgBCAOY2ohCyAKQQFqIQoMAQsLIAsL0AECBH8CfANAIAIgC0oEQCADIAEgC0EDdGorAwCiIg9EAAAAAAAA8P+i/RQgByAAIAtBAnRqKAIAIg1BA3QiDmorAwAgBSAOaisDACIQof0U/fYB/SEA/RQgD0QAAAAAAADwf6L9FCAQIAYgDmorAwCh/RT99gH9IQD9FP33Af0hACEQIAggDEECdGogDTYCACAJIAxBA3QiDWogD5kiDzkDACAKIA1qIBA5AwAgDCAEIA9jIBBEAAAAAAAA8H9jcWohDCALQQFqIQsMAQsLIAwLowECA38BfANAIAMgCUoEQEQAAAAAAAAAACEMIAQgCWotAAAgBUcEQCAGIAlBA3RqKwMAIQwgACAJQQFqQQJ0aigCACELIAAgCUECdGooAgAhCgNAIAogC0gEQCAMIAIgCkEDdGorAwAgByABIApBAnRqKAIAQQN0aisDAKKhIQwgCkEBaiEKDAELCwsgCCAJQQN0aiAMOQMAIAlBAWohCQwBCwsLtQMCAn8GfANAIAQgDEoEQCAIIAMgDGpBA3QiDWogCSANaiAHIAxBA3RqIg0rAwBEAAAAAAAAAABjGysDACIOmUQAAAAAAADwf2EEQCANRAAAAAAAAAAAOQMABSAQIAcgDEEDdGorAwAgDqIiDqEhECAPIA6ZoCEPCyALIAMgDGpBA3RqIAcgDEEDdGorAwCaOQMAIAxBAWohDAwBCwtBACEEA0AgAyAESgRAIAUgBiAEQQN0aisDAKIiDpkhESAAIARBAWpBAnRqKAIAIQ0gACAEQQJ0aigCACEMA0AgDCANSARAIA4gAiAMQQN0aisDACAHIAEgDEECdGooAgBBA3RqKwMAoiISoSEOIBEgEpmgIREgDEEBaiEMDAELCyAEQQN0IgwgC2ogDjkDACAIIAxqIAkgDGogDkQAAAAAAAAAAGQbKwMAIhKZIhNEAAAAAAAA8H9jBHwgDyARIBOioCEPIBAgDiASoqAFIA8gESAKoqAhDyAQIA6ZIg4gCqJEAAAAAAAA8H8gDiARRBHqLYGZl3E9omUboQshECAEQQFqIQQMAQsLIBAgD0QWVueerwPCPKKhC4wFAwl/AnwCewNAIAIgDEoEQCANIAAgDEECdGooAgBBAnQiDSAEaigCACADIA1qKAIAa2ohDSAMQQFqIQwMAQsLIAdBACAHIA1IIhAbIQ9BACENA0AgAiANSgRAIAEgDUEDdGorAwAhFSAAIA1BAnRqKAIAQQJ0Ig4gA2ooAgAhDCAEIA5qKAIAIREgEARAIBX9FCEYIAYgDEEDdGohDiARIAxrIREgBSAMQQJ0aiIMIBFBfnFBAnRqIRMDQCAMIBNJBEAgCSAMKAIEQQN0aiISIAkgDCgCAEEDdGoiFP1dAwD9VwMAASAYIA79AAQA/fIB/fABIRcgFCAX/VsDAAAgEiAX/VsDAAEgDEEIaiEMIA5BEGohDgwBCwsgEUEBcQRAIAkgDCgCAEEDdGoiDCAMKwMAIBUgDisDAKKgOQMACwUDQCAMIBFIBEAgCSAFIAxBAnRqKAIAIg5BA3RqIhIrAwAhFiAKIA9BAnRqIA42AgAgDyAWRAAAAAAAAAAAYWohDyASIBYgFSAGIAxBA3RqKwMAoqBEMAWO5C7/KyugOQMAIAxBAWohDAwBCwsLIA1BAWohDQwBCwtBACEFQQAhAwNAIAMgD0gEQCAJIBAEfyADBSAKIANBAnRqKAIACyIEQQN0IgZqKwMAIRUgBiAJakQAAAAAAAAAADkDACAKIAVBAnRqIAQ2AgAgCyAFQQN0aiAVOQMAIAUgFZlEmyuhhpuEBj1kaiEFIANBAWohAwwBCwtBACEDA0AgAiADSgRAIAogBUECdGogByAAIANBAnRqKAIAaiIENgIAIAsgBUEDdGogASADQQN0aisDADkDACAFIAQgCGotAABqIQUgA0EBaiEDDAELCyAFC2ACA38BfANAIAIgB0oEQCAGIAAgB0ECdGooAgBBA3QiCGoiCSAF/RQgCSsDACABIAdBA3RqKwMAIgogCiADoiAEIAhqKwMAoaKg/RT99wH9IQA5AwAgB0EBaiEHDAELCwvRAQIEfwJ8A0AgAiANSgRAIAEgDUEDdGorAwAgA6MhEEQAAAAAAAAAACERIAYgACANQQJ0aigCACIOQQFqQQJ0aigCACEPIAYgDkECdGooAgAhDANAIAwgD0gEQCARIAggDEEDdGorAwAgCSAHIAxBAnRqKAIAQQN0aisDAKKgIREgDEEBaiEMDAELCyALIA5BA3QiDGoiDiAKIAxqKwMAIAUgEKIgEKKg/RQgDisDACAQIBAgBKIgEaGioP0U/fcB/SEAOQMAIA1BAWohDQwBCwsL6AECAnwEfwNAIAEgEEoEQAJAIAMgACAQQQJ0aigCACIPQQN0IhFqKwMAIAIgEWorAwAiDaEiDiAFZCANIAQgEWorAwChIg0gBWRyRQRAIAggEWpEAAAAAAAAAAA5AwAMAQsgDiANIA5EAAAAAAAAAABkGyINIA2iIAYgD0EDdGorAwAiDqMhDSAHQQFGBEAgDSAOn6MhDQsgCiAPaiISLQAAQQFzIAkgDWNxIREgCCAPQQN0aiANOQMAIAsgDEECdGogDzYCACASIBItAAAgEXI6AAAgDCARaiEMCyAQQQFqIRAMAQsLIAwLtQECBX8BfANAIAEgDkoEQCAAIA5BAnRqKAIAIg0gBGotAAAgBUYEfCACIA1BA3RqKwMAmQUgAyANQQN0Ig9qKwMAmiACIA9qKwMAogsiEiASoiAGIBJjt6IgByANQQN0Ig9qKwMAoyESIAogDWoiES0AAEEBcyAJIBJjcSEQIAggD2ogEjkDACALIAxBAnRqIA02AgAgESARLQAAIBByOgAAIAwgEGohDCAOQQFqIQ4MAQsLIAwLlAECAnwFfwNAIAEgCUoEQCACIAAgCUECdGooAgAiCkEDdGorAwAiBiADZiAGRAAAAAAAAAAAZHEhCyAFIAZjBEAgByEIIAYhBQsgACAHQQJ0aiAKNgIAIAQgCmogCzoAACAHIAtqIQcgCUEBaiEJDAELCyAAIAhBAnRqIgEoAgAhAiABIAAoAgA2AgAgACACNgIAIAcLQQECfwNAIAEgA0oEQCACIARBAnRqIAM2AgAgBCAAIANBA3RqKwMARAAAAAAAAAAAZGohBCADQQFqIQMMAQsLIAQLZQECfwNAIAIgB0oEQCAFIAhBAnRqIAAgB0ECdGooAgA2AgAgBiAIQQN0aiABIAdBA3RqKwMAOQMAIAggBCADIAAgB0ECdGooAgBBAnRqKAIAai0AAGohCCAHQQFqIQcMAQsLIAgLYwIEfwF8A0AgASAHSgRAIAIgACAHQQJ0aigCACIIQQN0aisDACIKIANkIAQgBkogAyAKYXFyIQkgACAGQQJ0aiAINgIAIAUgCGogCToAACAGIAlqIQYgB0EBaiEHDAELCyAGCzoBAX8DQCACQQBKBEAgBCABQQN0aiIFIAUrAwAgA6A5AwAgAkEBayECIAAgAUECdGooAgAhAQwBCwsLcwIBfwF8A0AgACABSARAIAYgAiAAQQJ0IgpqKAIAQQN0aisDACAGIAMgCmooAgBBA3RqKwMAoSAEIABBA3RqKwMAoSAFIApqKAIAt6IhCyAIIAlBAnRqIAA2AgAgCSAHIAtjaiEJIABBAWohAAwBCwsgCQvLAgIFfwN8A0AgASAOSgRAAkAgByADIAAgDkECdGooAgAiD0ECdCILaigCAEEDdGorAwAiESAEIAtqKAIAQQN0IgwgB2orAwAiEqEgBSAPQQN0aisDAKEgBiALaigCALeiIhAgCWRFDQAgECARmSASmaAgCCADIAtqKAIAQQN0aisDAKAgCCAMaisDAKBEFlbnnq8D4jyiZQ0AIAIgDUoEQCANIgtBAWohDQUgDUEBayELCwNAIAtBAEoEfyAQIAogC0EBa0EDdGorAwBkBUEACwRAIAogC0EDdGogCiALQQFrIgxBA3RqKwMAOQMAIAAgC0ECdGogACAMQQJ0aigCADYCACAMIQsMAQsLIAogC0EDdGogEDkDACAAIAtBAnRqIA82AgAgAiANRgRAIAogDUEBa0EDdGorAwAhCQsLIA5BAWohDgwBCwsgDQsyAQJ8A0AgASACSARAIAMgACABQQN0aisDAJkiBGMEQCAEIQMLIAFBAWohAQwBCwsgAwv6AQIDfwJ8IAIhCQNAIAQgACAJQQJ0aigCAEcEQCAJQQFqIQkMAQsLIAEgCUEDdGoiBCsDACEMIAAgCUECdGogACADQQFrIglBAnRqKAIANgIAIAQgASAJQQN0aisDADkDAEEAIQRBACEJA0AgAiADQQFrSARAIAEgAkEDdGoiCisDACAMIAUgACACQQJ0aigCACILQQN0aisDAKKhIQ0gCiANOQMAIAYgC0ECdGogBzYCACAEIAUgC0EDdGorAwBEAAAAAAAAAABiaiEEIAkgDZlEmyuhhpuEBj1jciEJIAJBAWohAgwBCwsgCCAMOQMAIAggCbc5AwggBAtjAQN/A0AgAyAESARAIAEgA0ECdCIGaigCACEHIAAgBmooAgAhBgNAIAYgB0gEQCAFIAIgBkECdGooAgBBAnRqIgggCCgCAEEBajYCACAGQQFqIQYMAQsLIANBAWohAwwBCwsLbAEBfwNAIAIgCEoEQCAGIAVBAnRqIAAgCEECdGooAgA2AgAgByAFQQN0aiADIAEgCEEDdGorAwCiOQMAIAUgBCAAIAhBAnRqKAIAQQN0aisDAEQAAAAAAAAAAGJqIQUgCEEBaiEIDAELCyAFC3YBA38DQCADIARIBEAgBSABIANBAnRqKAIAIgpBAnQiC2ooAgAiCSAGIAtqKAIARgRAIAMPCyAFIApBAnRqIAlBAWo2AgAgByAJQQJ0aiAANgIAIAggCUEDdGogAiADQQN0aisDADkDACADQQFqIQMMAQsLIAQLigEBBH8DQCAEIAVIBEAgASAEQQJ0IglqKAIAIQsgACAJaigCACEJA0AgCSALSARAIAYgAiAJQQJ0aigCAEECdGoiDCgCACEKIAwgCkEBajYCACAHIApBAnRqIAQ2AgAgCCAKQQN0aiADIAlBA3RqKwMAOQMAIAlBAWohCQwBCwsgBEEBaiEEDAELCwvOAQMGfwF8AXsgASACbCEGA0AgAiAESgRAIAAgBCAGaiIDQQN0aisDACIJRAAAAAAAAAAAYgRAIAmaIgn9FCEKIAAgASAEbCAEakEBakEDdGohBSAAIANBAWpBA3RqIgMgASAEa0EBayIHQX5xQQN0aiEIA0AgAyAISQRAIAMgA/0ABAAgCiAF/QAEAP3yAf3wAf0LBAAgA0EQaiEDIAVBEGohBQwBCwsgB0EBcQRAIAMgAysDACAJIAUrAwCioDkDAAsLIARBAWohBAwBCwsLANAHBG5hbWUByAcmAA92ZWN0b3JzL3ZhbHVlQXQBE3ZlY3RvcnMvc3F1YXJlZE5vcm0CDXZlY3RvcnMvZXJhc2UDEXZlY3RvcnMvYWRkU2NhbGVkBB1zdWJzdGl0dXRpb24vbGlzdERlcGVuZGVuY2llcwUac3Vic3RpdHV0aW9uL2ZvcndhcmRTcGFyc2UGGXN1YnN0aXR1dGlvbi9mb3J3YXJkRGVuc2UHFnN1YnN0aXR1dGlvbi9jbGVhclNpZGUIG3N1YnN0aXR1dGlvbi9iYWNrd2FyZFNwYXJzZQkbc3Vic3RpdHV0aW9uL2JhY2t3YXJkTGlzdGVkChpzdWJzdGl0dXRpb24vYmFja3dhcmREZW5zZQsWc3Vic3RpdHV0aW9uL2FkZFRvU2lkZQwWcmVwb3J0aW5nL3VwZGF0ZVRvdGFscw0acmF0aW8tdGVzdC9tb3ZlQnJlYWtwb2ludHMOFnJhdGlvLXRlc3QvaGFycmlzQm91bmQPHXJhdGlvLXRlc3QvY29sbGVjdEJyZWFrcG9pbnRzEBpyYXRpby10ZXN0L2NvbGxlY3RCbG9ja2VycxEVcHJvZHVjdHMvcHJpY2VDb2x1bW5zEhhwcm9kdWN0cy9sZWFzdE92ZXJCb3VuZHMTFHByb2R1Y3RzL2NvbWJpbmVSb3dzFBhwcmljaW5nL3VwZGF0ZVJvd1dlaWdodHMVG3ByaWNpbmcvdXBkYXRlQ29sdW1uV2VpZ2h0cxYXcHJpY2luZy9zY29yZVZpb2xhdGlvbnMXEnByaWNpbmcvc2NvcmVHYWlucxgScHJpY2luZy9wcnVuZUl0ZW1zGRRwcmljaW5nL2xpc3RQb3NpdGl2ZRoYcHJpY2luZy9rZWVwTWFya2VkQmFzaWNzGxFwcmljaW5nL2tlZXBBYm92ZRwXbmV0d29yay9zaGlmdFBvdGVudGlhbHMdF25ldHdvcmsvbGlzdEdhaW5pbmdBcmNzHhRuZXR3b3JrL2tlZXBCZXN0QXJjcx8ZZmFjdG9yaXphdGlvbi9sYXJnZXN0U2l6ZSAfZmFjdG9yaXphdGlvbi9lbGltaW5hdGVJbkNvbHVtbiEcZmFjdG9yaXphdGlvbi9jb3VudENyb3NzaW5ncyIdZmFjdG9yaXphdGlvbi9jb3B5TGl2ZUVudHJpZXMjHWZhY3Rvcml6YXRpb24vYXBwZW5kV2hpbGVSb29tJB1mYWN0b3JpemF0aW9uL2FwcGVuZENyb3NzaW5ncyUZZGVuc2UvYXBwbHlFYXJsaWVyQ29sdW1ucw==";
