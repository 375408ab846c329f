/** A user's project, which has installed the tarball of the root package and no other package of ours. */
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { checkout, writeFiles, type Sandbox } from "../packaging/sandbox";

/** Gives its folder. */
export async function createProject(
  sandbox: Sandbox,
  files: Record<string, string | Uint8Array>,
): Promise<string> {
  const folder = await sandbox.install("project", [await sandbox.pack(".")]);
  const types = "node_modules/@types";
  mkdirSync(join(folder, types), { recursive: true });
  symlinkSync(join(checkout, types, "node"), join(folder, types, "node"), "junction");
  return writeFiles(folder, files);
}

/** Gives a function that lists the strict compiler's errors in one of the files. */
export function createChecker(folder: string, files: string[]): (file: string) => string[] {
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    {
      strict: true,
      checkJs: true,
      noEmit: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      typeRoots: [join(folder, "node_modules/@types")],
      types: ["node"],
    },
  );
  return (file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(join(folder, file))!).map((error) => {
      const line = error.file?.getLineAndCharacterOfPosition(error.start!).line ?? 0;
      return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`;
    });
}
