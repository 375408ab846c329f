import { ModelError } from "../model/errors";
import { IN_CONSOLE, IN_FULL, IN_MESSAGES, type Detail } from "./linear-form";

/** The method by which Node's console shows an object. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Prints as algebra, and is never taken for a number. */
export abstract class Printed {
  abstract describe(detail: Detail): string;

  toString(): string {
    return this.describe(IN_FULL);
  }

  [INSPECT](): string {
    return this.describe(IN_CONSOLE);
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new ModelError(
      `A JavaScript operator cannot take ${this.describe(IN_MESSAGES)}. ` +
        "Use plus, minus, times, atMost, atLeast or equals; for its value, read(result); for text, String.",
    );
  }
}
