import type { Reference } from "pivotwise";

/** A dash stands for a figure that is not known. */
export function formatNumber(value: number | null | undefined, digits = 7): string {
  if (value === undefined || value === null || Number.isNaN(value)) return "–";
  const rounded = Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits));
  return String(rounded).replace("Infinity", "∞").replace(/^-/, "−");
}

const PERCENT = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 3 });

/** The search takes objectives within 1e-9 of their size as equal. */
export function formatGap(gap: number | undefined): string {
  return gap === undefined || gap === Infinity ? "–" : PERCENT.format(gap < 1e-9 ? 0 : gap);
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 5 });

/** Short enough for an axis. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  const isExtreme = size >= 1e15 || (size > 0 && size < 1e-3);
  const text = isExtreme
    ? value.toExponential(1).replace(".0e", "e")
    : size < 1e4
      ? formatNumber(value, 5)
      : COMPACT.format(value);
  return text.replace(/^-/, "−");
}

/** Only a cut has no name. */
export function formatReference({ kind, name }: Reference): string {
  if (name === undefined) return "a cut";
  return `${kind === "row" ? "constraint" : "variable"} ${name}`;
}

export function formatLimits(lower: number, upper: number): string {
  if (lower === upper) return `= ${formatNumber(lower)}`;
  if (lower === -Infinity) return `≤ ${formatNumber(upper)}`;
  if (upper === Infinity) return `≥ ${formatNumber(lower)}`;
  return `${formatNumber(lower)} to ${formatNumber(upper)}`;
}
