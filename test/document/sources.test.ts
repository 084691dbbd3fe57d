import { Serializer, validateDocument } from 'nest-japi/document';
import { keysOf } from './blog.js';

describe('joined rows', () => {
  const serializer = new Serializer({
    albums: {
      relationships: {
        artist: { type: 'artists', prefix: 'artist_' },
        tracks: { type: 'tracks', many: true, prefix: 'track_' },
      },
    },
    artists: {},
    tracks: { relationships: { genre: { type: 'genres', prefix: 'genre_' } } },
    genres: {},
  });
  const first = { id: 1, title: 'One', artist_id: 5, artist_name: 'Band' };
  const rows = [
    { ...first, track_id: 1, track_genre_id: 3, track_genre_name: 'Rock' },
    {
      id: 2,
      title: 'Two',
      artist_id: null,
      artist_name: '',
      track_id: null,
      track_genre_id: null,
      track_genre_name: null,
    },
    { ...first, track_id: 2, track_genre_id: 3, track_genre_name: 'Rock' },
    { ...first, track_id: 2, track_genre_id: 3, track_genre_name: 'Rock' },
  ];

  test('rows fold into resources, and an outer join that matched nothing is empty', async () => {
    const document = await serializer.serialize('albums', rows, { include: ['artist', 'tracks.genre'] });
    expect(document.data.map(({ attributes }) => attributes)).toEqual([{ title: 'One' }, { title: 'Two' }]);
    expect(document.data.map(({ relationships }) => relationships)).toEqual([
      {
        artist: { data: { type: 'artists', id: '5' } },
        tracks: {
          data: [
            { type: 'tracks', id: '1' },
            { type: 'tracks', id: '2' },
          ],
        },
      },
      { artist: { data: null }, tracks: { data: [] } },
    ]);
    expect(keysOf(document.included)).toEqual(['artists/5', 'tracks/1', 'tracks/2', 'genres/3']);
    expect(document.included?.at(-1)?.attributes).toEqual({ name: 'Rock' });
    expect(validateDocument(document)).toEqual([]);
  });

  test('the rows of one parent make a relationship document', async () => {
    const { data } = await serializer.relationship(
      'albums',
      rows.filter(({ id }) => id === 1),
      'tracks',
    );
    expect(data).toEqual([
      { type: 'tracks', id: '1' },
      { type: 'tracks', id: '2' },
    ]);
    await expect(serializer.relationship('albums', rows, 'tracks')).rejects.toThrow('several ids');
  });
});

describe('resolvers', () => {
  interface Employee {
    id: number;
    bossId: number | null;
  }
  const staff: Employee[] = [null, 1, 1, 2, 3].map((bossId, index) => ({ id: index + 1, bossId }));

  function setUp(linkage?: 'always') {
    const calls: string[] = [];
    const load = (name: string, find: (parent: Employee) => unknown) => (parents: Employee[]) => {
      calls.push(`${name} ${parents.map(({ id }) => id).join()}`);
      return Promise.resolve(structuredClone(parents.map(find)));
    };
    const boss = load('boss', ({ bossId }) => staff.find(({ id }) => id === bossId));
    const reports = load('reports', ({ id }) => staff.filter(({ bossId }) => bossId === id));
    const serializer = new Serializer<{ staff: Employee }>({
      staff: {
        relationships: {
          boss: { type: 'staff', from: 'bossId', resolve: boss },
          reports: { type: 'staff', many: true, resolve: reports, linkage },
        },
      },
    });
    return { serializer, calls };
  }

  test('each edge is one call with all its parents', async () => {
    const { serializer, calls } = setUp();
    const document = await serializer.serialize('staff', staff.slice(3), { include: ['boss.boss', 'boss.reports'] });
    expect(calls).toEqual(['boss 4,5', 'boss 2,3', 'reports 2,3']);
    expect(keysOf(document.included)).toEqual(['staff/2', 'staff/3', 'staff/1']);
    expect(validateDocument(document)).toEqual([]);
  });

  test('nothing is loaded unless included, and a foreign key still gives linkage', async () => {
    const { serializer, calls } = setUp();
    const { data } = await serializer.serialize('staff', { id: 2, bossId: 1 });
    expect(data.relationships).toEqual({ boss: { data: { type: 'staff', id: '1' } } });
    expect(calls).toEqual([]);
  });

  test('linkage: always loads without including, unless a fieldset drops it', async () => {
    const { serializer, calls } = setUp('always');
    const document = await serializer.serialize('staff', { id: 2, bossId: 1 });
    expect(document.data.relationships?.reports).toEqual({ data: [{ type: 'staff', id: '4' }] });
    expect(document.included).toBeUndefined();
    await serializer.serialize('staff', staff, { fields: { staff: ['boss'] } });
    expect(calls).toEqual(['reports 2']);
  });

  test('an unbounded depth asks about each parent once', async () => {
    const { serializer, calls } = setUp();
    expect((await serializer.serialize('staff', staff[0], { include: Infinity })).included).toHaveLength(4);
    expect(calls).toEqual(['boss 1', 'reports 1', 'boss 2,3', 'reports 2,3', 'boss 4,5', 'reports 4,5']);
  });

  test('a relationship document calls its own resolver only', async () => {
    const { serializer, calls } = setUp('always');
    expect((await serializer.relationship('staff', { id: 1, bossId: null }, 'boss')).data).toBeNull();
    expect(calls).toEqual(['boss 1']);
  });

  test('a failure reaches the caller, and an answer of the wrong length names the resolver', async () => {
    const run = (resolve: () => Promise<unknown[]>) =>
      new Serializer({ a: { relationships: { b: { type: 'a', resolve } } } }).serialize('a', { id: 1 }, { include: 1 });
    await expect(run(() => Promise.reject(new Error('away')))).rejects.toThrow('away');
    await expect(run(() => Promise.resolve([]))).rejects.toThrow('The resolver of a.b must return one value for each');
  });
});
