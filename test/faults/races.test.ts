import { type Answer, type Identifier, identifier, pathOf, ref, resourceDocument } from '../support/client.js';
import { addGenre, batch, keyed, outcomeOf, patch, postGenre, renameGenre } from './support/requests.js';
import type { Hook, Request, Server } from './support/server.js';
import { useStore } from './support/store.js';

const STALE = '412 precondition_failed If-Match';

const store = useStore();
let one: Server;
let two: Server;

beforeAll(async () => {
  [one, two] = await Promise.all([store.start({ platform: 'express' }), store.start({ platform: 'fastify' })]);
});
afterEach(() => {
  expect([...one.logs, ...two.logs]).toEqual([]);
});

/** The first request stays in its transaction until all the others, on both servers, wait for it in the database. */
async function race(hook: Hook, first: Request, ...others: Request[]): Promise<Answer[]> {
  const held = await one.hold(hook, ...first);
  const waiting = others.map((request, index) => (index % 2 === 0 ? two : one).send(...request));
  await store.waitingForLocks(others.length);
  return Promise.all([held.finish(), ...waiting]);
}

const ifMatch = async (path: string) => ({ 'if-match': (await two.send('GET', path)).headers.etag });
const attributesOf = async (resource: Identifier) => (await two.get(pathOf(resource))).data.attributes;
const tracks = (...ids: number[]) => ids.map((id) => ref('tracks', id));
const newPlaylist = async (...ids: number[]) =>
  identifier(await one.create('playlists', { name: 'Raced' }, { tracks: tracks(...ids) }));
const tracksOf = (parent: Identifier) => `${pathOf(parent)}/relationships/tracks`;

test('a server takes the cursors and ETags that another one gave', async () => {
  const { links } = await one.get('/tracks?sort=-id&page[after]=&page[size]=2');
  expect(await two.ids(links.next)).toEqual(['173', '172']);
  const { etag } = (await one.send('GET', '/tracks/1')).headers;
  expect((await two.send('GET', '/tracks/1', undefined, { 'if-none-match': etag })).status).toBe(304);
});

describe('If-Match', () => {
  test('writers that wait for the row are judged by what the first one wrote', async () => {
    const artist = ref('artists', 1);
    const headers = await ifMatch(pathOf(artist));
    const answers = await race(
      'beforeUpdate',
      patch(artist, { name: 'First' }, headers),
      patch(artist, { name: 'Second' }, headers),
      patch(artist, { name: 'Third' }, headers),
      ['DELETE', pathOf(artist), undefined, headers],
    );
    expect(answers.map(outcomeOf)).toEqual(['200', STALE, STALE, STALE]);
    expect(await attributesOf(artist)).toEqual({ name: 'First' });
  });

  test('of writers that nothing holds, exactly one wins each round', async () => {
    const artist = ref('artists', 2);
    for (let round = 0; round < 5; round++) {
      const headers = await ifMatch(pathOf(artist));
      const answers = await Promise.all(
        [one, two, one, two, one, two].map((server, index) =>
          server.send(...patch(artist, { name: `${round}.${index}` }, headers)),
        ),
      );
      expect(answers.map(outcomeOf).sort()).toEqual(['200', ...Array(5).fill(STALE)]);
      expect(await attributesOf(artist)).toEqual(answers.find(({ status }) => status === 200)?.body.data.attributes);
    }
  });

  test('a tag that shows the members lets one writer change them', async () => {
    const playlist = await newPlaylist(1);
    const headers = await ifMatch(`${pathOf(playlist)}?include=tracks`);
    const replace = (id: number): Request => ['PATCH', tracksOf(playlist), { data: tracks(id) }, headers];
    expect((await race('beforeUpdate', replace(2), replace(3))).map(outcomeOf)).toEqual(['204', STALE]);
    expect(await two.ids(tracksOf(playlist))).toEqual(['2']);
  });
});

