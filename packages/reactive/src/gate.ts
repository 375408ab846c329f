import { checkChoice } from "@pivotwise/core/internal";

const COMMANDS = ["pause", "step", "resume"] as const;

/** `"step"` lets one more pivot through and then pauses. `"pause"` also forgets unused steps. */
export type Command = (typeof COMMANDS)[number];

/** Holds pivots back until commands let them through. It starts paused. */
export class Gate {
  /** How many more pivots may pass: `Infinity` while running. */
  private allowance = 0;
  private commandsEnded = false;
  private isReleased = false;
  private wake: (() => void) | undefined = undefined;

  command(command: Command): void {
    checkChoice("control", command, COMMANDS);
    if (this.isReleased) return;
    if (command === "pause") this.allowance = 0;
    else if (command === "resume") this.allowance = Infinity;
    else this.allowance = this.allowance === Infinity ? 1 : this.allowance + 1;
    this.wake?.();
  }

  /** Lets every pivot pass from now on, whatever the commands. */
  release(): void {
    this.command("resume");
    this.isReleased = true;
  }

  endCommands(): void {
    this.commandsEnded = true;
    this.wake?.();
  }

  /** Calls `onPass` as soon as a pivot may pass, or `onShut` if none ever will. */
  async admit(onPass: () => void, onShut: () => void): Promise<void> {
    while (this.allowance === 0 && !this.commandsEnded) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    if (this.allowance === 0) {
      onShut();
    } else {
      this.allowance--;
      onPass();
    }
  }
}
