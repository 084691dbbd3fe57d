import { execFile } from 'node:child_process';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import { documentOf } from './document.js';

const VERSIONS = ['3.0.0', '3.1.0'];

// Text, because the types that it imports exist only while this test runs.
const program = (version: string) => `
import createClient from 'openapi-fetch';
import type { paths } from './api-${version}.js';

export async function run(baseUrl: string, id: string) {
  const client = createClient<paths>({ baseUrl, headers: { 'Content-Type': 'application/vnd.api+json' } });
  const list = await client.GET('/tracks', { params: { query: { 'filter[album]': '2', include: 'album', 'page[size]': 3 } } });
  const albums = list.data?.data.map((track) => track.relationships?.album?.data?.id);
  const titles = list.data?.included?.map((each) => (each.type === 'albums' ? each.attributes.title : undefined));

  const params = { path: { id } };
  const changed = await client.PATCH('/tracks/{id}', {
    params,
    body: { data: { type: 'tracks', id, attributes: { composer: null }, relationships: { genre: { data: null } } } },
  });
  const refused = await client.GET('/tracks', { params: { query: { sort: 'nothing' } } });

  void (() => {
    // @ts-expect-error A name cannot be null.
    void client.PATCH('/tracks/{id}', { params, body: { data: { type: 'tracks', id, attributes: { name: null } } } });
    // @ts-expect-error A create needs the required fields.
    void client.POST('/tracks', { body: { data: { type: 'tracks', attributes: { name: 'A' } } } });
    // @ts-expect-error A track needs its media type.
    void client.PATCH('/tracks/{id}/relationships/mediaType', { params, body: { data: null } });
    // @ts-expect-error Null is the only thing besides an identifier.
    void client.PATCH('/tracks/{id}/relationships/genre', { params, body: { data: {} } });
    // @ts-expect-error A composer may be null.
    changed.data?.data.attributes.composer satisfies string | undefined;
  });
  return { albums, titles, changed: changed.data?.data, code: refused.error?.errors[0]?.code };
}`;

const api = useApp(() => ({ ...musicStore(), root: { operations: true, index: true } }));
let folder: string;

async function node(...parameters: string[]) {
  const running = promisify(execFile)(process.execPath, parameters, { cwd: folder });
  const { stdout } = await running.catch((error: unknown) => {
    throw new Error(`${String(error)}\n${(error as { stdout: string }).stdout}`);
  });
  return stdout;
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'generated-client-'));
  await symlink(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  await writeFile(join(folder, 'package.json'), '{"type":"module"}');
  for (const version of VERSIONS) {
    await writeFile(join(folder, 'api.json'), JSON.stringify(documentOf(api.app, {}, version)));
    await writeFile(join(folder, `client-${version}.ts`), program(version));
    await node(
      'node_modules/openapi-typescript/bin/cli.js',
      'api.json',
      '--default-non-nullable=false',
      '-o',
      `api-${version}.ts`,
    );
  }
  const options = ['--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023'];
  await node('node_modules/typescript/bin/tsc', ...options, ...VERSIONS.map((version) => `client-${version}.ts`));
}, 180_000);
afterAll(() => rm(folder, { recursive: true }));

test.each(VERSIONS)('a client generated from OpenAPI %s filters and sends a partial PATCH', async (version) => {
  const id = String(VERSIONS.indexOf(version) + 1);
  const before = await api.update({ type: 'tracks', id }, { composer: 'Someone' }, { genre: { type: 'genres', id } });
  const call = `run(${JSON.stringify(await api.app.getUrl())}, '${id}')`;
  const script = `import { run } from './client-${version}.js'; console.log(JSON.stringify(await ${call}))`;
  const { albums, titles, changed, code } = JSON.parse(await node('--input-type=module', '-e', script));

  expect(albums).toEqual(['2', '2', '2']);
  expect(titles).toEqual([(await api.get('/albums/2')).data.attributes.title]);
  expect(changed.attributes).toEqual({ ...before.attributes, composer: null });
  expect(changed.relationships).toEqual({
    ...before.relationships,
    genre: { ...before.relationships.genre, data: null },
  });
  expect(code).toBe('invalid_sort');
});
