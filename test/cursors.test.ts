import { idsOf, MEDIA_TYPE, problemsOf, ref } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { useApp } from './support/start-app.js';

const PROFILE = 'https://jsonapi.org/profiles/ethanresnick/cursor-pagination/';

const api = useApp(() => musicStore({ GenreSchema: { pagination: 'cursor' } }));
const cursorOf = (resource: any): string => resource.meta.page.cursor;
const cursorAt = async (id: number) => cursorOf((await api.get(`/tracks?filter[id]=${id}&page[after]=`)).data[0]);
const follow = async (link: string) => (await api.ids(link)).join();

describe('walking by cursor', () => {
  test.each([
    'tracks?sort=',
    'tracks?sort=-id',
    'tracks?sort=unitPrice',
    'tracks?sort=composer',
    'tracks?sort=-bytes',
    'tracks?sort=-genre.name,album.artist.name,-composer',
    'invoices?sort=-invoiceDate',
    'invoice-lines?sort=invoice.customer.supportRep.hireDate,-invoice.total',
    'playlists/2/tracks?sort=-composer&filter[bytes][null]=false',
    'playlists/2/relationships/tracks?sort=album.title',
  ])('gives the order of numbered pages in both directions for %s', async (collection) => {
    const expected = idsOf(await api.walk(`/${collection}&page[size]=100`));
    expect(idsOf(await api.walk(`/${collection}&page[size]=13&page[after]=`))).toEqual(expected);
    expect(idsOf(await api.walk(`/${collection}&page[size]=13&page[before]=`, 'prev'))).toEqual(expected);
  });

  test('neither skips nor repeats a row when others come and go, even the one under the cursor', async () => {
    const create = (name: string) => api.create('artists', { name: `~${name}` });
    const [, second] = await Promise.all(['b', 'd', 'f', 'h'].map(create));
    const { links } = await api.get('/artists?filter[name][startsWith]=~&sort=name&page[size]=2&page[after]=');
    await api.expecting(204, 'DELETE', `/artists/${second.id}`);
    await Promise.all(['a', 'c', 'e'].map(create));
    expect((await api.walk(links.next)).map(({ attributes }) => attributes.name)).toEqual(['~e', '~f', '~h']);
  });
});

describe('a cursor page', () => {
  test('has a null link at each end, and links to both ends', async () => {
    const first = await api.get('/media-types?page[after]=&page[size]=2');
    const last = await api.get(first.links.last);
    expect([first.links.prev, last.links.next, idsOf(last.data)]).toEqual([null, null, ['4', '5']]);
    expect(await follow(last.links.first)).toBe('1,2');
    expect((await api.get('/media-types?page[after]=&page[size]=5')).links.next).toBeNull();
    expect((await api.get('/media-types?page[before]=&page[size]=5')).links.prev).toBeNull();
  });

  test('starts on either side of an item, and can turn round', async () => {
    const cursor = await cursorAt(10);
    const after = await api.get(`/tracks?page[after]=${cursor}&page[size]=2`);
    const before = await api.get(`/tracks?page[before]=${cursor}&page[size]=2`);
    expect(idsOf([...before.data, ...after.data]).join()).toBe('8,9,11,12');
    expect([await follow(after.links.prev), await follow(before.links.next)]).toEqual(['9,10', '10,11']);
  });

  test('is empty beyond an end, and leads back to it', async () => {
    const beyond = await api.get(`/tracks?page[after]=${await cursorAt(175)}&page[size]=2`);
    const ahead = await api.get(`/tracks?page[before]=${await cursorAt(1)}&page[size]=2`);
    expect([beyond.data, beyond.links.next, await follow(beyond.links.prev)]).toEqual([[], null, '174,175']);
    expect([ahead.data, ahead.links.prev, await follow(ahead.links.next)]).toEqual([[], null, '1,2']);
    expect(await api.get('/playlists/18/tracks?page[after]=')).toMatchObject({ links: { prev: null, next: null } });
  });

  test('names the profile, which numbered pages do not', async () => {
    const accept = `${MEDIA_TYPE};profile="${PROFILE}"`;
    const { headers, body } = await api.send('GET', '/tracks?page[after]=', undefined, { accept });
    expect(headers['content-type'].replace('; ', ';')).toBe(accept);
    expect(body.jsonapi.profile).toEqual([PROFILE]);
    expect((await api.send('GET', '/tracks')).headers['content-type']).toBe(MEDIA_TYPE);
  });

  test('takes one query, with no count and no offset', async () => {
    const path = `/tracks?page[after]=${await cursorAt(50)}`;
    expect(await api.queriesOf(() => api.get(path))).toEqual([expect.not.stringMatching(/count|offset/)]);
    expect(await api.get(path)).not.toHaveProperty('meta');
  });

  test('gives cursors to the primary data only, whichever fields are sent', async () => {
    const { data, included } = await api.get('/albums?sort=title&page[after]=&include=artist&fields[albums]=');
    expect(new Set(data.map(cursorOf)).size).toBe(18);
    expect(included[0]).not.toHaveProperty('meta');
  });

  test('is the default of a resource that says so, which still serves numbers', async () => {
    expect((await api.get('/genres?page[size]=2')).links.next).toContain('page%5Bafter%5D=');
    expect(await api.walk('/genres')).toHaveLength(25);
    expect(await api.get('/genres?page[number]=25&page[size]=1')).toMatchObject({ data: [ref('genres', 25)] });
  });
});

