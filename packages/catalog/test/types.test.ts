import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";

it("types keys and parameters", () => {
  const base = join(import.meta.dirname, "../../../tsconfig.base.json");
  const { config } = ts.readConfigFile(base, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const fixture = join(import.meta.dirname, "fixtures/types.ts");
  const program = ts.createProgram([fixture], { ...options, resolveJsonModule: true });
  const file = program.getSourceFile(fixture);
  expect(file).toBeDefined();
  const errors = ts.getPreEmitDiagnostics(program, file).map(({ start = 0, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
  expect(errors).toEqual([]);
});
