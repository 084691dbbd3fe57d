import { type Client, createClient, linksOf, metaOf } from 'nest-japi/client';
import { musicStore, rows } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import type { Music } from './apis.js';

// The links name a public address, as they do behind a proxy. The client must never go there.
const PUBLIC = 'https://music.invalid';
const app = useApp(() => ({ ...musicStore(), root: { baseUrl: PUBLIC } }));
const tracks = rows.track ?? [];
const idsOf = (records: { id: string }[]) => records.map(({ id }) => id);
const trackIds = (matches: (row: any) => boolean) => tracks.filter(matches).map((row) => String(row.track_id));

let client: Client<Music>;
let urls: string[];
beforeEach(async () => {
  const baseUrl = await app.app.getUrl();
  urls = [];
  client = createClient<Music>({
    baseUrl: `${baseUrl}/`,
    fetch(url, init) {
      if (!url.startsWith(`${baseUrl}/`)) throw new Error(`The client left its origin for ${url}.`);
      urls.push(url);
      return fetch(url, init);
    },
  });
});

async function pageIds(pages: AsyncIterable<{ data: { id: string }[] }>) {
  const ids: string[][] = [];
  for await (const { data } of pages) ids.push(idsOf(data));
  return ids;
}

test('include and fields shape the records', async () => {
  const { data } = await client.get('albums', '1', {
    include: ['artist.albums'],
    fields: { albums: ['title', 'artist'], artists: ['albums'] },
  });
  expect(Object.keys(data)).toEqual(['type', 'id', 'title', 'artist']);
  expect(Object.keys(data.artist)).toEqual(['type', 'id', 'albums']);
  expect(data.artist.albums).toContain(data);
  expect(linksOf(data)?.self).toBe(`${PUBLIC}/albums/1`);
});

test('without include a to-one is an identifier, a to-many is absent, and a date is text', async () => {
  const [row] = rows.invoice ?? [];
  expect((await client.get('invoices', '1')).data).toEqual({
    type: 'invoices',
    id: '1',
    invoiceDate: row?.invoice_date,
    billingCountry: row?.billing_country,
    total: row?.total,
    customer: { type: 'customers', id: String(row?.customer_id) },
  });
});

test('filter, sort and page reach the server, whatever their characters', async () => {
  const expected = trackIds((row) => row.name.includes('100%') && row.genre_id !== null).reverse();
  const { data, meta } = await client.list('tracks', {
    filter: { $or: [{ name: { $contains: '100%' } }, { name: 'a&b=c#d+e' }], $not: { genre: null }, bytes: undefined },
    sort: ['-id'],
    page: { size: 3 },
  });
  expect([idsOf(data), meta.total]).toEqual([expected.slice(0, 3), expected.length]);
});

test('a filter takes a Date', async () => {
  const { meta } = await client.list('invoices', { filter: { invoiceDate: { $gte: new Date('2024-01-01') } } });
  expect(meta.total).toBe(rows.invoice?.filter((row) => String(row.invoice_date) >= '2024').length);
});

test('includes can be shaped and counted', async () => {
  const { data } = await client.get('playlists', '1', {
    include: ['tracks'],
    includeFilter: { tracks: { id: { $lte: 9 } } },
    includeSort: { tracks: ['-id'] },
    includeSize: { tracks: 2 },
  });
  expect(idsOf(data.tracks)).toEqual(['9', '8']);
  const counted = await client.get('playlists', '1', { withCount: ['tracks'] });
  expect(metaOf(counted.data, 'tracks')?.total).toBe(tracks.length);
});

test('a relationship gives its resources and its linkage', async () => {
  const members = client.relationship('albums', '1', 'tracks');
  const ids = trackIds((row) => row.album_id === 1);
  expect((await members.related({ include: ['album'] })).data[0]?.album?.title).toBe(rows.album?.[0]?.title);
  expect((await members.linkage()).data).toEqual(ids.map((id) => ({ type: 'tracks', id })));
  expect((await pageIds(members.pages({ page: { size: 2 } }))).flat()).toEqual(ids);
  expect((await client.relationship('employees', '1', 'manager').related()).data).toBeNull();
});

describe('pages', () => {
  const FORWARDS = [['1', '2', '3'], ['4', '5', '6'], ['7']];
  const filter = { id: { $lte: 7 } };

  test.each([{ size: 3 }, { limit: 3 }, { after: '', size: 3 }])(
    'run to the end from %j, on the origin of the client and not of the links',
    async (page) => {
      expect((await client.list('tracks', { page })).links.next).toContain(PUBLIC);
      expect(await pageIds(client.pages('tracks', { filter, page }))).toEqual(FORWARDS);
    },
  );

  test('run backwards from page.before', async () => {
    const pages = client.pages('tracks', { filter, page: { before: '', size: 3 } });
    expect(await pageIds(pages)).toEqual([['5', '6', '7'], ['2', '3', '4'], ['1']]);
  });

  test('end where a range of cursors ends', async () => {
    const { data } = await client.list('tracks', { page: { after: '', size: 7 } });
    const [after, before] = [data[0], data[6]].map((track) => (metaOf(track) as any).page.cursor);
    const pages = client.pages('tracks', { page: { after, before, size: 2 } });
    expect(await pageIds(pages)).toEqual([['2', '3'], ['4', '5'], ['6']]);
  });

  test('are fetched only when asked for, and stop at an abort', async () => {
    const controller = new AbortController();
    const pages = client.pages('tracks', { signal: controller.signal });
    expect(urls).toHaveLength(0);
    await pages.next();
    expect(urls).toHaveLength(1);
    controller.abort();
    await expect(pages.next()).rejects.toMatchObject({ name: 'AbortError' });
  });
});
