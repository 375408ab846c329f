import type { Snapshot } from "pivotwise";
import type { VNode } from "preact";
import type { Settings } from "../run/settings";
import type { Frame } from "../run/trace";
import { Card } from "../views/card";
import { Names } from "./names";
import { findEntering } from "./ratio-test";
import { explainPivot } from "./reasons";
import { Tableau } from "./tableau";

interface Props {
  frames: Frame[];
  shown: number;
  rule: Settings["pivotRule"];
  /** True for a maximisation. */
  isNegated: boolean;
  onShow: (index: number) => void;
}

/** One pivot: the tableau or B⁻¹ before it, why it was chosen, and the same after it. */
export function Tableaus({ frames, shown, rule, isNegated, onShow }: Props): VNode {
  const frame = frames[shown];
  const { snapshot } = frame;
  const before = snapshot.pivot && shown > 0 ? frames[shown - 1].snapshot : undefined;
  const entering = before && findEntering(before, snapshot);
  const caption = describeFrame(frame, before);
  return (
    <Card title={snapshot.tableau ? "Tableau" : "Basis inverse"}>
      <div class="row">
        <p class="grow caption">{caption}</p>
        <input
          type="range"
          aria-label="Pivot shown"
          aria-valuetext={caption}
          max={frames.length - 1}
          value={shown}
          onInput={({ currentTarget }) => {
            onShow(currentTarget.valueAsNumber);
          }}
        />
      </div>
      {entering && snapshot.pivot && (
        <>
          <Tableau
            title="Before"
            snapshot={before}
            entering={entering}
            leaving={snapshot.pivot.position}
          />
          <p>{explainPivot(before, entering, snapshot.pivot.position, rule)}</p>
        </>
      )}
      <Tableau title={before ? "After" : "Basis"} snapshot={snapshot} />
      <p class="note">{describeCost(frame, isNegated)}</p>
      <Names snapshot={snapshot} />
    </Card>
  );
}

export function describeCost({ phase }: Frame, isNegated: boolean): string {
  if (phase === 1) return "Phase 1 minimises the sum of the artificial columns.";
  const end = "It ends when no reduced cost is negative.";
  return `The method minimises${isNegated ? ", so the costs are negated" : " the cost"}. ${end}`;
}

function describeFrame(frame: Frame, before: Snapshot | undefined): string {
  if (frame.type === "phase") return `Phase ${frame.phase} begins.`;
  const { pivot, columns } = frame.snapshot;
  if (!before || !pivot) return `Pivot ${frame.iteration}.`;
  const [entering, leaving] = [pivot.column, before.basis[pivot.position]];
  const change = `${columns[entering].label} enters, ${columns[leaving].label} leaves`;
  return `Pivot ${frame.iteration}: ${change}${frame.degenerate ? " (degenerate)" : ""}.`;
}
