import type { NamedModel } from "pivotwise";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Tableaus } from "../lesson/tableaus";
import { YourPivot } from "../lesson/your-pivot";
import type { Approach } from "../run/approach";
import type { Frame } from "../run/trace";
import type { Run } from "../run/use-run";
import { Answer } from "./answer";
import { Card } from "./card";
import { ConflictCard } from "./conflict-card";
import { toFigures } from "./noise";
import { Plot } from "./plot";
import { canDraw, Region } from "./region";
import { Status } from "./status";
import "./views.css";

interface Props {
  run: Run;
  model: NamedModel | undefined;
  approach: Approach | undefined;
}

/** The answer first, and then how it was reached. */
export function Views({ run, model, approach }: Props): VNode {
  const { state } = run;
  const frames = state?.trace.frames ?? [];
  const result = state?.progress?.result;
  const figures = useMemo(() => model && result && toFigures(model, result), [model, result]);
  const isSearch = approach?.isSearch ?? false;
  const isNegated = model?.sense === "maximize";
  // A look back holds until the next frame comes.
  const [lookBack, setLookBack] = useState<{ index: number; last: Frame }>();
  const last = frames.length - 1;
  const shown = lookBack && lookBack.last === frames[last] ? lookBack.index : last;

  return (
    <div class="views">
      <Status run={run} isSearch={isSearch} objective={figures?.objective} />
      {model && figures && (
        <Answer model={model} figures={figures} sensitivity={state?.sensitivity} />
      )}
      {model && state?.conflict?.status === "infeasible" && (
        <ConflictCard model={model} conflict={state.conflict} />
      )}
      {run.mode === "choosing" && state?.turn && (
        <YourPivot
          frame={frames[last]}
          turn={state.turn}
          isNegated={isNegated}
          onPicks={run.choose}
        />
      )}
      <div class="pair">
        {model && canDraw(model) && (
          <Card title="Feasible region">
            <Region
              model={model}
              path={frames.map(({ snapshot }) => snapshot.x)}
              shown={shown}
              result={shown === last ? result : undefined}
            />
          </Card>
        )}
        <Card title={isSearch ? "Bound and incumbent" : "Objective and infeasibility"}>
          <Plot
            isSearch={isSearch}
            samples={state?.trace[isSearch ? "search" : "pivots"].samples() ?? []}
          />
          <p class="note">
            {isSearch
              ? "The incumbent is the best solution so far, and none is better than the bound. The gap is their distance, as a share of the incumbent."
              : "The infeasibility is the sum by which limits are broken. Its axis, on the right, is logarithmic."}
          </p>
        </Card>
      </div>
      {frames.length > 0 && approach?.rule && (
        <Tableaus
          frames={frames}
          shown={shown}
          rule={approach.rule}
          isNegated={isNegated}
          onShow={(index) => {
            setLookBack({ index, last: frames[last] });
          }}
        />
      )}
    </div>
  );
}
