import { defineSchema, type PostBody, readSchemas } from 'nest-japi';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { Album } from './fixtures/music-store/entities.js';
import { ArtistSchema } from './fixtures/music-store/schemas.js';
import { problemsOf, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { startApp, useApp } from './support/start-app.js';

const folder = mkdtempSync(join(tmpdir(), 'schemas-'));
const read = (name: string, content: string | Buffer) => {
  writeFileSync(join(folder, name), content);
  return readSchemas(join(folder, name));
};

afterAll(() => {
  rmSync(folder, { recursive: true });
});

const Albums = defineSchema({
  jsonapiType: 'albums',
  entity: Album,
  attributes: { title: { validate: z.string().min(1) } },
  relationships: { artist: { schema: () => ArtistSchema, required: true }, tracks: { schema: 'tracks', many: true } },
});

const YAML = `
- jsonapiType: employees
  entity: Employee
  attributes:
    firstName: { type: string, minLength: 2, pattern: '^\\p{Lu}' }
    lastName: { type: string, default: Doe }
    jobTitle: { type: string, enum: [Clerk, Maître], nullable: true, dataKey: title }
    hireDate: { type: datetime, default: 2021-04-03 }
  relationships:
    manager: { schema: employees, dataKey: reportsTo }
`;

describe('defined schemas', () => {
  const api = useApp(() =>
    musicStore({
      AlbumSchema: { schemas: { schema: Albums } },
      EmployeeSchema: { schemas: { schema: read('api.yaml', YAML)[0] as any } },
    }),
  );

  test('give the documents that decorators give, and are typed alike', async () => {
    const decorated = await startApp(musicStore());
    const path = '/albums?include=artist,tracks&filter[artist.name][ne]=x';
    expect(await api.get(path)).toEqual(await decorated.get(path).finally(decorated.close));

    type Body = PostBody<InstanceType<typeof Albums>>['data'];
    const attributes: Body['attributes'] = { title: 'Typed' };
    // @ts-expect-error: a title is text
    const wrong: Body['attributes'] = { title: 7 };
    expect((await api.create('albums', attributes, { artist: ref('artists', 1) })).attributes).toEqual(attributes);
    await api.expecting(
      422,
      'POST',
      '/albums',
      resourceDocument({ type: 'albums' }, wrong, { artist: ref('artists', 1) }),
    );
  });

  test('from a file apply their defaults and links', async () => {
    const created = await api.create(
      'employees',
      { firstName: 'Émile', jobTitle: 'Maître' },
      { manager: ref('employees', 1) },
    );
    expect(created.attributes).toEqual({
      firstName: 'Émile',
      lastName: 'Doe',
      jobTitle: 'Maître',
      hireDate: '2021-04-03T00:00:00.000Z',
    });
    expect(created.relationships.manager.data).toEqual(ref('employees', 1));
  });

  test('from a file validate', async () => {
    const body = resourceDocument(
      { type: 'employees' },
      { firstName: 'emile', jobTitle: 'Cook', hireDate: '03/04/2021' },
    );
    expect(problemsOf(await api.send('POST', '/employees', body))).toEqual(
      ['firstName', 'jobTitle', 'hireDate'].map((name) => `422 invalid_value /data/attributes/${name}`),
    );
  });
});

const JSON_TEXT = JSON.stringify({ jsonapiType: 'cafés', attributes: { name: { type: 'string' } } }, undefined, 2);

describe.each([
  ['api.json', JSON_TEXT],
  ['api.YML', 'jsonapiType: cafés\nattributes:\n  name: { type: string }\n'],
])('%s', (name, text) => {
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['UTF-16, as PowerShell writes it', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('is read with %s', (_, bytes) => {
    expect(read(name, bytes).map((schema) => schema.name)).toEqual(['cafés']);
  });

  test('in a legacy code page is refused by name', () => {
    expect(() => read(name, Buffer.from(text, 'latin1'))).toThrow(/api\.\w+: .*legacy code page/);
  });
});

test.each([
  ['{ type: string, writeonly: true }', 'things.a: there is no option "writeonly" here. Did you mean "writeOnly"?'],
  ['{ type: string, writeOnly: yes }', 'things.a: writeOnly is "yes". Expected boolean'],
  ['{ type: text }', 'things.a: type is "text"'],
  ['{ type: string, maxLength: "1,000" }', 'things.a: maxLength is "1,000"'],
  ['{ type: boolean, minimum: 1 }', 'there is no option "minimum"'],
  ['{ type: string, pattern: "(" }', 'things.a: pattern: Invalid regular expression'],
  ['{ type: datetime, default: 03/04/2021 }', 'the default "03/04/2021" is no valid datetime. Write it as ISO 8601'],
  ['{ type: decimal, default: 9.50 }', 'the default 9.5 is no valid decimal'],
  ['string', 'things.a: expected an object of options'],
])('the attribute %s is refused', (attribute, message) => {
  expect(() => read('bad.yaml', `jsonapiType: things\nattributes:\n  a: ${attribute}`)).toThrow(message);
});

test('broken JSON is refused with its place', () => {
  expect(() => read('bad.json', '{\r\n  "jsonapiType": things\r\n}')).toThrow('not valid JSON at line 2, column 19');
});
