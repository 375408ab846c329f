import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { BehaviorSubject } from "rxjs";
import { Header, PAGES } from "../header";
import { Card } from "../views/card";
import { formatCount } from "../views/format";
import { Grid } from "./grid";
import { MOST_DAYS_IN_A_ROW, NEED, PENALTIES, SHIFTS } from "./ward";
import type { Day, Duty, Nurse, Pin } from "./ward";
import { FRESH, watchRoster, type RosterState } from "./watch-roster";

const HEADLINES: Record<RosterState["status"], string> = {
  searching: "Searching…",
  optimal: "This is a best roster.",
  stopped: "The search ended before it could tell that this is a best roster.",
  infeasible: "No roster fits these pins.",
  failed: "The solve failed.",
};

export function App(): VNode {
  const pins = useMemo(() => new BehaviorSubject<readonly Pin[]>([]), []);
  const [state, setState] = useState(FRESH);
  const [brush, setBrush] = useState<Duty>("off");

  useEffect(() => {
    const subscription = watchRoster(pins).subscribe(setState);
    return subscription.unsubscribe.bind(subscription);
  }, []);

  const togglePin = (nurse: Nurse, day: Day) => {
    const earlier = pins.value.find((pin) => pin.nurse === nurse && pin.day === day);
    const others = pins.value.filter((pin) => pin !== earlier);
    pins.next(earlier?.duty === brush ? others : [...others, { nurse, day, duty: brush }]);
  };

  return (
    <>
      <Header current="Roster" />
      <main class="roster">
        <section class="card" aria-label="Planner">
          <h1>Two weeks on a ward</h1>
          <p>Pick a duty, and press a cell to pin it there. Press it again to let it go.</p>
          <div class="row brushes" role="radiogroup" aria-label="Duty to pin">
            {[...SHIFTS, "off" as const].map((duty) => (
              <label class={`duty ${duty}`}>
                <input
                  type="radio"
                  name="duty"
                  checked={duty === brush}
                  onChange={setBrush.bind(null, duty)}
                />
                {duty}
              </label>
            ))}
          </div>
          <Grid
            roster={state.roster}
            isStale={state.scores.length === 0}
            pins={pins.value}
            onCell={togglePin}
          />
          <div class="row spread">
            <p class="note">A frame marks a pin, and a dot a wish to be off.</p>
            <button aria-disabled={pins.value.length === 0} onClick={pins.next.bind(pins, [])}>
              Clear pins
            </button>
          </div>
        </section>
        <section class="card search" aria-label="Search">
          <p role="status">
            <b>{HEADLINES[state.status]}</b> {describeScores(state)}
          </p>
          {state.reasons.length > 0 && (
            <ul aria-label="Reasons">
              {state.reasons.map((reason) => (
                <li>{reason}</li>
              ))}
            </ul>
          )}
        </section>
        <Rules />
      </main>
    </>
  );
}

function describeScores({ status, scores, bound }: RosterState): string {
  const best = scores.at(-1);
  if (best === undefined) return "";
  const found = `${formatCount(Math.round(best), "penalty point")}, after ${formatCount(scores.length, "solution")}.`;
  // Points are whole, so a bound of 6.2 means 7.
  const least = Math.max(0, Math.ceil(bound - 1e-6));
  return status === "optimal" ? found : `${found} No roster has fewer than ${least}.`;
}

function Rules(): VNode {
  return (
    <Card title="The rules">
      <p>
        Each day takes {NEED.early} early, {NEED.late} late and {NEED.night} night nurse. Nobody
        works in the daytime after a night, or more than {MOST_DAYS_IN_A_ROW} days in a row. The
        best roster has the fewest penalty points:
      </p>
      <ul>
        <li>{PENALTIES.overtime} for a shift beyond a contract</li>
        <li>{PENALTIES.wish} for a wish that is denied</li>
        <li>{PENALTIES.loneDay} for a lone day of work</li>
        <li>{PENALTIES.nights} for each night of whoever has the most</li>
        <li>{PENALTIES.change} for an early shift after a late one</li>
      </ul>
      <p>
        Read <a href={`${PAGES.Manual}?page=docs/playground/src/roster/model.ts`}>the model</a> and{" "}
        <a href={`${PAGES.Manual}?page=docs/playground/src/roster/watch-roster.ts`}>
          the stream that solves it
        </a>
        .
      </p>
    </Card>
  );
}
