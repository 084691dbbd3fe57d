// Makes a module of each TypeScript example. A name that one leaves out comes from an earlier example on its page, or
// from `context.ts`.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import ts from 'typescript';

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const FOLDER = resolve('test/docs');
const FRAGMENTS = [
  [/^(override |@Get\()/, 'class Example extends AlbumResource {'],
  [/^@(Attribute|Relation)\(/, 'class Example extends BaseSchema<any> {'],
] as const;

const parse = (text: string) => ts.createSourceFile('example.ts', text, ts.ScriptTarget.Latest, true);

/** By file name, which holds the page and the line. */
export function examplesOf(page: string, text = readFileSync(page, 'utf8')): Map<string, string> {
  const context = parse(readFileSync(`${FOLDER}/context.ts`, 'utf8'));
  const homes = new Map(exportedBy(context).map((name) => [name, 'context']));
  const modules = new Map<string, string>();
  for (const { 1: code = '', index } of text.matchAll(/^```ts\n(.*?)^```$/gms)) {
    const name = `${basename(page, '.md')}-${text.slice(0, index).split('\n').length}`;
    const opening = FRAGMENTS.find(([start]) => start.test(code))?.[1];
    // Relative imports name files of the reader's app.
    const body = (opening ? `${opening}${code}}` : code).replace(/^import .* from '\..*$/gm, '');
    const source = parse(body);
    const declared = declaredBy(source);
    const borrowed = [...new Set(body.match(/\w+/g))].filter((word) => homes.has(word) && !declared.includes(word));
    const imports = borrowed.map((word) => `import { ${word} } from './${homes.get(word)}.js';`);
    const unexported = declared.filter((word) => !exportedBy(source).includes(word));
    modules.set(`${FOLDER}/${name}.ts`, `${imports.join('')}${body}\nexport { ${unexported.join()} };`);
    for (const word of declared.filter((each) => each !== 'AlbumResource')) homes.set(word, name);
  }
  return modules;
}

export function compileErrors(modules: ReadonlyMap<string, string>): string[] {
  const { config } = ts.readConfigFile('tsconfig.json', (path) => ts.sys.readFile(path));
  const project = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, resolve('.')).options;
  const lenient = {
    verbatimModuleSyntax: false,
    isolatedModules: false,
    noUnusedLocals: false,
    noUnusedParameters: false,
  };
  const options = { ...project, ...lenient };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => modules.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => modules.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...modules.keys()], options, host);
  return [...modules.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => `${basename(path)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
}

function declaredBy({ statements }: ts.SourceFile): string[] {
  return [...new Set(statements.flatMap(namesIn))];
}

function exportedBy({ statements }: ts.SourceFile): string[] {
  return statements.filter((statement) => /^(@[^]*?\n)?export /.test(statement.getText())).flatMap(namesIn);
}

function namesIn(node: ts.Node): string[] {
  const { name } = node as { name?: ts.Node };
  if (ts.isImportClause(node)) return [name, node.namedBindings].flatMap((each) => (each ? namesIn(each) : []));
  if (ts.isIdentifier(node)) return [node.text];
  if (name) return namesIn(name);
  if (ts.isImportDeclaration(node)) return node.importClause ? namesIn(node.importClause) : [];
  if (ts.isExportDeclaration(node)) return node.exportClause ? namesIn(node.exportClause) : [];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesIn);
  return ((node as { elements?: readonly ts.Node[] }).elements ?? []).flatMap(namesIn);
}
