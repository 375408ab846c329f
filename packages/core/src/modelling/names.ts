/** Keeps the names of the variables, or of the rows, apart. */
import { refuse } from "../model/check-values";
import { ModelError } from "../model/errors";
import { quote } from "../model/messages";

interface Named {
  readonly name: string;
}

/**
 * Two declarations can share a name only if they share a *stem*, the text before the first parenthesis. So the
 * members of a family are not hashed until a second declaration has their stem.
 */
export class Names {
  private readonly byStem = new Map<string, Set<string> | (() => string[])>();

  constructor(private readonly noun: "variable" | "constraint") {}

  check(name: unknown): string {
    if (typeof name === "string" && name !== "") return name;
    return refuse(`The name of a ${this.noun}`, "a string that is not empty", name);
  }

  /** Takes a name and those of its family's members, or throws and takes none. */
  claim(name: string, members: readonly Named[] = []): void {
    const [stem] = name.split("(", 1);
    const list = () => [name, ...members.map((member) => member.name)];
    const earlier = this.byStem.get(stem);
    if (!earlier) {
      this.byStem.set(stem, list);
      return;
    }
    const taken = earlier instanceof Set ? earlier : new Set(earlier());
    const names = list();
    const repeated = names.find((each) => taken.has(each));
    if (repeated !== undefined)
      throw new ModelError(`There is already a ${this.noun} ${quote(repeated)}.`);
    for (const each of names) taken.add(each);
    this.byStem.set(stem, taken);
  }

  /** Underscores with which no name begins. */
  freePrefix(): string {
    let most = 0;
    for (const stem of this.byStem.keys()) most = Math.max(most, `${stem} `.search(/[^_]/));
    return "_".repeat(most + 1);
  }
}
