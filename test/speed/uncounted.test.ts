import { idsOf } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';

const api = useApp(() => musicStore({ TrackSchema: { total: false } }));

test('a full page takes one query, and has no total and no last link', async () => {
  expect(await api.queriesOf(() => api.get('/tracks?page[number]=2'))).toHaveLength(1);
  const { links, meta, data } = await api.get('/tracks?page[number]=2');
  expect([Object.keys(links), meta, data.length]).toEqual([['self', 'first', 'prev', 'next'], undefined, 20]);
});

test.each(['page[size]=25', 'page[limit]=60'])('with %s the next links lead through every row', async (page) => {
  expect(idsOf(await api.walk(`/tracks?${page}`))).toEqual(
    Array.from({ length: 175 }, (_, index) => String(index + 1)),
  );
});

test('a last page that is full has no next link', async () => {
  expect((await api.get('/tracks?page[size]=25&page[number]=7')).links.next).toBeNull();
});

test('it holds on related URLs, and statistics are still given', async () => {
  const { meta } = await api.get('/albums/1/tracks?withStats[bytes]=max');
  expect(meta).toEqual({ stats: { bytes: { max: expect.any(Number) } } });
});
