import { resolve } from 'node:path';
import ts from 'typescript';

const PRELUDE = `
import { Attribute, BaseSchema, Relation } from 'nest-japi';
import type { DataDocument, PatchBody, PostBody, QueryParams, Related } from 'nest-japi';
import { z } from 'zod';
import { Album } from './fixtures/music-store/entities.js';
import { ArtistSchema, InvoiceSchema, TrackSchema } from './fixtures/music-store/schemas.js';
import type { GadgetSchema } from './fixtures/workshop/schemas.js';
const validate = z.string();
declare const post: PostBody<InvoiceSchema>, patch: PatchBody<InvoiceSchema>, gadget: PatchBody<GadgetSchema>;
declare const one: DataDocument<InvoiceSchema>, many: DataDocument<TrackSchema[]>;
`;

const field = (declaration: string) => `class S extends BaseSchema<Album> { ${declaration} }`;
const query = (members: string) => `const query: QueryParams<TrackSchema> = { ${members} };`;

const ACCEPTED = [
  'const date: Date = post.data.attributes.invoiceDate;',
  'const id: string = post.data.relationships.customer.data.id;',
  'const ids = post.data.relationships.lines?.data.map(({ id }) => id);',
  'const date: string | undefined = one.data.attributes.invoiceDate;',
  'const name: string | undefined = many.data[0]?.attributes.name;',
  'const id: string | undefined = many.data[0]?.relationships?.album?.data?.id;',
  query("include: ['album.artist.albums'], sort: [{ field: 'album.title' }]"),
  query(
    "where: { $or: [{ bytes: { $lt: 9 } }, { playlists: { $some: { name: 'x' } } }], 'album.title': 'x', genre: null }",
  ),
  field("@Attribute({ validate, dataKey: 'title' }) heading!: string;"),
];

const REFUSED = [
  ['post.data.attributes.totl;', "Did you mean 'total'?"],
  ['post.data.attributes.customer;', "'customer' does not exist"],
  ['const total: string = patch.data.attributes.total;', "'undefined' is not assignable"],
  ['gadget.data.attributes.version;', "'version' does not exist"],
  ['const date: Date | undefined = one.data.attributes.invoiceDate;', "'string' is not assignable to type 'Date'"],
  [query("include: ['albun']"), `Did you mean '"album"'?`],
  [query("include: ['album.nope']"), 'is not assignable'],
  [query("sort: [{ field: 'nope' }]"), 'is not assignable'],
  [query('where: { nope: 1 }'), "'nope' does not exist"],
  [query('where: { name: { $gt: true } }'), 'is not assignable'],
  [field('@Attribute({ validate }) titel!: string;'), 'The entity has no property \\"titel\\"'],
  [field("@Attribute({ validate, dataKey: 'title' }) type!: string;"), 'JSON:API reserves the name'],
  [field('@Attribute({ validate }) artist!: Related<ArtistSchema>;'), 'Use @Relation'],
  [field('@Relation({ schema: () => TrackSchema }) tracks!: TrackSchema[];'), 'Set many: true'],
  [field('@Relation({ schema: () => ArtistSchema, many: true }) artist!: Related<ArtistSchema>;'), 'Remove many: true'],
] as const;

const snippets = [...ACCEPTED, ...REFUSED.map(([snippet]) => snippet)];
const errorsByLine = new Map<number, string>();
const errorsOf = (snippet: string) => errorsByLine.get(PRELUDE.split('\n').length - 1 + snippets.indexOf(snippet));

// One program for all of them, with a snippet on each line.
beforeAll(() => {
  const path = resolve('test/snippets.ts');
  const text = PRELUDE + snippets.map((snippet) => `{ ${snippet} }`).join('\n');
  const { config } = ts.readConfigFile('tsconfig.json', (name) => ts.sys.readFile(name));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  for (const { file, start = 0, messageText } of program.getSemanticDiagnostics(program.getSourceFile(path))) {
    errorsByLine.set(
      file?.getLineAndCharacterOfPosition(start).line ?? 0,
      ts.flattenDiagnosticMessageText(messageText, ' '),
    );
  }
}, 120_000);

test.each(ACCEPTED)('the compiler accepts %s', (snippet) => {
  expect(errorsOf(snippet)).toBeUndefined();
});

test.each(REFUSED)('the compiler refuses %s', (snippet, message) => {
  expect(errorsOf(snippet)).toContain(message);
});
