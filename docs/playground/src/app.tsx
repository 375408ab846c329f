import type { Model } from "pivotwise";
import type { VNode } from "preact";
import { Header } from "./header";
import { Sharing } from "./keeping/sharing";
import { useWork } from "./keeping/use-work";
import { Editor } from "./model/editor";
import { ModelPicker } from "./model/model-picker";
import { SyntaxHelp } from "./model/syntax-help";
import { useReading } from "./model/use-reading";
import { chooseApproach } from "./run/approach";
import { Controls } from "./run/controls";
import { useRun } from "./run/use-run";
import { formatCount } from "./views/format";
import { Views } from "./views/views";

export function App(): VNode {
  const { work, notice, openExample, openFile, edit, configure } = useWork();
  const { title, source, settings } = work;
  const reading = useReading(source);
  const run = useRun(source, settings);
  const model = run.state?.model ?? reading?.model;
  const approach = model && chooseApproach(settings, model);

  return (
    <>
      <Header current="Playground" />
      <main class="playground">
        <section class="card model" aria-label="Model and settings">
          <h1 class="unseen">Playground</h1>
          <ModelPicker title={title} text={source.text} onExample={openExample} onFile={openFile} />
          <Editor text={source.text} findings={reading?.findings} onEdit={edit} />
          <div class="row spread">
            <p class="note">
              {model ? describeSize(model) : reading ? "No model" : "Reading…"}
              {model && source.isHidden && ". The file is too large to show."}
            </p>
            <SyntaxHelp />
          </div>
          {notice && (
            <p class="notice" role="alert">
              {notice}
            </p>
          )}
          <Controls run={run} settings={settings} approach={approach} onSettings={configure} />
          <Sharing work={work} result={run.state?.progress?.result} />
        </section>
        <Views run={run} model={model} approach={approach} />
      </main>
    </>
  );
}

function describeSize({ cost, rowLower, matrix }: Model): string {
  return [
    formatCount(cost.length, "variable"),
    formatCount(rowLower.length, "constraint"),
    formatCount(matrix.value.length, "nonzero"),
  ].join(", ");
}
