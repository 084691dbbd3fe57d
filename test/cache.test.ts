import { EntityManager, RequestContext } from '@mikro-orm/core';
import { type CanActivate, Injectable, UseGuards } from '@nestjs/common';
import Keyv from 'keyv';
import { BaseResource, JsonApiCache, type Policy, type PolicyContext, Resource } from 'nest-japi';
import { Album, Artist, Invoice } from './fixtures/music-store/entities.js';
import { ArtistSchema } from './fixtures/music-store/schemas.js';
import { data, reset, shops } from './sources/fixture.js';
import { idsOf, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { startApp, useApp } from './support/start-app.js';

@Injectable()
class DoorGuard implements CanActivate {
  canActivate(context: any) {
    const { headers } = context.switchToHttp().getRequest();
    const em = RequestContext.getEntityManager();
    if (headers['x-only']) em?.addFilter({ name: 'only', cond: { id: Number(headers['x-only']) }, entity: [Artist] });
    return !headers['x-stranger'];
  }
}

@Resource({
  schemas: { schema: ArtistSchema },
  cache: true,
  meta: ({ request }) => ({ for: request.headers['x-user'] }),
})
@UseGuards(DoorGuard)
class ArtistResource extends BaseResource {}

@Injectable()
class InvoicePolicy implements Policy<Invoice> {
  scope({ request: { headers } }: PolicyContext) {
    if (headers['x-pattern']) return { billingCountry: new RegExp(headers['x-pattern']) };
    return headers['x-name'] ? { customer: { lastName: headers['x-name'] } } : undefined;
  }

  hiddenFields({ request: { headers } }: PolicyContext) {
    return headers['x-hide'] ? [headers['x-hide']] : [];
  }
}

describe('in memory', () => {
  const api = useApp(() => ({
    ...musicStore({
      ArtistSchema: { resource: ArtistResource },
      AlbumSchema: { cache: true, filters: { mine: (_, { request }) => ({ id: request.headers['x-user'] }) } },
      PlaylistSchema: { cache: true },
      GenreSchema: { cache: { lifetimeSeconds: 5 } },
      InvoiceSchema: { cache: true, policy: InvoicePolicy },
    }),
    root: { operations: true },
  }));
  const isCached = async (path: string, headers?: Record<string, string>) =>
    (await api.queriesOf(() => api.get(path, headers))).length === 0;
  const warm = async (path: string, headers?: Record<string, string>) => {
    const document = await api.get(path, headers);
    expect(await isCached(path, headers)).toBe(true);
    return document;
  };

  test.each([
    '/albums?include=tracks&sort=-title',
    '/albums/1',
    '/albums/1/tracks?page[after]=',
    '/albums/1/relationships/artist',
  ])('%s is answered again with no query, and with the same bytes and ETag', async (path) => {
    const first = await api.send('GET', path);
    expect(await isCached(path)).toBe(true);
    const second = await api.send('GET', path);
    expect([second.text, second.headers.etag, second.headers['content-type']]).toEqual([
      first.text,
      first.headers.etag,
      first.headers['content-type'],
    ]);
  });

  test('a resource without the option is read each time', async () => {
    await api.get('/tracks/1');
    expect(await isCached('/tracks/1')).toBe(false);
  });

  test.each([
    ['/albums/2?include=artist', false],
    ['/albums?filter[artist.name]=Renamed', false],
    ['/albums?sort=artist.name', false],
    ['/artists', false],
    ['/playlists', true],
    ['/genres/1?include=tracks', true],
  ])('after a write to an artist, %s is still cached: %s', async (path, isKept) => {
    await warm(path);
    await api.update(ref('artists', 2), { name: `Renamed ${path}` });
    expect(await isCached(path)).toBe(isKept);
  });

  test('a change of link rows, from the other side, shows at once', async () => {
    const playlist = await api.create('playlists', { name: 'Empty' });
    const path = `/playlists/${playlist.id}/tracks`;
    await warm(path);
    await api.expecting(204, 'POST', '/tracks/1/relationships/playlists', { data: [ref('playlists', playlist.id)] });
    expect(await api.ids(path)).toEqual(['1']);
  });

  test('operations invalidate when they commit, and not when they fail', async () => {
    const perform = (...operations: object[]) => api.perform(operations);
    const rename = { op: 'update', ...resourceDocument(ref('albums', 3), { title: 'Batched' }) };
    await warm('/albums/3');
    await perform(rename, { op: 'remove', ref: ref('albums', 999) });
    expect(await isCached('/albums/3')).toBe(true);
    await perform(rename);
    expect((await api.get('/albums/3')).data.attributes.title).toBe('Batched');
  });

  test("the app's own flush invalidates, and raw SQL needs JsonApiCache", async () => {
    const title = async () => (await api.get('/albums/4')).data.attributes.title;
    const em = api.app.get(EntityManager).fork();
    await warm('/albums/4');
    (await em.findOneOrFail(Album, 4)).title = 'Flushed';
    await em.flush();
    expect(await title()).toBe('Flushed');
    await em.nativeUpdate(Album, 4, { title: 'Raw' });
    expect(await title()).toBe('Flushed');
    await api.app.get(JsonApiCache).invalidate('albums');
    expect(await title()).toBe('Raw');
    await expect(api.app.get(JsonApiCache).invalidate('album')).rejects.toThrow('Did you mean "albums"?');
  });

  test('an entry ends with its lifetime', async () => {
    await warm('/genres/2');
    const { now } = Date;
    Date.now = () => now() + 6000;
    expect(await isCached('/genres/2').finally(() => (Date.now = now))).toBe(false);
  });

  test('guards run on a hit, and meta is made for each request', async () => {
    await warm('/artists/1', { 'x-user': 'ann' });
    await api.expecting(403, 'GET', '/artists/1', undefined, { 'x-stranger': 'yes' });
    await warm('/albums/1?include=artist');
    await api.expecting(403, 'GET', '/albums/1?include=artist', undefined, { 'x-stranger': 'yes' });
    expect(await isCached('/artists/1', { 'x-user': 'bob' })).toBe(true);
    expect((await api.get('/artists/1', { 'x-user': 'bob' })).meta).toEqual({ for: 'bob' });
  });

  test('callers with another scope, other fields, other entity filters or named filters share no entry', async () => {
    expect((await warm('/invoices')).meta.total).toBe(20);
    expect((await warm('/invoices', { 'x-name': 'Nobody' })).data).toEqual([]);
    expect((await warm('/invoices', { 'x-hide': 'total' })).data[0].attributes).not.toHaveProperty('total');
    for (const id of ['3', '4']) {
      expect(idsOf((await warm('/artists', { 'x-only': id })).data)).toEqual([id]);
      expect(idsOf((await warm('/albums?filter[mine]=yes', { 'x-user': id })).data)).toEqual([id]);
    }
  });

  test('a scope that text cannot tell from another is never cached', async () => {
    await api.get('/invoices', { 'x-pattern': '^U' });
    expect(await isCached('/invoices', { 'x-pattern': '^U' })).toBe(false);
  });

  test('a write to a table that only the scope reads invalidates', async () => {
    const path = '/invoices?fields[invoices]=total';
    expect((await warm(path, { 'x-name': 'Moved' })).data).toEqual([]);
    await api.update(ref('customers', 1), { lastName: 'Moved' });
    expect((await api.get(path, { 'x-name': 'Moved' })).data).not.toEqual([]);
  });
});

test('records are cached by scope, until a write to any source that the document reads', async () => {
  reset();
  const api = await startApp(shops({ cache: true }));
  const reviews = async (user: string) => idsOf((await api.get('/cities/lis/reviews', { 'x-user': user })).data);
  try {
    expect([await reviews('ann'), await reviews('bob')]).toEqual([['1'], ['3']]);
    data.calls = [];
    expect([await reviews('ann'), data.calls]).toEqual([['1'], []]);
    await api.expecting(204, 'DELETE', '/reviews/1');
    expect(await reviews('ann')).toEqual([]);
  } finally {
    await api.close();
  }
});

test('a Keyv that fails is logged, and every request is still answered', async () => {
  const cacheStore = new Keyv();
  const api = await startApp({ ...musicStore({ GenreSchema: { cache: true } }), root: { cacheStore } });
  try {
    await api.get('/genres/1');
    expect(await api.queriesOf(() => api.get('/genres/1'))).toEqual([]);
    const fail = () => Promise.reject(new Error('The store is away.'));
    Object.assign(cacheStore, { get: fail, set: fail, delete: fail });
    await api.update(ref('genres', 1), { name: 'Fresh' });
    expect((await api.get('/genres/1')).data.attributes.name).toBe('Fresh');
    expect(api.logs.join()).toContain('The store is away.');
  } finally {
    await api.close();
  }
});
