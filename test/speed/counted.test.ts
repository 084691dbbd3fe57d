import { Injectable } from '@nestjs/common';
import type { Policy } from 'nest-japi';
import type { Track } from '../fixtures/music-store/entities.js';
import { idsOf } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import { QUERIES_FOR_A_PAGE } from '../support/test-database.js';

@Injectable()
class FirstSixty implements Policy<Track> {
  scope() {
    return { id: { $lte: 60 } };
  }
}

const api = useApp(() => musicStore({ TrackSchema: { policy: FirstSixty } }));

// More often than it takes for a statement to be prepared.
const TIMES = 5;

describe.each([
  '/tracks?',
  '/tracks?sort=-album.title,-bytes&',
  '/tracks?filter[album.artist.id][ne]=1&sort=composer&',
  '/media-types/1/tracks?sort=-milliseconds&',
])('a page of %s', (collection) => {
  let all: string[];
  beforeAll(async () => {
    all = await api.ids(`${collection}page[size]=100`);
    expect(all.length).toBeGreaterThan(4);
  });

  test.each([
    ['is full', 1, () => 2, QUERIES_FOR_A_PAGE],
    ['is full and the last', 3, () => all.length - 3, QUERIES_FOR_A_PAGE],
    ['is cut short', 3, () => all.length - 2, 1],
    ['lies past the end', 3, () => all.length, 2],
  ])('that %s has its rows in order and the whole total', async (_, limit, offsetOf, queries) => {
    const path = `${collection}page[limit]=${limit}&page[offset]=${offsetOf()}`;
    for (let time = 0; time < TIMES; time++) {
      const { data, meta } = await api.get(path);
      expect([idsOf(data), meta.total]).toEqual([all.slice(offsetOf(), offsetOf() + limit), all.length]);
    }
    const forTheParent = collection.startsWith('/tracks') ? 0 : 1;
    expect(await api.queriesOf(() => api.get(path))).toHaveLength(queries + forTheParent);
  });
});

test('the total is of the rows in scope', async () => {
  expect((await api.get('/tracks?page[size]=5')).meta.total).toBe(60);
});

test('with statistics the rows are counted once', async () => {
  const path = '/tracks?page[size]=5&withStats[bytes]=max';
  expect((await api.get(path)).meta.total).toBe(60);
  expect((await api.queriesOf(() => api.get(path))).filter((sql) => sql.includes('count(*)'))).toHaveLength(1);
});
