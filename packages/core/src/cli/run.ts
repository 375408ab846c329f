import { version } from "../../package.json";
import { ModelError, OptionError } from "../model/errors";
import { printable, quote, suggest } from "../model/messages";
import type { Command } from "./command";
import { convertCommand } from "./convert-command";
import { EXIT, InputError, type Exit } from "./exit-codes";
import { parseArguments } from "./flags";
import { commandHelp, generalHelp, usage } from "./help";
import { solveCommand } from "./solve-command";
import type { Terminal } from "./terminal";
import { verifyCommand } from "./verify-command";

const COMMANDS = new Map<string, Command>([
  ["solve", solveCommand],
  ["verify", verifyCommand],
  ["convert", convertCommand],
]);

/** Runs one command line and returns its exit code. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    return EXIT[await dispatch(args, terminal)].code;
  } catch (error) {
    if (
      error instanceof InputError ||
      error instanceof ModelError ||
      error instanceof OptionError
    ) {
      terminal.note(
        `pivotwise: ${error instanceof InputError ? error.message : inFlags(error.message)}\n`,
      );
      return EXIT.badInput.code;
    }
    const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
    terminal.note(`pivotwise: internal error\n${trace.split("\n").map(printable).join("\n")}\n`);
    return EXIT.fault.code;
  }
}

/** The library speaks of `Option "pivotRule"` and `Set "relax"`. Here they are flags. */
function inFlags(message: string): string {
  return message.replace(/(^Option|\. Set) "(\w+)"/, (_, lead: string, option: string) => {
    const flag = `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    return lead === "Option" ? flag : `. Pass ${flag}`;
  });
}

async function dispatch(args: string[], terminal: Terminal): Promise<Exit> {
  if (args.length === 0) {
    terminal.note(generalHelp(COMMANDS));
    return "badInput";
  }
  const [name, ...rest] = args;
  if (name === "--version" || name === "-v") {
    terminal.print(`${version}\n`);
    return "success";
  }
  if (name === "help" || args.includes("--help") || args.includes("-h")) {
    const topic = name === "help" ? rest[0] : name;
    const command = COMMANDS.get(topic);
    terminal.print(command ? commandHelp(topic, command) : generalHelp(COMMANDS));
    return "success";
  }
  const command = COMMANDS.get(name);
  if (!command && (name === "-" || /^[^-].*[./\\]/.test(name)))
    return dispatch(["solve", ...args], terminal);
  if (!command) {
    throw new InputError(`Unknown command ${quote(name)}. ${suggest(name, [...COMMANDS.keys()])}`);
  }
  const { operands, flags } = parseArguments(rest, command.flags);
  if (operands.length !== command.operands.length) {
    const fault =
      operands.length < command.operands.length
        ? `${command.operands[operands.length]} is missing`
        : `${quote(operands[command.operands.length])} is one argument too many`;
    throw new InputError(`${fault}. Usage: ${usage(name, command)}`);
  }
  return command.run(operands, flags, terminal);
}
