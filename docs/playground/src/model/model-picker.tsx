import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { fromEvent, merge } from "rxjs";
import { EXAMPLES, type Example } from "../examples";
import { PAGES } from "../header";

interface Props {
  /** That of an example, or the name of a file. */
  title: string;
  text: string;
  onExample: (example: Example) => void;
  onFile: (file: File) => void;
}

/** Picks an example or a file. A file may also be dropped anywhere on the page. */
export function ModelPicker({ title, text, onExample, onFile }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    const drags = ["dragover", "drop"].map((type) => fromEvent<DragEvent>(window, type));
    const subscription = merge(...drags).subscribe((event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const file = event.dataTransfer.files.item(0);
      if (file && event.type === "drop") onFile(file);
    });
    return subscription.unsubscribe.bind(subscription);
  }, [onFile]);

  const example = EXAMPLES.find((each) => each.title === title);
  // An example's lesson holds through edits, until its opening comment goes.
  const lesson = example && text.startsWith(example.text.split("\n")[0]) && example.lesson;
  const isUntouched = example?.text === text;

  return (
    <div class="row">
      <label class="grow">
        Example
        <select
          value={isUntouched ? title : ""}
          onChange={({ currentTarget }) => {
            const chosen = EXAMPLES.find((each) => each.title === currentTarget.value);
            if (chosen) onExample(chosen);
            else location.assign(PAGES.Roster);
            // The browser's Back button must not find "Roster" chosen.
            currentTarget.value = isUntouched ? title : "";
          }}
        >
          {!isUntouched && (
            <option value="">{lesson ? `${title}, edited` : example ? "Your model" : title}</option>
          )}
          {EXAMPLES.map((each) => (
            <option key={each.title}>{each.title}</option>
          ))}
          <option>Roster (an application)</option>
        </select>
      </label>
      <button
        title="MPS, LP or JSON, plain or gzipped. You can also drop it on the page."
        onClick={() => input.current?.click()}
      >
        Open file
      </button>
      <input
        hidden
        type="file"
        ref={input}
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.item(0);
          if (file) onFile(file);
          // Otherwise the same file could not be opened twice.
          currentTarget.value = "";
        }}
      />
      {lesson && <p class="whole-row">{lesson}</p>}
    </div>
  );
}
