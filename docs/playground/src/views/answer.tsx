import type { NamedModel, Ranges, Sensitivity } from "pivotwise";
import type { VNode } from "preact";
import { Card } from "./card";
import { formatLimits, formatNumber } from "./format";
import { LongTable, type Column } from "./long-table";
import { withoutNoise, type Figures } from "./noise";

interface Props {
  model: NamedModel;
  figures: Figures;
  sensitivity?: Sensitivity;
}

/** The tables of a result. Ranges join them when they have been worked out. */
export function Answer({ model, figures, sensitivity }: Props): VNode | null {
  const { x, ray, reducedCosts, activities, y, rowSizes, columnSizes } = figures;
  if (!x) return null;
  return (
    <div class="pair tables">
      <Card title="Variables">
        <LongTable
          title="Variable"
          names={model.columnNames}
          columns={[
            ...numbers("Value", x),
            ...numbers("Ray", ray),
            ...numbers("Reduced cost", reducedCosts),
            ...numbers("Cost", model.cost),
            ...(sensitivity ? [costRanges(sensitivity, columnSizes)] : []),
          ]}
        />
        {ray && <p class="note">Value + t × ray is feasible for every t ≥ 0.</p>}
        {sensitivity && <p class="note">{describeSensitivity(sensitivity)}</p>}
      </Card>
      {activities && activities.length > 0 && (
        <Card title="Constraints">
          <LongTable
            title="Constraint"
            names={model.rowNames}
            columns={[
              ...numbers("Activity", activities),
              ["Limit", (i) => formatLimits(model.rowLower[i], model.rowUpper[i])],
              ...numbers("Dual", y),
              ...(sensitivity ? [limitRanges(model, sensitivity, rowSizes)] : []),
            ]}
          />
          {y && (
            <p class="note">
              A dual, or shadow price, is how far the objective rises for each unit that the limit
              rises.
            </p>
          )}
        </Card>
      )}
    </div>
  );
}

function numbers(heading: string, values: Float64Array | undefined): Column[] {
  return values ? [[heading, (k) => formatNumber(values[k])]] : [];
}

function formatRange({ from, to }: Ranges, k: number, sizes: Float64Array): string {
  return [from[k], to[k]].map((end) => formatNumber(withoutNoise(end, sizes[k]))).join(" to ");
}

function costRanges({ cost }: Sensitivity, sizes: Float64Array): Column {
  return ["Cost range", (j) => formatRange(cost, j, sizes)];
}

/** One range for each limit that a constraint has. The two sides of an equation share theirs. */
function limitRanges(
  { rowLower, rowUpper }: NamedModel,
  sensitivity: Sensitivity,
  sizes: Float64Array,
): Column {
  const cell = (i: number) => {
    const lower = formatRange(sensitivity.rowLower, i, sizes);
    const upper = formatRange(sensitivity.rowUpper, i, sizes);
    if (rowLower[i] === -Infinity || rowLower[i] === rowUpper[i]) return upper;
    return rowUpper[i] === Infinity ? lower : `${lower}; ${upper}`;
  };
  return ["Limit range", cell];
}

function describeSensitivity({ status, primal }: Sensitivity): string {
  const meaning = "The basis stays optimal while one cost or limit moves within its range.";
  if (status !== "complete") return `${meaning} The analysis is incomplete.`;
  return `${meaning} ${primal.unique ? "This is the only optimum." : "There are other optima."}`;
}
