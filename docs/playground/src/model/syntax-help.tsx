import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { PAGES } from "../header";

const SAMPLE = String.raw`\ A backslash begins a comment.
Maximize
 profit: 3 x + 2 y - 4 open + z
Subject To
 labour: x + y + z <= 10
 mix: x - 2 y >= 1
 gate: x <= 8 open
Bounds
 1 <= y <= 5
 z free
General
 y
Binary
 open
End`;

const RULES = [
  [
    "Maximize, Minimize",
    "The objective comes first. A number stands before its variable, and there are no brackets or divisions.",
  ],
  ["Subject To", "One constraint a line, with <=, >= or =. The name before the colon is optional."],
  [
    "Bounds",
    "Every variable is at least 0 unless a line here says otherwise, so leave out “x, y >= 0”. A free variable may be negative.",
  ],
  [
    "General, Binary",
    "The variables that must be whole, and those that must be 0 or 1, with spaces between them.",
  ],
];

export function SyntaxHelp(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button class="link" onClick={() => dialog.current?.showModal()}>
        Syntax help
      </button>
      <dialog ref={dialog} aria-label="Syntax help">
        <form method="dialog" class="row spread">
          <h2>Writing a model</h2>
          <button>Close</button>
        </form>
        <pre>{SAMPLE}</pre>
        <dl class="terms">
          {RULES.map(([heading, rule]) => (
            <div>
              <dt>{heading}</dt>
              <dd>{rule}</dd>
            </div>
          ))}
        </dl>
        <p>
          MPS, JSON and the syntax of lp_solve work too. The manual has{" "}
          <a href={`${PAGES.Manual}?page=docs/formats.md#lp`}>every rule</a>.
        </p>
      </dialog>
    </>
  );
}
