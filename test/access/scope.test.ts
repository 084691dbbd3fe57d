import { idsOf } from '../support/client.js';
import { ADMIN, codeOf, NORTH, update, useBoards } from './fixture/app.js';
import { ROWS, store } from './fixture/rows.js';

const { api, as, reset } = useBoards();
const [north, admin] = [as(NORTH), as(ADMIN)];
afterEach(reset);
const words = (text: string) => text.split(' ').filter(Boolean);

describe('a row outside the scope', () => {
  test.each([
    ['/cards', 'a1 a2 a3', 'a1 a2 a3 b1 b2'],
    ['/cards?filter[id]=a1,b1', 'a1', 'a1 b1'],
    ['/cards?filter[dearerThan]=15', 'a2 a3', 'a2 a3 b1'],
    ["/cards?filter=title eq 'secret' or cost eq 10", 'a1', 'a1 b1 b2'],
    ['/cards/dear', 'a2 a3', 'a2 a3 b1'],
    ['/cards/loaded', 'a1 a2 a3', 'a1 a2 a3 b1 b2'],
    ['/notes', 'na2 na1', 'na2 nb1 na1'],
    ...[
      ['boards/mixed', 'cards', 'a1 a2', 'a1 a2 b1'],
      ['boards/mixed', 'starred', 'a1', 'a1 b1'],
      ['labels/red', 'cards', 'a1', 'a1 b1'],
      ['boards/mixed', 'pinned', '', 'b1'],
      ['boards/mixed', 'cover', '', 'b1'],
    ].flatMap(([parent = '', name = '', ...ids]) => [
      [`/${parent}/${name}`, ...ids],
      [`/${parent}/relationships/${name}`, ...ids],
    ]),
  ])('is not among the data of %s', async (path, own, all) => {
    expect([await north.ids(path), await admin.ids(path)]).toEqual([words(own), words(all)]);
  });

  test.each([
    '/cards/b1',
    '/cards/b1/board',
    '/cards/b1/labels',
    '/cards/b1/relationships/board',
    '/cards/b1/relationships/labels',
    '/cards/loaded/b1',
    '/notes/nb1',
  ])('makes %s a 404', async (path) => {
    expect(codeOf(await north.send('GET', path))).toBe('404 resource_not_found');
    expect(codeOf(await admin.send('GET', path))).toBe('ok');
  });

  test('gets the same 404 as one that never existed, whatever the conditions', async () => {
    const absent = await north.send('GET', '/cards/zz');
    const { etag } = (await admin.send('GET', '/cards/b1')).headers;
    for (const condition of [etag, '*']) {
      const answer = await north.send('GET', '/cards/b1', undefined, { 'if-none-match': condition });
      expect([answer.status, answer.text.replace('b1', 'zz')]).toEqual([404, absent.text]);
      expect((await north.send('DELETE', '/cards/b1', undefined, { 'if-match': condition })).status).toBe(404);
    }
  });

  test.each([
    ['/boards/mixed?include=cards', 'a1 a2', 'a1 a2 b1'],
    ['/boards?include=pinned', 'a1', 'a1 b1 b2'],
    ['/boards?include=cover', 'a3', 'a3 b1'],
    ['/boards?include=starred', 'a1', 'a1 b1 b2'],
    ['/labels?include=cards', 'a1', 'a1 b1 b2'],
    ['/cards/a1?include=board.cards.notes', 'a2 mixed na1 na2', 'a2 b1 mixed na1 na2 nb1'],
    ['/boards/mixed/relationships/cards?include=cards.notes', 'a1 a2 na1 na2', 'a1 a2 b1 na1 na2 nb1'],
    ['/cards/loaded/a1?include=labels.cards', 'red', 'b1 red'],
    ['/notes', 'a1 a2', 'a1 a2 b1'],
    ['/boards/mixed?include=cards&includeFilter[cards][cost][gt]=15', 'a2', 'a2 b1'],
    ['/boards/mixed?include=cards&includeSort[cards]=cost&includeSize[cards]=2', 'a1 a2', 'a1 b1'],
    ['/cards/a1?include=starredBy&includeFilter[starredBy][pinned.title]=secret', '', 'mixed'],
  ])('is not included in %s', async (path, own, all) => {
    const included = async (client: typeof north) => idsOf((await client.get(path)).included).sort();
    expect([await included(north), await included(admin)]).toEqual([words(own), words(all)]);
  });

  test('is in no linkage, of a read or of the answer to a write', async () => {
    const linkage = ({ data: { relationships } }: any) =>
      ['pinned', 'cover', 'starred'].map((name) => idsOf([relationships[name].data ?? []].flat()));
    expect(linkage(await north.get('/boards/mixed'))).toEqual([[], [], ['a1']]);
    expect(linkage((await north.send(...update('/boards/mixed'))).body)).toEqual([[], [], ['a1']]);
    expect(linkage(await admin.get('/boards/mixed'))).toEqual([['b1'], ['b1'], ['a1', 'b1']]);
  });

  test.each([
    ['filter[pinned]=b1', '', 'mixed'],
    ['filter[pinned.id]=b1', '', 'mixed'],
    ['filter[pinned][ne]=b1', 'mixed north south', 'north south'],
    ['filter[pinned][null]=true', 'mixed south', ''],
    ['filter[pinned][null]=false', 'north', 'mixed north south'],
    ['filter[cover][null]=false', 'north', 'mixed north'],
    ['filter[cards][null]=true', 'south', ''],
    ['filter[pinned.title][startsWith]=se', '', 'mixed south'],
    ['filter[cards.title]=secret', '', 'mixed south'],
    ['filter[starred]=b2', '', 'south'],
    ['filter[cards.labels.name]=Blue', '', 'south'],
    ['filter[cards.notes.text]=secret', '', 'mixed'],
    ['filter={"pinned":null}', 'mixed south', ''],
    ['filter={"$not":{"cover":{"title":"secret"}}}', 'mixed north south', 'north south'],
    ['filter={"cards":{"$some":{"cost":20}}}', '', 'mixed'],
    ['filter={"cards":{"$none":{"title":"secret"}}}', 'mixed north south', 'north'],
    ['filter={"starred":{"$every":{"cost":10}}}', 'mixed north south', 'north'],
    ['filter=pinned eq null', 'mixed south', ''],
    ['filter=pinned.cost lt 10 or cover/cost eq 20', '', 'mixed south'],
    ['filter=cards/any()', 'mixed north', 'mixed north south'],
    ["filter=some(cards, some(labels, some(cards, title eq 'secret')))", '', 'mixed south'],
    ['filter=none(starred, cost eq 5)', 'mixed north south', 'mixed north'],
    ["filter=every(cards, tenant eq 'north')", 'mixed north south', 'north'],
    ['sort=pinned.cost', 'north mixed south', 'south north mixed'],
    ['sort=-pinned', 'mixed south north', 'south mixed north'],
    ['sort=cover.cost', 'north mixed south', 'mixed north south'],
  ])('has no effect on /boards?%s', async (query, own, all) => {
    const path = `/boards?${query}`;
    expect([await north.ids(path), await admin.ids(path)]).toEqual([words(own), words(all)]);
  });

  const totalOf = (name: string) => (document: any) => document.data.relationships[name].meta.total;
  test.each<[string, (document: any) => unknown, unknown, unknown]>([
    ['/cards?page[size]=1', ({ meta }) => meta.total, 3, 5],
    ['/notes?page[size]=1', ({ meta }) => meta.total, 2, 3],
    ['/boards/mixed/relationships/cards?page[size]=1', ({ meta }) => meta.total, 2, 3],
    ['/boards/mixed?withCount=cards', totalOf('cards'), 2, 3],
    ['/labels/blue?withCount=cards', totalOf('cards'), 0, 1],
    ['/boards/mixed?include=cards&includeSize[cards]=1', totalOf('cards'), 2, 3],
    ['/cards?withStats[cost]=sum,min', ({ meta }) => meta.stats.cost, { sum: 90, min: 10 }, { sum: 115, min: 5 }],
    ['/boards/mixed/cards?withStats[cost]=sum&page[after]=', ({ meta }) => meta.stats.cost.sum, 40, 60],
  ])('is not counted in %s', async (path, read, own, all) => {
    expect([read(await north.get(path)), read(await admin.get(path))]).toEqual([own, all]);
  });

  test('gives no value to a cursor', async () => {
    const positions = async (client: typeof north) =>
      (await client.get('/boards?sort=pinned.title&page[after]=')).data
        .map(({ meta }: any) => Buffer.from(meta.page.cursor, 'base64url').toString())
        .join();
    expect(await positions(north)).not.toContain('secret');
    expect(await positions(admin)).toContain('secret');
  });

  test('does not change an ETag', async () => {
    const tags = () =>
      Promise.all([north, admin].map(async (each) => (await each.send('GET', '/boards/mixed?include=cards')).headers));
    const [own, all] = await tags();
    await admin.send('DELETE', '/cards/b1');
    const [ownAfter, allAfter] = await tags();
    expect(ownAfter?.etag).toBe(own?.etag);
    expect(allAfter?.etag).not.toBe(all?.etag);
    const statusWith = async (client: typeof north, etag: string) =>
      (await client.send('PATCH', '/boards/mixed', update('/boards/mixed')[2], { 'if-match': etag })).status;
    expect([await statusWith(north, own?.etag), await statusWith(admin, all?.etag)]).toEqual([200, 412]);
  });
});

