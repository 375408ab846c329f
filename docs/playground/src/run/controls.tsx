import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { fromEvent } from "rxjs";
import { describeHeadline } from "../views/status";
import type { Approach } from "./approach";
import { METHOD_NAMES, RULE_NAMES, type Settings } from "./settings";
import type { Run } from "./use-run";

interface Props {
  run: Run;
  settings: Settings;
  /** Missing while there is no model. */
  approach: Approach | undefined;
  onSettings: (settings: Settings) => void;
}

export function Controls({ run, settings, approach, onSettings }: Props): VNode {
  const isRunning = run.mode === "running";
  const isByHand = approach?.rule === "byHand";
  const start = run.mode === "ready" ? "Start" : "Start again";
  const toggle = run.send.bind(run, isRunning ? "pause" : "resume");
  const change = (part: Partial<Settings>) => {
    onSettings({ ...settings, ...part });
  };

  useLayoutEffect(() => {
    const subscription = fromEvent<KeyboardEvent>(window, "keydown").subscribe((event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      toggle();
    });
    return subscription.unsubscribe.bind(subscription);
  });

  return (
    <div class="row">
      <Choice
        label="Method"
        names={METHOD_NAMES}
        value={settings.method}
        onChange={(method) => {
          change({ method });
        }}
      />
      <Choice
        label="Pivot rule"
        names={RULE_NAMES}
        value={settings.pivotRule}
        disabled={approach && !approach.rule}
        onChange={(pivotRule) => {
          change({ pivotRule });
        }}
      />
      <label class="limit">
        Time limit, s
        <input
          type="number"
          min={0}
          step="any"
          placeholder="None"
          value={settings.timeLimit}
          onInput={({ currentTarget }) => {
            change({ timeLimit: currentTarget.value });
          }}
        />
      </label>
      {approach?.note && <p class="note whole-row">{approach.note}</p>}
      {approach?.canRelax && (
        <label class="check">
          <input
            type="checkbox"
            checked={settings.relax}
            onChange={({ currentTarget }) => {
              change({ relax: currentTarget.checked });
            }}
          />
          Ignore integrality
        </label>
      )}
      <div class="row buttons">
        {run.mode !== "ready" && (
          <button
            class="link whole-row to-views"
            onClick={() => document.querySelector(".views")?.scrollIntoView()}
          >
            <b>{describeHeadline(run)}</b>: show the{" "}
            {run.state?.progress?.result ? "answer" : "progress"}
          </button>
        )}
        <button class="primary" title="Ctrl+Enter" onClick={toggle}>
          {isByHand ? start : isRunning ? "Pause" : "Run"}
        </button>
        {!isByHand && <button onClick={run.send.bind(run, "step")}>Step</button>}
        {/* A button that is really disabled would lose the keyboard's focus. */}
        <button
          aria-disabled={!["running", "paused", "choosing", "analysing"].includes(run.mode)}
          onClick={run.cancel}
        >
          Cancel
        </button>
      </div>
    </div>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  names: Record<Value, string>;
  value: Value;
  disabled?: boolean;
  onChange: (value: Value) => void;
}

function Choice<Value extends string>({ label, names, onChange, ...rest }: ChoiceProps<Value>) {
  return (
    <label class="grow">
      {label}
      <select
        {...rest}
        onChange={({ currentTarget }) => {
          onChange(currentTarget.value as Value);
        }}
      >
        {Object.entries<string>(names).map(([value, name]) => (
          <option value={value}>{name}</option>
        ))}
      </select>
    </label>
  );
}
