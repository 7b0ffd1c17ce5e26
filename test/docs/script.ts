import ts from "typescript";

/**
 * Turns a `ts` example into the body of an async function of `load` and `expect`, in which
 * `// => value` and `// throws text` after a statement are assertions.
 */
export function toFunctionBody(text) {
  const file = ts.createSourceFile("example.tsx", text, ts.ScriptTarget.Latest, true);
  const statements = file.statements.map((statement) => {
    const code = statement.getText();
    if (ts.isImportDeclaration(statement)) return toLoad(statement);
    const [, kind, claim] = /^\s*\/\/ (=>|throws) (.*)/.exec(text.slice(statement.end)) ?? [];
    if (!kind) return code.replace(/^export (default )?/, "");
    if (kind === "throws") {
      return `await expect(async () => { await ${code} }).rejects.toThrow(${JSON.stringify(claim)});`;
    }
    if (!ts.isExpressionStatement(statement)) throw new Error(`"// =>" must follow an expression`);
    return `expect(${statement.expression.getText()}).toEqual(${claim});`;
  });
  const claims = text.match(/\/\/ (=>|throws) /g)?.length ?? 0;
  const checks = statements.filter((code) => /^(await )?expect\(/.test(code)).length;
  if (checks < claims) throw new Error("A claim must follow a top-level statement");
  const compilerOptions = { target: "es2022", jsx: "react", moduleDetection: "legacy" };
  const fileName = /<[A-Z]\w*[ />]|<\/\w+>/.test(text) ? "example.tsx" : "example.ts";
  const wrapped = `return (async () => {\n${statements.join("\n")}\n})();`;
  return ts.transpileModule(wrapped, { compilerOptions, fileName }).outputText;
}

function toLoad({ importClause, moduleSpecifier }) {
  if (!importClause || importClause.isTypeOnly) return "";
  const { name, namedBindings } = importClause;
  const source = `await load(${moduleSpecifier.getText()})`;
  if (namedBindings && ts.isNamespaceImport(namedBindings)) {
    return `var ${namedBindings.name.text} = ${source};`;
  }
  const names = (namedBindings?.elements ?? [])
    .filter((element) => !element.isTypeOnly)
    .map((element) => `${(element.propertyName ?? element.name).text}: ${element.name.text}`);
  return `var { ${[...(name ? [`default: ${name.text}`] : []), ...names].join(", ")} } = ${source};`;
}
