import { resultToJson, type Result } from "pivotwise";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Source } from "../model/source";
import { toLink } from "./link";
import type { Work } from "./use-work";

interface Shared {
  work: Work;
  link?: string;
  message: string;
}

/** A link to the model, and files of it and of its solution. */
export function Sharing({ work, result }: { work: Work; result: Result | undefined }): VNode {
  const [latest, setLatest] = useState<Shared>();
  const shared = latest?.work === work ? latest : undefined;
  return (
    <div class="row sharing">
      <button onClick={() => void share(work).then(setLatest)}>Share link</button>
      <button
        onClick={() => {
          download(toFile(work.source));
        }}
      >
        Download model
      </button>
      <button
        aria-disabled={!result}
        title="The result with its proof, as JSON"
        onClick={() => {
          if (result) download(new File([JSON.stringify(resultToJson(result))], "solution.json"));
        }}
      >
        Download solution
      </button>
      <p class="note whole-row" aria-live="polite">
        {shared?.message}
      </p>
      {shared?.link && (
        <input
          class="whole-row"
          type="url"
          readOnly
          aria-label="Link"
          value={shared.link}
          onFocus={({ currentTarget }) => {
            currentTarget.select();
          }}
        />
      )}
    </div>
  );
}

async function share(work: Work): Promise<Shared> {
  const { source, settings } = work;
  const link = source.isHidden ? undefined : await toLink({ text: source.text, settings });
  if (!link) return { work, message: "This model is too long for a link. Download it instead." };
  try {
    await navigator.clipboard.writeText(link);
    return { work, link, message: "Copied. The link holds the whole model and its settings." };
  } catch {
    return { work, link, message: "Copy this link. It holds the whole model and its settings." };
  }
}

function toFile({ file, text }: Source): File {
  const extension = /^\s*\{/.test(text) ? "json" : /^ROWS\s*$/im.test(text) ? "mps" : "lp";
  return file ?? new File([text], `model.${extension}`);
}

function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}