describe('among 200 cards, of which every other one is in the scope', () => {
  const cards = Array.from({ length: 200 }, (_, index) => ({
    id: `c${100 + index}`,
    tenant: index % 2 ? 'south' : 'north',
    cost: index,
    board_id: index % 4 ? 'mixed' : 'north',
  }));
  const own = cards.filter(({ tenant }) => tenant === 'north').map(({ id }) => id);
  beforeAll(() =>
    store(api.orm, {
      board: ROWS.board.map(({ id }) => ({ id, pinned_id: 'c100' })),
      card: cards,
      note: cards.map(({ id }) => ({ id, text: id, card_id: id })),
    }),
  );

  test.each(['page[size]=30', 'page[limit]=30', 'page[size]=30&page[after]='])('%s gives full pages', async (page) => {
    const pages: string[][] = [];
    for (let next = `/cards?sort=cost&${page}`; next;) {
      const { data, links } = await north.get(next);
      pages.push(idsOf(data));
      next = links.next;
    }
    expect(pages.map(({ length }) => length)).toEqual([30, 30, 30, 10]);
    expect(pages.flat()).toEqual(own);
  });

  test('a scope that joins a to-many repeats no row', async () => {
    const { data, meta } = await as({ scope: { boards: { cards: { tenant: 'north' } } } }).get('/boards?page[size]=2');
    expect([idsOf(data), meta.total]).toEqual([['mixed', 'north'], 2]);
  });

  test('the rules add no query, for 5 rows or for 100', async () => {
    const ruled = as({ ...NORTH, hidden: { cards: ['memo'] }, groups: [] });
    const count = async (client: typeof north, size: number) => {
      const path = `/cards?include=notes,board.pinned&withCount=starredBy&page[size]=${size}`;
      return (await api.queriesOf(() => client.get(path))).length;
    };
    const unruled = await count(admin, 5);
    expect([await count(ruled, 5), await count(ruled, 100)]).toEqual([unruled, unruled]);
  });
});
