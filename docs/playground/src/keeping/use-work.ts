import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { fromEvent, startWith } from "rxjs";
import { EXAMPLES, type Example } from "../examples";
import { fromFile, fromText, type Source } from "../model/source";
import { DEFAULT_SETTINGS, type Settings } from "../run/settings";
import { fromLink, isLink } from "./link";
import { restore, store, type Stored } from "./stored";

export interface Work {
  title: string;
  source: Source;
  settings: Settings;
  /** Only the user's own changes are stored, so that to look at a link loses nothing. */
  isChanged?: boolean;
}

export interface Workbench {
  work: Work;
  /** Why the work could not be opened or kept. */
  notice: string;
  openExample: (example: Example) => void;
  openFile: (file: File) => void;
  edit: (text: string) => void;
  configure: (settings: Settings) => void;
}

const NOT_KEPT = "The browser cannot store this model, so a reload would lose it. Download it.";
const DAMAGED_LINK = "This link is cut short or damaged, so its model was not opened.";

/** The model and the settings. They come from the page's link, or else from the last visit. */
export function useWork(): Workbench {
  const [work, setWork] = useState(() => toWork(restore() ?? fromExample(EXAMPLES[0])));
  const [notice, setNotice] = useState("");
  /** A file or link that is still being unpacked must not replace a later choice. */
  const awaited = useRef<Promise<Work> | null>(null);

  const change = (part: Partial<Work>) => {
    awaited.current = null;
    setWork((earlier) => ({ ...earlier, ...part, isChanged: true }));
  };
  const openLater = async (opening: Promise<Work>) => {
    awaited.current = opening;
    const opened = await opening;
    if (awaited.current === opening) setWork(opened);
  };

  useEffect(() => {
    const subscription = fromEvent(window, "hashchange")
      .pipe(startWith(null))
      .subscribe(() => {
        if (!isLink(location.hash)) return;
        setNotice("");
        openLater(fromLink(location.hash).then(toWork)).catch(setNotice.bind(null, DAMAGED_LINK));
      });
    return subscription.unsubscribe.bind(subscription);
  }, []);

  useLayoutEffect(() => {
    const { title, source, settings, isChanged } = work;
    if (!isChanged) return;
    // Otherwise a reload would open the link again.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    setNotice(!source.isHidden && store({ title, text: source.text, settings }) ? "" : NOT_KEPT);
  }, [work]);

  return {
    work,
    notice,
    openExample: (example) => {
      change(toWork(fromExample(example)));
    },
    openFile: (file) => {
      const fresh = { title: file.name, settings: { ...DEFAULT_SETTINGS }, isChanged: true };
      void openLater(fromFile(file).then((source) => ({ ...fresh, source })));
    },
    edit: (text) => {
      change({ source: { ...fromText(text), isTyped: true } });
    },
    configure: (settings) => {
      change({ settings });
    },
  };
}

function fromExample({ title, text, settings }: Example): Stored {
  return { title, text, settings: { ...DEFAULT_SETTINGS, ...settings } };
}

function toWork({ title, text, settings }: Stored): Work {
  return { title, source: fromText(text), settings };
}
