/** The user's work as text, for the browser's storage and for links. */
import { toSettings, type Settings } from "../run/settings";

export interface Stored {
  /** That of an example, or the name of a file. */
  title: string;
  text: string;
  settings: Settings;
}

const KEY = "pivotwise-playground";

/** Anyone can have written `json`, so only known fields of the right types are taken from it. */
export function parseStored(json: string): Stored {
  const { title, text, settings } = Object(JSON.parse(json)) as Record<string, unknown>;
  if (typeof text !== "string") throw new TypeError("It holds no model.");
  return { title: typeof title === "string" ? title : "", text, settings: toSettings(settings) };
}

export function restore(): Stored | undefined {
  try {
    return parseStored(localStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}

/** False if the storage is full or forbidden. What it held before then stays. */
export function store(stored: Stored): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(stored));
    return true;
  } catch {
    return false;
  }
}
