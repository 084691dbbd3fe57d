// Prints what declaration files export, and every declaration of ours that those refer to. Comments, private members
// and file names are left out, so that only a change that a user could notice changes the text.
import { relative } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Markdown with a section for each `{ name, file }`. Declarations under `folder` are ours. */
export function describeEntryPoints(entryPoints, folder) {
  const options = { module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram(
    entryPoints.map(({ file }) => file),
    options,
  );
  const isOurs = (node) => !relative(folder, node.getSourceFile().fileName).startsWith('..');
  const sections = entryPoints.map(({ name, file }) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} is missing. Run \`pnpm build\` first.`);
    return `## ${name}\n\n\`\`\`ts\n${describe(source, program.getTypeChecker(), isOurs)}\n\`\`\`\n`;
  });
  return sections.join('\n');
}

function describe(source, checker, isOurs) {
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  const reached = new Set(exported.map(resolve));
  const statementsOf = (symbol) => (symbol.declarations ?? []).filter(isOurs).flatMap(topLevelStatement);
  const imports = new Set();

  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) {
      const statement = ts.findAncestor(symbol.declarations?.[0], ts.isImportDeclaration);
      const from = statement?.moduleSpecifier.text;
      if (from && !from.startsWith('.')) imports.add(`import { ${symbol.name} } from '${from}';`);
      else reached.add(resolve(symbol));
    }
    ts.forEachChild(node, visit);
  };
  // A set's iteration takes in what is added meanwhile.
  for (const symbol of reached) statementsOf(symbol).forEach(visit);

  const names = exported.map((symbol) => {
    const target = resolve(symbol);
    const isValue = target.flags & ts.SymbolFlags.Value && !symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
    const alias = target.name === symbol.name ? '' : `${target.name} as `;
    return `export ${isValue ? '' : 'type '}{ ${alias}${symbol.name} };`;
  });
  const declarations = [...reached]
    .map((symbol) => `${symbol.name} \0${statementsOf(symbol).map(print).join('\n')}`)
    .sort()
    .map((keyed) => keyed.split('\0')[1]);
  const blocks = [[...imports].sort().join('\n'), names.sort().join('\n'), ...declarations];
  return blocks.filter(Boolean).join('\n\n');
}

function topLevelStatement(declaration) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return statement.parent && ts.isSourceFile(statement.parent) ? [statement] : [];
}

function print(statement) {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ *(private (?!constructor)|#private).*\n/gm, '')
    .replace(/import\("\.[^"]*"\)\./g, '');
}
