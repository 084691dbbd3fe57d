import { IdempotencyRecord } from 'nest-japi';
import { ApiError, type Client, createClient, createStore, type Store } from 'nest-japi/client';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import type { Music } from './apis.js';

const track = (id: string) => ({ type: 'tracks', id }) as const;
const idsOf = (records: { id: string }[] = []) => records.map(({ id }) => id);

// The second server spells its names and paths in its own way, and the same calls must work.
describe.each([
  { naming: undefined, prefix: '', paths: {} },
  { naming: 'kebab', prefix: 'api', paths: { artists: 'v2/people', playlists: '/v2/lists/' } },
] as const)('on a server with %j', ({ naming, prefix, paths }) => {
  const app = useApp(() => {
    const base = musicStore(
      prefix ? { ArtistSchema: { path: 'v2/people' }, PlaylistSchema: { path: 'v2/lists' } } : {},
    );
    return {
      ...base,
      entities: [...base.entities, IdempotencyRecord],
      root: { naming, operations: true, idempotency: true },
      setup: (nest) => nest.setGlobalPrefix(prefix),
    };
  });
  let client: Client<Music>;
  let keeping: Client<Music>;
  let store: Store<Music>;
  beforeEach(async () => {
    const options = { baseUrl: `${await app.app.getUrl()}/${prefix}`, naming, paths };
    store = createStore<Music>();
    client = createClient<Music>(options);
    keeping = createClient<Music>({ ...options, store });
  });

  test('a resource is created, changed and deleted', async () => {
    const { data: boss } = await client.get('employees', '1', { include: ['reports.manager'] });
    const attributes = { firstName: 'A', lastName: 'B', hireDate: new Date('2020-02-03T04:05:06Z') };
    const created = await client.create(
      'employees',
      { attributes, relationships: { manager: boss } },
      { include: ['manager'] },
    );
    expect(created.status).toBe(201);
    expect(created.data).toMatchObject({
      hireDate: '2020-02-03T04:05:06.000Z',
      manager: { firstName: boss.firstName },
    });

    const { id } = created.data;
    const { data } = await client.update('employees', id, {
      attributes: { jobTitle: 'C' },
      relationships: { manager: null },
    });
    expect(data).toMatchObject({ firstName: 'A', jobTitle: 'C', manager: null });

    await client.delete('employees', id);
    await expect(client.get('employees', id)).rejects.toMatchObject({ status: 404, code: 'resource_not_found' });
  });

  test('queries and statistics use the declared names', async () => {
    const { data, meta } = await client.list('tracks', {
      filter: { 'mediaType.id': '1', unitPrice: '1.90' },
      sort: ['unitPrice'],
      include: ['mediaType'],
      fields: { tracks: ['unitPrice', 'mediaType'] },
      withStats: { unitPrice: ['max'] },
    });
    expect(data[0]).toMatchObject({ unitPrice: '1.90', mediaType: { name: 'format 1' } });
    expect(meta.stats).toEqual({ unitPrice: { max: '1.90' } });
  });

  test('a refusal carries every error', async () => {
    const error: unknown = await client
      .create('albums', { attributes: { title: '' } })
      .catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({ status: 422, message: expect.stringContaining('(and 1 more)') });
    expect((error as ApiError).errors.map(({ code }) => code).sort()).toEqual(['invalid_value', 'missing_field']);
  });

  test('a stale ETag stops updates, deletes and relationship writes', async () => {
    const { etag: ifMatch } = await client.get('artists', '1');
    await client.update('artists', '1', { attributes: { name: 'First' } }, { ifMatch });
    const stale = { status: 412, code: 'precondition_failed' };
    await expect(client.update('artists', '1', {}, { ifMatch })).rejects.toMatchObject(stale);
    await expect(client.delete('artists', '1', { ifMatch })).rejects.toMatchObject(stale);
    await expect(client.relationship('artists', '1', 'albums').add([], { ifMatch })).rejects.toMatchObject(stale);
  });

  test('a repeat with an idempotency key writes nothing', async () => {
    const attributes = { name: 'Once' };
    const create = () => client.create('genres', { attributes }, { idempotencyKey: 'one' });
    const batch = () => client.atomic((op) => [op.create('genres', { attributes })], { idempotencyKey: 'two' });
    expect((await create()).data).toEqual((await create()).data);
    expect((await batch()).data).toEqual((await batch()).data);
    expect((await client.list('genres', { filter: attributes })).meta.total).toBe(2);
  });

  test('relationship writes reach the server and the store', async () => {
    const { data: playlist } = await keeping.get('playlists', '18', { include: ['tracks'] });
    const members = keeping.relationship('playlists', '18', 'tracks');
    const both = async () => [idsOf(playlist.tracks), idsOf((await members.linkage()).data)];
    await members.replace([track('1'), track('2')]);
    await members.add([track('2'), track('3')]);
    await members.remove([track('1')]);
    expect(await both()).toEqual(Array(2).fill(['2', '3']));

    await keeping.relationship('tracks', '2', 'mediaType').replace({ type: 'media-types', id: '5' });
    expect(playlist.tracks[0]?.mediaType.id).toBe('5');
    expect((await client.relationship('tracks', '2', 'mediaType').related()).data.name).toBe('format 5');
  });

  test('an edited record of the store is saved, and a deleted one is unlinked', async () => {
    const { data: genre } = await keeping.create('genres', { attributes: { name: 'Brief' } });
    const { data: song } = await keeping.get('tracks', '9');
    Object.assign(song, { unitPrice: '3.00', genre, name: 'Unsaved' });
    await client.update('tracks', '9', store.serialize(song, ['unitPrice', 'genre']).data);
    const { data: saved } = await client.get('tracks', '9');
    expect([saved.unitPrice, saved.genre?.id, saved.name === 'Unsaved']).toEqual(['3.00', genre.id, false]);

    await client.relationship('tracks', '9', 'genre').replace(null);
    await keeping.delete('genres', genre.id);
    expect([song.genre, store.find('genres', genre.id)]).toEqual([null, undefined]);
  });

  test('a batch links its resources by local ids, and the store follows', async () => {
    const { data: moved } = await keeping.get('albums', '2');
    const nina = { type: 'artists', lid: 'nina' } as const;
    const { data } = await keeping.atomic((op) => [
      op.create('artists', { lid: 'nina', attributes: { name: 'N' } }),
      op.create('albums', { attributes: { title: 'Blues' }, relationships: { artist: nina } }),
      op.update('artists', nina, { attributes: { name: 'Nina' } }),
      op.relationship('albums', '2', 'artist').replace(nina),
      op.relationship('playlists', '1', 'tracks').remove([track('1')]),
      op.relationship('tracks', '1', 'mediaType').replace({ type: 'media-types', id: '4' }),
      op.create('playlists', { lid: 'gone', attributes: { name: 'Gone' } }),
      op.delete('playlists', { lid: 'gone' }),
      op.delete('playlists', '17'),
    ]);
    const [artist, album, , relinked] = data;
    expect([artist.name, relinked]).toEqual(['Nina', undefined]);
    expect(album.artist).toBe(artist);
    expect(moved.artist).toBe(artist);
    expect(store.findAll('playlists')).toEqual([]);
    expect(idsOf((await client.relationship('artists', artist.id, 'albums').linkage()).data)).toEqual(['2', album.id]);
    expect((await client.list('playlists', { filter: { id: ['17', data[6].id] } })).data).toEqual([]);
  });

  test('a failed batch points at its operation and stores nothing', async () => {
    const batch = keeping.atomic((op) => [
      op.create('genres', { attributes: { name: 'Lost' } }),
      op.delete('genres', '999'),
    ]);
    await expect(batch).rejects.toMatchObject({
      status: 404,
      errors: [{ source: { pointer: '/atomic:operations/1' } }],
    });
    expect(store.findAll('genres')).toEqual([]);
  });
});
