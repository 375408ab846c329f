/** A logarithmic axis has no place for 0, so its lowest mark stands for that. */

const MOST_STEPS = 5;

/** Powers of ten in even steps, from one step below the least positive value to at least the greatest. */
export function listMarks(values: readonly (number | null | undefined)[]): number[] {
  const powers = values.flatMap((value) => (value ? [Math.log10(value)] : []));
  if (powers.length === 0) return [0.1, 1];
  const [low, high] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const step = Math.max(1, Math.ceil((high - low) / MOST_STEPS));
  const length = Math.ceil((high - low) / step) + 2;
  return Array.from({ length }, (_, k) => Number(`1e${low + (k - 1) * step}`));
}
