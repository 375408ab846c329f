/** The repository's manual, and the files that it links to. Each is fetched when it is opened. */
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import { PAGES } from "../header";

const TEXTS = byPath(
  import.meta.glob<string>(
    [
      "../../../../{README.md,LICENSE}",
      "../../../{*.md,api/*.md,examples/**}",
      "../../index.html",
      "../{model/inspector,run/use-run,run/watch-solve,roster/model,roster/watch-roster}.ts",
    ],
    { query: "?raw", import: "default" },
  ),
);
const IMAGES = byPath(
  import.meta.glob<string>("../../../*.{png,svg}", {
    query: "?url",
    import: "default",
    eager: true,
  }),
);

/** A page by its path in the repository. The path only picks one of the texts above, and is never markup. */
export async function loadPage(path: string): Promise<HTMLElement> {
  const article = document.createElement("article");
  const text = await TEXTS.get(path)?.();
  if (text === undefined || !path.endsWith(".md")) {
    const add = (tag: string, textContent: string) =>
      article.appendChild(Object.assign(document.createElement(tag), { textContent }));
    add("h1", text === undefined ? "The manual has no such page" : path);
    if (text !== undefined) add("pre", text);
    return article;
  }
  article.innerHTML = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (!("href" in token) || /^\w+:/.test(String(token.href))) return;
      const { pathname, hash } = resolve(String(token.href), path);
      const target = pathname.slice(1);
      token.href = IMAGES.get(target) ?? `${PAGES.Manual}?page=${target}${hash}`;
    },
  }).parse(text, { async: false });
  return article;
}

function resolve(reference: string, from: string): URL {
  return new URL(reference, `file:///${from}`);
}

function byPath<Value>(files: Record<string, Value>): Map<string, Value> {
  const toPath = (key: string) => resolve(key, "docs/playground/src/manual/").pathname.slice(1);
  return new Map(Object.entries(files).map(([key, value]) => [toPath(key), value]));
}
