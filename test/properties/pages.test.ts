import * as fc from 'fast-check';
import { idsOf } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import { anyType, filterOn, sortOn } from './arbitraries.js';
import { asExpression, holds } from './filter-model.js';
import { runs } from './settings.js';
import { modelOf, sorted } from './store-model.js';

const api = useApp(() => ({ ...musicStore(), root: { maxPaginationSize: 200 } }));

const collections = anyType.chain((type) =>
  fc.tuple(fc.option(filterOn(type, 1), { freq: 2 }), sortOn(type)).map(([filter, sort]) => {
    const kept = modelOf(type).items.filter((item) => !filter || holds(filter, item));
    const text = encodeURIComponent(filter ? asExpression(filter) : '');
    return {
      path: `/${type}?fields[${type}]=&sort=${sort.join()}&filter=${text}`,
      ids: sorted(kept, sort).map(({ id }) => String(id)),
    };
  }),
);

test('every way of paging walks any collection in the order that it has in memory', async () => {
  await fc.assert(
    fc.property(collections, fc.integer({ min: 1, max: 6 }), async ({ path, ids }, pages) => {
      const size = Math.ceil(ids.length / pages) || 1;
      for (const start of [`page[size]=${size}`, `page[limit]=${size}`, `page[size]=${size}&page[after]=`]) {
        expect(idsOf(await api.walk(`${path}&${start}`))).toEqual(ids);
      }
      expect(idsOf(await api.walk(`${path}&page[size]=${size}&page[before]=`, 'prev'))).toEqual(ids);
    }),
    runs(35),
  );
});

test('any two cursors, or an offset and a limit, cut out the same slice as in memory', async () => {
  await fc.assert(
    fc.property(collections, fc.nat(), fc.nat(), async ({ path, ids }, one, other) => {
      fc.pre(ids.length > 0);
      const [from, to] = [one % ids.length, other % ids.length];
      const { data } = await api.get(`${path}&page[after]=&page[size]=200`);
      const range = `page[after]=${data[from].meta.page.cursor}&page[before]=${data[to].meta.page.cursor}`;
      expect(await api.ids(`${path}&${range}`)).toEqual(ids.slice(from + 1, to));
      expect(await api.ids(`${path}&page[offset]=${from}&page[limit]=${to + 1}`)).toEqual(
        ids.slice(from, from + to + 1),
      );
    }),
    runs(35),
  );
});

test('any filter, sort and size of an include give each parent the members that it has in memory', async () => {
  const shapes = fc.tuple(filterOn('tracks', 1), sortOn('tracks'), fc.integer({ min: 1, max: 9 }));
  await fc.assert(
    fc.property(fc.constantFrom('albums', 'playlists'), shapes, async (type, [filter, sort, size]) => {
      const { data } = await api.get(
        `/${type}?include=tracks&fields[tracks]=&includeSort[tracks]=${sort.join()}&includeSize[tracks]=${size}` +
          `&includeFilter[tracks]=${encodeURIComponent(asExpression(filter))}`,
      );
      const expected = modelOf(type).items.map(({ tracks }) => {
        const kept = sorted(tracks, sort).filter((track) => holds(filter, track));
        return [kept.slice(0, size).map(({ id }) => String(id)), kept.length];
      });
      expect(data.map(({ relationships: { tracks } }: any) => [idsOf(tracks.data), tracks.meta.total])).toEqual(
        expected,
      );
    }),
    runs(30),
  );
});
