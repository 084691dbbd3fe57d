import { idsOf, problemsOf } from './support/client.js';
import { musicStore, rows } from './support/music-store.js';
import { useApp } from './support/start-app.js';

const api = useApp(() =>
  musicStore({ GenreSchema: { pagination: 'offset', defaultPageSize: 4, maxPaginationSize: 10 } }),
);
const { album: albums = [], track: tracks = [] } = rows;
const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => String(first + at));
const linksOf = async (path: string) => JSON.parse(decodeURIComponent(JSON.stringify((await api.get(path)).links)));

describe('a sort', () => {
  const compare = (one: any, other: any) =>
    one === other ? 0 : one === null ? 1 : other === null || one < other ? -1 : 1;
  const titleOf = (track: any) => albums.find((album) => album.album_id === track.album_id)?.title ?? null;

  test.each<[string, (one: any, other: any) => number]>([
    ['', () => 0],
    ['-id', (a, b) => b.track_id - a.track_id],
    ['composer', (a, b) => compare(a.composer, b.composer)],
    ['-bytes', (a, b) => compare(b.bytes, a.bytes)],
    ['-unitPrice', (a, b) => b.unit_price - a.unit_price],
    ['unitPrice,-name', (a, b) => a.unit_price - b.unit_price || compare(b.name, a.name)],
    ['unitPrice&sort=-name', (a, b) => a.unit_price - b.unit_price || compare(b.name, a.name)],
    ['-album.title', (a, b) => compare(titleOf(b), titleOf(a))],
    ['genre', (a, b) => compare(a.genre_id, b.genre_id)],
  ])('by "%s" has null as the greatest value and breaks ties by id', async (sort, order) => {
    const expected = tracks.toSorted(order).map((track) => String(track.track_id));
    expect(idsOf(await api.walk(`/tracks?sort=${sort}&page[size]=60`))).toEqual(expected);
  });

  test('follows a relationship to its own type more than once', async () => {
    expect((await api.ids('/employees?sort=-manager.manager.id,-manager')).join('')).toBe('12386745');
  });

  test.each([
    ['nme', 'Did you mean "name"?'],
    ['playlists.name', 'crosses the to-many'],
    ['name.length', 'cannot go on past'],
    ['-', 'has no field'],
  ])('by "%s" is refused', async (sort, detail) => {
    const answer = await api.send('GET', `/tracks?sort=${sort}`);
    expect(problemsOf(answer)).toEqual(['400 invalid_sort sort']);
    expect(answer.body.errors[0].detail).toContain(detail);
  });
});

describe('a page', () => {
  test.each([
    ['', 1, 20],
    ['page[number]=2', 21, 40],
    ['page[size]=3', 1, 3],
    ['page[number]=4&page[size]=50', 151, 175],
    ['page[number]=7&page[size]=25', 151, 175],
    ['page[number]=99', 1, 0],
    ['page[offset]=7', 8, 27],
    ['page[limit]=2', 1, 2],
    ['page[offset]=174&page[limit]=5', 175, 175],
    ['page[offset]=99999999999', 1, 0],
  ])('at "%s" runs from %d to %d and tells the total', async (query, first, last) => {
    const { data, meta } = await api.get(`/tracks?${query}`);
    expect([idsOf(data), meta]).toEqual([range(first, last), { total: 175 }]);
  });

  test('links to its neighbours and the ends, and keeps the other parameters', async () => {
    const at = (number: number) => `/tracks?sort=-id&myFlag=1&page[number]=${number}&page[size]=50`;
    expect(await linksOf(at(2))).toEqual({ self: at(2), first: at(1), prev: at(1), next: at(3), last: at(4) });
    expect(await linksOf(at(1))).toMatchObject({ prev: null });
    expect(await linksOf(at(4))).toMatchObject({ next: null });
    expect(await linksOf(at(9))).toMatchObject({ prev: at(4), next: null });
  });

  test('links by offset when it was asked by offset', async () => {
    const at = (offset: number) => `/tracks?page[offset]=${offset}&page[limit]=50`;
    expect(await linksOf(at(7))).toEqual({ self: at(7), first: at(0), prev: at(0), next: at(57), last: at(150) });
  });

  test('is both the first and the last of an empty collection', async () => {
    const links = await linksOf('/playlists/18/tracks');
    expect(links).toMatchObject({ last: links.first, prev: null, next: null });
  });

  test('has the spelling and sizes of its resource, on a related URL those of the members', async () => {
    expect((await linksOf('/genres')).next).toBe('/genres?page[offset]=4&page[limit]=4');
    expect(await api.ids('/genres?page[number]=2')).toEqual(range(5, 8));
    expect(problemsOf(await api.send('GET', '/genres?page[limit]=11'))).toEqual(['400 invalid_page page[limit]']);
    expect((await linksOf('/genres/1/tracks?page[size]=11')).first).toContain('page[number]=1');
  });

  test.each([
    ['page[size]=0', 'page[size]'],
    ['page[size]=101', 'page[size]'],
    ['page[size]=1.5', 'page[size]'],
    ['page[size]=1&page[size]=2', 'page[size]'],
    ['page[number]=0', 'page[number]'],
    ['page[number]=999999999999999', 'page[number]'],
    [`page[offset]=${'9'.repeat(30)}`, 'page[offset]'],
    ['page[offset]=-1', 'page[offset]'],
    ['page[number]=1&page[limit]=5', 'page[limit]'],
    ['page[offset]=1&page[after]=', 'page[after]'],
    ['page[cursor]=1', 'page[cursor]'],
    ['page=2', 'page'],
  ])('is refused at %s', async (query, parameter) => {
    expect(problemsOf(await api.send('GET', `/tracks?${query}`))).toEqual([`400 invalid_page ${parameter}`]);
  });
});

describe('a list of ids', () => {
  const listing = (count: number) => `/tracks?filter[id]=${range(1, count).join()}`;

  test('is answered whole, beside other filters too', async () => {
    expect(await api.ids(listing(45))).toEqual(range(1, 45));
    expect(await api.ids(`${listing(45)}&filter[id][gt]=5`)).toEqual(range(6, 45));
  });

  test('is paged beyond the maximum size, and when a page is asked for', async () => {
    expect(await api.ids(listing(130))).toHaveLength(100);
    expect(idsOf(await api.walk(listing(130)))).toEqual(range(1, 130));
    expect(await api.ids(`${listing(45)}&page[number]=1`)).toHaveLength(20);
  });
});