describe('a range', () => {
  const between = async (after: number, before: number, more = '') =>
    api.get(`/tracks?page[after]=${await cursorAt(after)}&page[before]=${await cursorAt(before)}${more}`);

  test('holds what lies between its cursors, up to the maximum size', async () => {
    const whole = await between(10, 111);
    expect([whole.data.length, whole.data[0].id, whole.meta]).toEqual([100, '11', undefined]);
  });

  test('says when it is cut short, and goes on from there', async () => {
    const { data, meta, links } = await between(10, 20, '&page[size]=2');
    expect([idsOf(data).join(), meta]).toEqual(['11,12', { page: { rangeTruncated: true } }]);
    expect([await follow(links.prev), await follow(links.next)]).toEqual(['9,10', '13,14']);
  });

  test('is empty between neighbours, with links to both, and when it is reversed', async () => {
    const { data, links } = await between(10, 11, '&page[size]=1');
    expect([data, await follow(links.prev), await follow(links.next)]).toEqual([[], '10', '11']);
    expect((await between(20, 10)).data).toEqual([]);
  });
});

describe('the errors of the profile', () => {
  async function changedCursor(path: string, firstValue: unknown) {
    const cursor = cursorOf((await api.get(path)).data[0]);
    const parts = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Buffer.from(JSON.stringify(parts.with(1, firstValue))).toString('base64url');
  }

  test.each(['101', '9'.repeat(30)])('give the maximum for the size %s', async (size) => {
    expect((await api.expecting(400, 'GET', `/genres?page[size]=${size}`)).errors).toMatchObject([
      {
        source: { parameter: 'page[size]' },
        meta: { page: { maxSize: 100 } },
        links: { type: `${PROFILE}max-size-exceeded` },
      },
    ]);
  });

  test('refuse a cursor that is damaged or of another sort', async () => {
    const cursor = await cursorAt(10);
    for (const query of ['=nonsense', `=${cursor.slice(0, -2)}`, `=${cursor}&sort=-id`, `=${cursor}&sort=name`]) {
      const answer = await api.send('GET', `/tracks?page[before]${query}`);
      expect(problemsOf(answer)).toEqual(['400 invalid_cursor page[before]']);
    }
  });

  test('never include a 500 for a number in place of a date, which only SQLite stores that way', async () => {
    const path = '/invoices?sort=invoiceDate&page[after]=';
    const status = (await api.send('GET', path + (await changedCursor(path, 5)))).status;
    expect([200, 400]).toContain(status);
  });

  test('refuse a cursor of another type, whose ids mean something else', async () => {
    const answer = await api.send('GET', `/albums?page[after]=${await cursorAt(10)}`);
    expect(problemsOf(answer)).toEqual(['400 invalid_cursor page[after]']);
  });

  test.each([
    ['name', 5],
    ['name', 'a\0'],
    ['bytes', 'many'],
    ['bytes', { hex: '00' }],
    ['unitPrice', true],
  ])('refuse a cursor whose %s was changed to %j', async (sort, value) => {
    const path = `/tracks?sort=${sort}&page[after]=`;
    const changed = await changedCursor(path, value);
    expect(problemsOf(await api.send('GET', path + changed))).toEqual(['400 invalid_cursor page[after]']);
  });
});

test("the profile's errors name it in their media type", async () => {
  const { status, headers } = await api.send('GET', '/tracks?page[after]=&page[size]=9999');
  expect([status, headers['content-type']]).toEqual([400, expect.stringMatching(/; profile=".*cursor-pagination/)]);
});