describe('Idempotency-Key', () => {
  test.each([
    ['a create', postGenre('Once', keyed('once')), 201, ['Once']],
    ['a batch', batch([addGenre('Twice a'), addGenre('Twice b')], keyed('twice')), 200, ['Twice a', 'Twice b']],
  ])('repeats of %s in flight wait, and get its answer', async (_, request, status, names) => {
    const answers = await race('afterCreate', request, request, request, request);
    expect(answers.map((each) => [each.status, each.text])).toEqual(Array(4).fill([status, answers[0]?.text]));
    expect(await store.genres(names[0]?.slice(0, 4) ?? '')).toEqual(names);
  });

  test('another body in flight is refused', async () => {
    const answers = await race('afterCreate', postGenre('Body a', keyed('body')), postGenre('Body b', keyed('body')));
    expect(answers.map(outcomeOf)).toEqual(['201', '422 idempotency_key_reused Idempotency-Key']);
    expect(await store.genres('Body')).toEqual(['Body a']);
  });

  test('when the first request fails, one that waited for its key does the work', async () => {
    const failing = batch([addGenre('Heir a'), renameGenre(999, 'None')], keyed('heir'));
    const answers = await race('afterCreate', failing, batch([addGenre('Heir b')], keyed('heir')));
    expect(answers.map(({ status }) => status)).toEqual([404, 200]);
    expect(await store.genres('Heir')).toEqual(['Heir b']);
  });

  test('clearing expired records does not wait for a request with another key', async () => {
    const fresh = await store.start();
    await store.query('delete from json_api_idempotency');
    const held = await one.hold('afterCreate', ...postGenre('Slow', keyed('slow')));
    await store.query("insert into json_api_idempotency values ('old', 'old', null, '2001-01-01 00:00:00')");
    await fresh.expecting(201, ...postGenre('Quick', keyed('quick')));
    expect((await held.finish()).status).toBe(201);
    expect(await store.query("select 1 from json_api_idempotency where key_hash = 'old'")).toEqual([]);
  });
});

describe('one row', () => {
  test('writers of different fields keep each other’s values', async () => {
    const track = ref('tracks', 10);
    const answers = await race('afterUpdate', patch(track, { name: 'Named' }), patch(track, { bytes: 7 }));
    expect(answers[1]?.body.data.attributes).toMatchObject({ name: 'Named', bytes: 7 });
    expect(await attributesOf(track)).toMatchObject({ name: 'Named', bytes: 7 });
  });

  test('the last writer wins, even with the value that the row had before', async () => {
    const artist = ref('artists', 3);
    const before = await attributesOf(artist);
    const answers = await race('afterUpdate', patch(artist, { name: 'Between' }), patch(artist, before));
    expect([answers.map(outcomeOf), await attributesOf(artist)]).toEqual([['200', '200'], before]);
  });

  test('writers that wait for a delete find nothing, and link to nothing', async () => {
    const artist = identifier(await one.create('artists', { name: 'Brief' }));
    const remove: Request = ['DELETE', pathOf(artist)];
    const link: Request = ['POST', '/albums', resourceDocument({ type: 'albums' }, { title: 'Orphan' }, { artist })];
    const answers = await race('afterDelete', remove, remove, patch(artist, { name: 'Late' }), link);
    expect(answers.map(({ status }) => status)).toEqual([204, 404, 404, 409]);
    expect(await two.ids('/albums?filter[title]=Orphan')).toEqual([]);
  });
});

