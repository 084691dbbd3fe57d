import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { MEDIA_TYPE, validateDocument } from 'nest-japi/document';
import { app } from './express-recipe.js';

let server: Server;

beforeAll(async () => {
  server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
});

afterAll(async () => {
  await once(server.close(), 'close');
});

async function call(path: string, body?: string, headers: Record<string, string> = {}) {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { 'content-type': MEDIA_TYPE, ...headers },
    body,
  });
  const document: any = await response.json();
  expect(response.headers.get('content-type')).toBe(MEDIA_TYPE);
  expect(validateDocument(document)).toEqual([]);
  return { status: response.status, location: response.headers.get('location') ?? '', document };
}

const note = (text: unknown, parent: object | null = null) =>
  JSON.stringify({ data: { type: 'notes', attributes: { text }, relationships: { parent: { data: parent } } } });

test('notes are created, fetched, paged and included', async () => {
  await call('/api/notes', note('First'));
  const { status, location } = await call('/api/notes', note('Second', { type: 'notes', id: '1' }));
  expect(status).toBe(201);
  expect((await call(`${location}?fields[notes]=text`)).document.data.attributes).toEqual({ text: 'Second' });

  const first = await call('/api/notes?include=parent&page[size]=1');
  expect((await call(first.document.links.next)).document).toMatchObject({
    meta: { total: 2 },
    links: { next: null },
    data: [{ id: '2' }],
    included: [{ id: '1', attributes: { text: 'First' } }],
  });
});

test.each<[number, string, Parameters<typeof call>]>([
  [400, 'invalid_include', ['/api/notes?include=parnt']],
  [400, 'invalid_page', ['/api/notes?page[size]=0']],
  [400, 'unsupported', ['/api/notes?sort=text']],
  [400, 'http_400', ['/api/notes', '{']],
  [404, 'no_note', ['/api/notes/9']],
  [404, 'no_note', ['/api/notes/%E0']],
  [406, 'not_acceptable', ['/api/notes', undefined, { accept: 'text/html' }]],
  [409, 'type_mismatch', ['/api/notes', '{"data":{"type":"people"}}']],
  [415, 'unsupported_media_type', ['/api/notes', '{}', { 'content-type': 'application/json' }]],
  [422, 'no_text', ['/api/notes', note(1)]],
])('%d %s', async (status, code, request) => {
  expect(await call(...request)).toMatchObject({ status, document: { errors: [{ code }] } });
});

test('the manual shows this recipe', () => {
  expect(readFileSync('docs/document.md', 'utf8')).toContain(readFileSync('test/document/express-recipe.ts', 'utf8'));
});
