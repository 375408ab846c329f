import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Frame } from "../run/trace";
import type { Turn } from "../run/watch-solve";
import { Card } from "../views/card";
import type { Entering } from "./ratio-test";
import { objectToColumn, objectToRow } from "./reasons";
import { Tableau } from "./tableau";
import { describeCost } from "./tableaus";

interface Props {
  frame: Frame;
  turn: Turn;
  isNegated: boolean;
  onPicks: (picks: number[]) => void;
}

/** The user picks a column, and then a row. A wrong pick changes nothing, and is explained. */
export function YourPivot({ frame, turn, isNegated, onPicks }: Props): VNode {
  const { snapshot } = frame;
  const { picks, candidates } = turn;
  const [latest, setLatest] = useState<{ turn: Turn; entering?: Entering; objection?: string }>();
  const { entering, objection } = latest?.turn === turn ? latest : {};
  const prompt = useRef<HTMLParagraphElement>(null);

  // The button that had the keyboard's focus is gone.
  useLayoutEffect(() => prompt.current?.focus(), [turn]);

  const pickColumn = (column: number) => {
    const candidate = candidates.find((each) => each.column === column);
    // Along a ray no row leaves.
    if (candidate?.step === Infinity) onPicks([...picks, column]);
    setLatest({
      turn,
      entering: candidate,
      objection: objectToColumn(snapshot, candidates, column),
    });
  };
  const pickRow = (chosen: Entering, position: number) => {
    const fault = objectToRow(snapshot, chosen, position);
    if (fault) setLatest({ turn, entering, objection: fault });
    else onPicks([...picks, chosen.column]);
  };

  return (
    <Card title="Your pivot">
      <div class="row spread">
        <p class="grow prompt" ref={prompt} tabIndex={-1} aria-live="polite">
          {entering
            ? `Now pick the entry of ${snapshot.columns[entering.column].label} in the row that leaves.`
            : "Pick the reduced cost of the column that enters, in the row c − z."}
        </p>
        <button
          aria-disabled={picks.length === 0}
          onClick={() => {
            onPicks(picks.slice(0, -1));
          }}
        >
          Undo pivot
        </button>
      </div>
      <Tableau
        title="Now"
        snapshot={snapshot}
        entering={entering}
        onColumn={pickColumn}
        onRow={entering && pickRow.bind(null, entering)}
      />
      {objection && (
        <p class="notice" role="alert">
          {objection}
        </p>
      )}
      <p class="note">{describeCost(frame, isNegated)}</p>
    </Card>
  );
}