describe('one relationship', () => {
  test('a member that several writers add, from either side, is linked once', async () => {
    const playlist = await newPlaylist();
    const add: Request = ['POST', tracksOf(playlist), { data: tracks(1) }];
    const mirrored: Request = ['POST', '/tracks/1/relationships/playlists', { data: [playlist] }];
    expect((await race('afterUpdate', add, add, mirrored)).map(outcomeOf)).toEqual(['204', '204', '204']);
    expect(await two.ids(tracksOf(playlist))).toEqual(['1']);
  });

  test('two replacements leave the members of the last, and no mixture', async () => {
    const playlist = await newPlaylist(1, 2);
    const replace = (...ids: number[]): Request => ['PATCH', tracksOf(playlist), { data: tracks(...ids) }];
    expect((await race('afterUpdate', replace(2, 3), replace(1, 4))).map(outcomeOf)).toEqual(['204', '204']);
    expect(await two.ids(tracksOf(playlist))).toEqual(['1', '4']);
  });

  test('a member that two parents take ends with the last', async () => {
    const take = (id: number): Request => ['POST', tracksOf(ref('genres', id)), { data: tracks(20) }];
    const [first, last] = [await one.create('genres', { name: 'A' }), await one.create('genres', { name: 'B' })];
    expect((await race('afterUpdate', take(first.id), take(last.id))).map(outcomeOf)).toEqual(['204', '204']);
    expect([await two.ids(tracksOf(first)), await two.ids(tracksOf(last))]).toEqual([[], ['20']]);
  });

  test('removing a member that has just moved leaves it with its new parent', async () => {
    const from = identifier(await one.create('genres', { name: 'From' }, { tracks: tracks(21) }));
    const to = identifier(await one.create('genres', { name: 'To' }));
    const move: Request = ['PATCH', '/tracks/21/relationships/genre', { data: to }];
    const answers = await race('beforeUpdate', move, ['DELETE', tracksOf(from), { data: tracks(21) }]);
    expect([answers.map(outcomeOf), await two.ids(tracksOf(to))]).toEqual([['204', '204'], ['21']]);
  });
});

test('a write that loses its connection is 503, and gives up its place in the pool', async () => {
  const server = await store.start({ poolSize: 1 });
  const request = batch([addGenre('Lost a'), addGenre('Lost b')], keyed('lost'));
  const held = await server.hold('afterCreate', ...request);
  await store.endOpenTransaction();
  expect(outcomeOf(await held.finish())).toBe('503 database_unavailable /atomic:operations/0');
  await server.expecting(200, ...request);
  expect(await store.genres('Lost')).toEqual(['Lost a', 'Lost b']);
});

describe('a deadlock', () => {
  test.each([
    ['Plain', () => ({})],
    ['Keyed', keyed],
  ])('undoes one batch whole, with a 409, and its retry works (%s)', async (label, headersOf) => {
    const crossing = (name: string, ids: number[]) =>
      batch([addGenre(name), ...ids.map((id) => renameGenre(id, name))], headersOf(name));
    const names = [`${label} a`, `${label} b`] as const;
    const requests = [crossing(names[0], [1, 2]), crossing(names[1], [2, 1])] as const;
    const held = [await one.hold('afterUpdate', ...requests[0]), await two.hold('afterUpdate', ...requests[1])];
    const outcomes = (await Promise.all(held.map(({ finish }) => finish()))).map(outcomeOf);
    expect(outcomes.toSorted()).toEqual(['200', '409 concurrent_write /atomic:operations/2']);

    const [winner, loser] = outcomes[0] === '200' ? ([0, 1] as const) : ([1, 0] as const);
    expect(await store.genres(label)).toEqual(Array(3).fill(names[winner]));
    await one.expecting(200, ...requests[loser]);
    expect(await store.genres(label)).toEqual([names[winner], ...Array(3).fill(names[loser])].sort());
  });

  test('between the two sides of a link is a 409 for one, and the other makes the link', async () => {
    const playlist = await newPlaylist();
    const held = [
      await one.hold('beforeUpdate', 'POST', tracksOf(playlist), { data: tracks(5) }),
      await two.hold('beforeUpdate', 'POST', '/tracks/5/relationships/playlists', { data: [playlist] }),
    ];
    const answers = await Promise.all(held.map(({ finish }) => finish()));
    expect(answers.map(outcomeOf).sort()).toEqual(['204', '409 concurrent_write']);
    expect(await two.ids(tracksOf(playlist))).toEqual(['5']);
  });
});
