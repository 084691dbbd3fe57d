import { jest } from '@jest/globals';
import { EntityManager } from '@mikro-orm/core';
import { type CallHandler, type ExecutionContext, ForbiddenException, UseGuards } from '@nestjs/common';
import {
  BaseResource,
  type HookContext,
  IdempotencyRecord,
  type JsonApiOptions,
  type PostBody,
  Resource,
} from 'nest-japi';
import { from, lastValueFrom } from 'rxjs';
import type { Genre } from './fixtures/music-store/entities.js';
import { GenreSchema } from './fixtures/music-store/schemas.js';
import { type Answer, ATOMIC, identifier, MEDIA_TYPE, problemsOf, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { forgetResponses } from './support/response-check/watch.js';
import { type AppOptions, startApp, useApp } from './support/start-app.js';

const REUSED = ['422 idempotency_key_reused Idempotency-Key'];
const [PAST, FUTURE] = ['2001-01-01 00:00:00', '2999-01-01 00:00:00'];

const committed: string[] = [];

function logIn(context: ExecutionContext) {
  const request = context.switchToHttp().getRequest();
  const { 'x-user': id, 'x-subject': sub, 'x-banned': banned } = request.headers;
  if (id ?? sub) request.user = { id, sub };
  return !banned;
}

@Resource({ schemas: { schema: GenreSchema } })
@UseGuards({ canActivate: logIn })
class GenreResource extends BaseResource<string, GenreSchema> {
  override async postOne(body: PostBody<GenreSchema>) {
    const document = await super.postOne(body);
    if ((this.currentRequest() as any).headers['x-fail'] === 'override') throw new Error('After the write');
    return document;
  }

  override afterCreate(_: Genre, { request }: HookContext) {
    if (request.headers['x-fail'] === 'hook') throw new ForbiddenException();
  }

  override afterCommit({ name }: Genre) {
    committed.push(name);
  }
}

function useStore(idempotency: JsonApiOptions['idempotency'], options: Partial<AppOptions> = {}) {
  const api = useApp(() => {
    const store = musicStore({ GenreSchema: { resource: GenreResource } });
    const entities = [...store.entities, IdempotencyRecord];
    return { ...store, entities, root: { operations: true, idempotency }, ...options };
  });
  const sql = (text: string, ...values: unknown[]): Promise<any[]> => api.orm.em.getConnection().execute(text, values);
  // SQLite holds a time as milliseconds.
  const time = (text: string) => (process.env.TEST_DATABASE_URL ? text : Date.parse(`${text}Z`));
  return {
    api,
    sql,
    time,
    post: (name: string, key?: string, headers: object = {}, path = '/genres') =>
      api.send('POST', path, resourceDocument({ type: 'genres' }, { name }), { 'idempotency-key': key, ...headers }),
    perform: (operations: object[], key: string, headers: object = {}) =>
      api.perform(operations, { 'idempotency-key': key, ...headers }),
    count: async (name: string) => (await sql('select 1 from genre where name = ?', name)).length,
    records: async () => (await sql('select 1 from json_api_idempotency')).length,
  };
}

const add = (name: string) => ({ op: 'add', ...resourceDocument({ type: 'genres' }, { name }) });
const asSent = ({ status, headers: { date, ...headers }, text }: Answer) => ({ status, headers, text });

describe('with the defaults', () => {
  const { api, sql, time, post, perform, count, records } = useStore(true);

  test('a repeat gets the same status, headers and bytes, and nothing runs again', async () => {
    const name = `"Ünï" \\u0000 ? 🎷 '`;
    const first = await post(name, 'same');
    expect([first.status, first.headers.location]).toEqual([201, first.body.data.links.self]);
    await api.update(first.body.data, { name: 'Changed since' });
    const queries = await api.queriesOf(async () => {
      expect(asSent(await post(name, 'same'))).toEqual(asSent(first));
    });
    expect(queries).toEqual([expect.stringMatching(/^select .* from .json_api_idempotency/)]);
    expect(await count(name)).toBe(0);
  });

  test('afterCommit runs for the first request, and not for a repeat', async () => {
    await post('Announced', 'announced');
    await post('Announced', 'announced');
    expect(committed.filter((name) => name === 'Announced')).toHaveLength(1);
  });

  test('another key, or none, is another request', async () => {
    for (const key of ['one', 'One', 'two', undefined, undefined]) await post('Many', key);
    expect(await count('Many')).toBe(5);
  });

  test('repeats at the same moment apply once', async () => {
    const answers = await Promise.all(Array.from({ length: 12 }, () => post('Burst', 'burst')));
    expect(new Set(answers.map(({ status, text }) => `${status} ${text}`)).size).toBe(1);
    expect(await count('Burst')).toBe(1);
  });

  test('an answer of any size is kept', async () => {
    const tracks = Array.from({ length: 175 }, (_, index) => ref('tracks', index + 1));
    const body = resourceDocument({ type: 'playlists' }, { name: 'All' }, { tracks });
    const send = () => api.send('POST', '/playlists?include=tracks', body, { 'idempotency-key': 'large' });
    const { text } = await send();
    expect([text.length > 65_536, (await send()).text === text]).toEqual([true, true]);
  });

  test('a POST to a relationship is replayed as 204', async () => {
    const playlist = identifier(await api.create('playlists', { name: 'P' }));
    const [path, body] = [`/playlists/${playlist.id}/relationships/tracks`, { data: [ref('tracks', 1)] }];
    for (const method of ['POST', 'DELETE', 'POST'])
      await api.expecting(204, method, path, body, { 'idempotency-key': 'link' });
    expect(await api.ids(path)).toEqual([]);
  });

  test('other methods ignore the key', async () => {
    const before = await records();
    for (const name of ['A', 'B'])
      await api.expecting(200, 'PATCH', '/genres/1', resourceDocument(ref('genres', 1), { name }), {
        'idempotency-key': 'patch',
      });
    const { data } = await api.get('/genres/1', { 'idempotency-key': '' });
    expect([data.attributes.name, await records()]).toEqual(['B', before]);
  });

  test('another body, query or path with the key is 422', async () => {
    const first = await post('Mine', 'reused');
    const others = [
      await post('Other', 'reused'),
      await post('Mine', 'reused', {}, '/genres?include=tracks'),
      await post('Mine', 'reused', {}, '/artists'),
      await perform([add('Mine')], 'reused'),
    ];
    expect(others.map(problemsOf)).toEqual(Array(4).fill(REUSED));
    const spaced = JSON.stringify(resourceDocument({ type: 'genres' }, { name: 'Mine' }), null, 2);
    expect((await api.send('POST', '/genres', spaced, { 'idempotency-key': '"reused"' })).text).toBe(first.text);
    expect([await count('Mine'), await count('Other')]).toEqual([1, 0]);
  });

  test('a key has 1 to 255 characters', async () => {
    for (const key of ['', '""', 'k'.repeat(256)])
      expect(problemsOf(await post('Long', key))).toEqual(['400 invalid_header Idempotency-Key']);
    expect([(await post('Long', 'k'.repeat(255))).status, await count('Long')]).toEqual([201, 1]);
  });

  test.each([
    ['validation', '', {}, 422],
    ['a guard', 'Failed', { 'x-banned': 'yes' }, 403],
    ['negotiation', 'Failed', { accept: `${MEDIA_TYPE}; charset=utf-8` }, 406],
    ['a hook', 'Failed', { 'x-fail': 'hook' }, 403],
    ['an override, after the write', 'Failed', { 'x-fail': 'override' }, 500],
  ])(
    'a request that fails in %s leaves no row and no record, and its key is free',
    async (key, name, headers, status) => {
      const before = await records();
      expect((await post(name, key, headers)).status).toBe(status);
      expect([await count(name), await records(), committed.includes(name)]).toEqual([0, before, false]);
      expect((await post('Corrected', key)).status).toBe(201);
    },
  );

  test.each([
    ['users', { 'x-user': 'ann' }, { 'x-user': 'bob' }, 2],
    ['subjects', { 'x-subject': 'ann' }, { 'x-subject': 'bob' }, 2],
    ['tokens', { authorization: 'Bearer a' }, { authorization: 'Bearer b' }, 2],
    ['API keys', { 'x-api-key': 'a' }, { 'x-api-key': 'b' }, 2],
    ['cookies', { cookie: 'session=a' }, { cookie: 'session=b' }, 2],
    ['tokens of one user', { 'x-user': 'ann', authorization: 'a' }, { 'x-user': 'ann', authorization: 'b' }, 1],
    ['cookies beside one token', { authorization: 'a', cookie: 'a' }, { authorization: 'a', cookie: 'b' }, 1],
  ])('one key with two %s', async (name, first, second, callers) => {
    const ids = new Set<string>();
    for (const headers of [first, second, first, second]) ids.add((await post(name, name, headers)).body.data.id);
    expect([ids.size, await count(name)]).toEqual([callers, callers]);
  });

  test("a repeat passes the route's guards", async () => {
    await post('Guarded', 'guarded');
    expect((await post('Guarded', 'guarded', { 'x-banned': 'yes' })).status).toBe(403);
  });

  test('operations have one record, and are replayed whole without their own guards', async () => {
    const before = await records();
    const operations = [add('Batch'), add('Batch'), { op: 'remove', ref: ref('invoice-lines', 1) }];
    const first = await perform(operations, 'batch');
    expect([first.status, first.headers['content-type']]).toEqual([200, ATOMIC]);
    expect(asSent(await perform(operations, 'batch', { 'x-banned': 'yes' }))).toEqual(asSent(first));
    expect(problemsOf(await perform(operations.slice(1), 'batch'))).toEqual(REUSED);
    expect([await count('Batch'), await records()]).toEqual([2, before + 1]);
  });

  test('operations that fail leave no record', async () => {
    const before = await records();
    expect((await perform([add('Undone'), add('')], 'undone')).status).toBe(422);
    expect([await count('Undone'), await records()]).toEqual([0, before]);
    expect((await perform([add('Undone')], 'undone')).status).toBe(200);
  });

  // Apps hold such rows while they upgrade. If these tests fail, the format has changed: do not just edit the rows.
  describe('the stored format', () => {
    const insert = (...row: string[]) =>
      sql(
        'insert into json_api_idempotency (key_hash, fingerprint, answer, expires_at) values (?, ?, ?, ?)',
        ...row,
        time(FUTURE),
      );

    test("a user's create", async () => {
      await insert(
        '9816175e9ecee1ff0312f6cab48028677f13bea980d2770d0a79e95f2520004c',
        'af867b94b43523dff2341ae1c09afb81d83ef370051a28ab8fbb736deedfb1a9',
        String.raw`{"text":"{\"result\":{\"jsonapi\":{\"version\":\"1.1\"},\"data\":{\"type\":\"genres\",\"id\":\"900\",\"links\":{\"self\":\"/genres/900\"}}},\"state\":\"1.kept\"}"}`,
      );
      const body = '{"data":{"type":"genres","attributes":{"name":"Zouk"}}}';
      const { status, headers, text } = await api.send('POST', '/genres?dryRun=no', body, {
        'idempotency-key': 'stored',
        'x-user': 'ann',
      });
      expect([status, headers.location, headers['content-type'], text]).toEqual([
        201,
        '/genres/900',
        MEDIA_TYPE,
        '{"jsonapi":{"version":"1.1"},"data":{"type":"genres","id":"900","links":{"self":"/genres/900"}}}',
      ]);
      expect([headers.etag, await count('Zouk')]).toEqual([expect.stringContaining('1.kept'), 0]);
      forgetResponses(); // The row's resource has no attributes.
    });

    test("a token's operations", async () => {
      await insert(
        '7add92008212dfa9750c48957a449b55571e9025cc6d07e2693433f0022a3946',
        'dfb9459180167853ceed11a43a65c00077b0d834e73b737a3a055cfb82fc8562',
        String.raw`{"text":"[{\"meta\":{\"kept\":true}}]"}`,
      );
      const { status, body } = await perform([{ op: 'remove', href: '/genres/900' }], 'stored', {
        authorization: 'Bearer abc',
      });
      expect([status, body['atomic:results']]).toEqual([200, [{ meta: { kept: true } }]]);
    });
  });
});

describe.each([
  [true, 86_400],
  [{ lifetimeSeconds: 600 }, 600],
])('expiry with idempotency: %j', (idempotency, lifetime) => {
  const { sql, time, post, count, records } = useStore(idempotency);
  let now = Date.UTC(2030, 0, 1);
  const pass = (seconds: number) => (now += seconds * 1000);
  beforeEach(async () => {
    await sql('delete from json_api_idempotency');
    jest.spyOn(Date, 'now').mockImplementation(() => now);
    pass(3600);
  });
  afterEach(() => {
    jest.restoreAllMocks();
  });

  test('a key is remembered for its lifetime, and then free for any body', async () => {
    const { text } = await post('Early', 'aging');
    pass(lifetime - 1);
    expect((await post('Early', 'aging')).text).toBe(text);
    pass(1);
    const again = await post('Late', 'aging');
    expect((await post('Late', 'aging')).text).toBe(again.text);
    expect([await count('Early'), await count('Late'), await records()]).toEqual([1, 1, 1]);
  });

  test('a request with a key clears expired records, at most once a minute', async () => {
    await post('Kept', 'kept');
    await sql("insert into json_api_idempotency values ('old', 'old', null, ?)", time(PAST));
    pass(59);
    await post('Kept', 'kept');
    expect(await records()).toBe(2);
    pass(1);
    await post('Kept', 'kept');
    expect([await records(), await count('Kept')]).toEqual([1, 1]);
  });

  test('a backlog is cleared 500 records at a time', async () => {
    const rows = Array.from({ length: 700 }, (_, index) => [`old ${index}`, time(PAST)]);
    await sql(`insert into json_api_idempotency values ${rows.map(() => "(?, '', null, ?)").join()}`, ...rows.flat());
    await post('Backlog', 'backlog');
    expect(await records()).toBe(201);
    await post('Backlog', 'backlog');
    expect(await records()).toBe(1);
  });
});

describe('with a caller function', () => {
  const { post, count } = useStore({ caller: ({ request }) => Promise.resolve(request.headers['x-tenant']) });

  test('it alone says whose key it is', async () => {
    await post('Tenant', 'key', { 'x-tenant': 'a', 'x-user': 'ann' });
    await post('Tenant', 'key', { 'x-tenant': 'a', 'x-user': 'bob' });
    await post('Tenant', 'key', { 'x-tenant': 'b', 'x-user': 'ann' });
    expect(await count('Tenant')).toBe(2);
  });

  test('callers that it cannot name share no keys', async () => {
    expect([(await post('Nobody', 'key')).status, await count('Nobody')]).toEqual([500, 0]);
  });
});

describe('in a transaction that the app opens around each request', () => {
  const { post, count, records } = useStore(true, {
    setup: (app) =>
      app.useGlobalInterceptors({
        intercept: (context: ExecutionContext, next: CallHandler) =>
          from(
            app.get(EntityManager).transactional(async () => {
              const result = await lastValueFrom(next.handle());
              if (context.switchToHttp().getRequest().headers['x-fail']) throw new ForbiddenException();
              return result;
            }),
          ),
      }),
  });

  test('the record commits and rolls back with it', async () => {
    expect([(await post('Wrapped', 'key', { 'x-fail': 'late' })).status, await records()]).toEqual([403, 0]);
    const { text } = await post('Wrapped', 'key');
    expect([(await post('Wrapped', 'key')).text, await count('Wrapped')]).toEqual([text, 1]);
  });
});

describe('behind a middleware that rewrites the URL', () => {
  const { api, post } = useStore(true, {
    platform: 'express',
    unchecked: 'the paths are not those of the routes',
    setup: (app) =>
      app.use((request: any, _: unknown, next: () => void) => {
        request.url = request.url.replace('/styles', '/genres').replace('/batch', '/operations');
        next();
      }),
  });

  test('another body is still noticed', async () => {
    expect((await post('First', 'key', {}, '/styles')).status).toBe(201);
    expect(problemsOf(await post('Second', 'key', {}, '/styles'))).toEqual(REUSED);
    const perform = (name: string) => api.perform([add(name)], { 'idempotency-key': 'batch' }, '/batch');
    expect((await perform('First')).status).toBe(200);
    expect(problemsOf(await perform('Second'))).toEqual(REUSED);
  });
});

describe('when it is off', () => {
  const { post, count, records } = useStore(false);

  test('the header is ignored', async () => {
    for (const key of ['key', 'key', '']) await post('Twice', key);
    expect([await count('Twice'), await records()]).toEqual([3, 0]);
  });
});

test('the app does not start without the entity', async () => {
  await expect(startApp({ ...musicStore(), root: { idempotency: true } })).rejects.toThrow(
    'idempotency needs IdempotencyRecord',
  );
});
