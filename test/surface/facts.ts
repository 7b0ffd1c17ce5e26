// Built declarations as one line for each thing that a program may rely on, so that an addition
// never changes a line: a member, a parameter, a result, one type of a union.
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });

function print(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  // The bundler numbers names that clash.
  return text.replace(/\s+/g, " ").replace(/\$\d+\b/g, "");
}

const isOptional = (parameter) =>
  parameter.questionToken || parameter.initializer || parameter.dotDotDotToken;

function factsOfCall(label, { typeParameters = [], parameters, type }) {
  return [
    ...typeParameters.map((parameter, i) => `${label} type parameter ${i}: ${print(parameter)}`),
    `${label} requires ${parameters.filter((parameter) => !isOptional(parameter)).length}`,
    ...parameters.flatMap((parameter, i) => factsOfType(`${label} parameter ${i}`, parameter.type)),
    ...factsOfType(`${label} returns`, type),
  ];
}

function factsOfType(label, type) {
  if (!type) return [label];
  return (ts.isUnionTypeNode(type) ? type.types : [type]).map((one) => `${label}: ${print(one)}`);
}

function factsOfMember(owner, member) {
  if (member.name && ts.isPrivateIdentifier(member.name)) return [];
  const label = `${owner}.${member.name ? print(member.name) : "()"}`;
  if (member.parameters) return factsOfCall(label, member);
  return factsOfType(label + (member.questionToken ? "?" : ""), member.type);
}

function factsOf(name, node) {
  if (ts.isFunctionDeclaration(node)) return factsOfCall(name, node);
  if (ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node)) {
    return factsOfType(name, node.type ?? node.initializer);
  }
  return [
    name,
    ...(node.typeParameters ?? []).map((one, i) => `${name} type parameter ${i}: ${print(one)}`),
    ...(node.heritageClauses ?? []).flatMap(({ types }) =>
      types.map((type) => `${name} extends ${print(type)}`),
    ),
    ...(node.members ?? []).flatMap((member) => factsOfMember(name, member)),
  ];
}

/** The facts of each entry point, given as `[subpath, declaration file]`. */
export function surfaceOf(entries) {
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] };
  const files = entries.map(([, file]) => file);
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const facts = entries.flatMap(([subpath, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return checker.getExportsOfModule(module).flatMap((symbol) => {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const name = `${subpath} ${symbol.name}`;
      const own = (target.declarations ?? []).filter(
        (node) => !node.getSourceFile().fileName.includes("node_modules"),
      );
      return [name, ...own.flatMap((node) => factsOf(name, node))];
    });
  });
  return [...new Set(facts)].sort();
}
