import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateDocument, type ValidateOptions } from 'nest-japi/document';

const pointersIn = (document: unknown, options?: ValidateOptions) =>
  validateDocument(document, options).map(({ pointer }) => pointer);

const one = { type: 'a', id: '1' };
const two = { type: 'a', id: '2' };
const linkedTo = (data: unknown) => ({ relationships: { next: { data } } });

test.each<[string, unknown, ValidateOptions?]>([
  ['@ members anywhere', { '@a': 1, data: { ...one, '@b': 1, attributes: { '@c': 1 }, relationships: { '@d': 1 } } }],
  [
    'link objects, relative links and null',
    {
      meta: {},
      links: { self: { href: '../a', rel: 'self', hreflang: ['en-GB'], describedby: 'http://[::1]/s' }, next: null },
    },
  ],
  ['members of an applied extension', { 'atomic:results': [] }, { namespaces: ['atomic'] }],
  ['the error members of 1.1', { errors: [{ links: { type: '/t' }, source: { header: 'Accept' } }] }],
  [
    'local ids in a request',
    { data: { type: 'a', lid: 'x', ...linkedTo({ type: 'a', lid: 'x' }) } },
    { kind: 'create' },
  ],
  ['an identifier whose resource is included', { data: [one], included: [{ ...one, attributes: {} }] }],
  ['unlinked resources under a fieldset', { data: one, included: [two] }, { sparse: true }],
])('valid: %s', (_, document, options = {}) => {
  expect(validateDocument(document, options)).toEqual([]);
});

test.each<[string, unknown, string[]]>([
  ['no object', null, ['']],
  ['data with errors', { data: null, errors: [] }, ['']],
  ['an extension that is not applied', { meta: {}, 'atomic:results': [] }, ['/atomic:results']],
  ['several faults', { data: [{ type: 'a', id: 1 }, { id: '2' }] }, ['/data/0/id', '/data/1']],
  [
    'a local id in a response',
    { data: { ...one, ...linkedTo({ type: 'a', lid: 'x' }) } },
    ['/data/relationships/next/data'],
  ],
  [
    'one name for two fields',
    { data: { ...one, attributes: { next: 1 }, ...linkedTo(null) } },
    ['/data/relationships/next'],
  ],
  ['a resource twice', { data: { ...one, attributes: {} }, included: [one] }, ['/included/0']],
  ['a resource linked only by itself', { data: one, included: [{ ...two, ...linkedTo(two) }] }, ['/included/0']],
  [
    'links that are no URIs',
    { meta: {}, links: { self: '/a?page[size]=1', next: { href: '/', describedby: 'a b' } } },
    ['/links/self', '/links/next/describedby'],
  ],
  [
    'pages of a to-one',
    { data: { ...one, relationships: { r: { data: null, links: { self: '/', next: '/' } } } } },
    ['/data/relationships/r/links/next'],
  ],
  ['an empty error', { errors: [{}] }, ['/errors/0']],
  [
    'names of the prototype',
    JSON.parse('{"meta":{"__proto__":1,"a/b":1},"constructor":1}'),
    ['/meta/__proto__', '/meta/a~1b', '/constructor'],
  ],
])('invalid: %s', (_, document, pointers) => {
  expect(pointersIn(document)).toEqual(pointers);
});

// JSONAPI_DATA is a folder whose `schema-1.0` is `_schemas/1.0` of the repository json-api/json-api.
const data = process.env.JSONAPI_DATA;

(data ? describe : describe.skip)("the specification's test documents", () => {
  const VALID_SINCE_1_1 = ['response/invalid/links/link_must_be_valid_uri.json'];
  const KINDS = {
    'request/resource/create': 'create',
    'request/resource/update': 'update',
    'request/relationship': 'relationship',
  } as const;
  const folder = join(data ?? '', 'schema-1.0/tests');
  const files = data
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.json'))
    : [];
  const judge = (file: string) => {
    const document = JSON.parse(readFileSync(join(folder, file), 'utf8'));
    const kind = Object.entries(KINDS).find(([start]) => file.startsWith(start))?.[1];
    return { document, pointers: pointersIn(document, { kind }) };
  };

  test('the verdict is the same, except where 1.1 differs', () => {
    expect(files.length).toBeGreaterThan(80);
    const differing = files.filter((file) => judge(file).pointers.length > 0 !== file.includes('/invalid/'));
    expect(differing).toEqual(VALID_SINCE_1_1);
  });

  test('each fault is found where the document says it is', () => {
    const missed = files
      .filter((file) => file.includes('/invalid/') && !VALID_SINCE_1_1.includes(file))
      .flatMap((file) => {
        const { document, pointers } = judge(file);
        const faults: { source: { pointer: string } }[] = document.meta?.['errors-present-in-document'] ?? [];
        const places = faults.map(({ source }) => source.pointer.replace(/^\/$/, ''));
        return places
          .filter((place) => !pointers.some((pointer) => pointer.startsWith(place)))
          .map((place) => [file, place]);
      });
    expect(missed).toEqual([]);
  });

  test('each of the wrong error objects is found', () => {
    const { document, pointers } = judge('response/invalid/errors/invalid_error_objects.json');
    expect(new Set(pointers.map((pointer) => pointer.split('/')[2])).size).toBe(document.errors.length);
  });
});
