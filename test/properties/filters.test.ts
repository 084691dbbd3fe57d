import * as fc from 'fast-check';
import { idsOf } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import { anyType, comparisonOn, filterOn } from './arbitraries.js';
import { asBrackets, asExpression, asJson, type Filter, holds } from './filter-model.js';
import { runs } from './settings.js';
import { modelOf } from './store-model.js';

const api = useApp(() => ({ ...musicStore(), root: { defaultPageSize: 200, maxPaginationSize: 200 } }));

async function expectAgreement(type: string, filter: Filter, ...moreSpellings: string[]) {
  const expected = modelOf(type).items.flatMap((item) => (holds(filter, item) ? String(item.id) : []));
  const texts = [JSON.stringify(asJson(filter)), asExpression(filter)];
  for (const query of [...texts.map((text) => `filter=${encodeURIComponent(text)}`), ...moreSpellings]) {
    const { data, meta } = await api.get(`/${type}?fields[${type}]=&${query}`);
    expect([idsOf(data).join(), meta.total]).toEqual([expected.join(), expected.length]);
  }
}

test('any filter keeps the rows that it keeps in memory, as JSON and as an expression', async () => {
  const cases = anyType.chain((type) => fc.tuple(fc.constant(type), filterOn(type)));
  await fc.assert(
    fc.property(cases, ([type, filter]) => expectAgreement(type, filter)),
    runs(120),
  );
});

test('any comparisons joined by and keep those rows in all three spellings', async () => {
  const cases = anyType.chain((type) =>
    fc.tuple(
      fc.constant(type),
      // Brackets read a repeated "in" as one longer list.
      fc.uniqueArray(comparisonOn(type), {
        minLength: 1,
        maxLength: 3,
        selector: ({ path, operator }) => [...path, operator].join(),
      }),
    ),
  );
  await fc.assert(
    fc.property(cases, ([type, operands]) =>
      expectAgreement(type, { kind: 'and', operands }, operands.map(asBrackets).join('&')),
    ),
    runs(80),
  );
});

test('conditions that share a relationship keep their meaning under and, or and not', async () => {
  const cases = fc.constantFrom('album', 'playlists').chain((name) => {
    const comparison = comparisonOn(name.replace(/s?$/, 's'), 1).map((each) => ({
      ...each,
      path: [name, ...each.path],
    }));
    const operand = fc.oneof(comparison, fc.record({ kind: fc.constant('not' as const), operand: comparison }));
    return fc.record({
      kind: fc.constantFrom('and', 'or'),
      operands: fc.array(operand, { minLength: 2, maxLength: 3 }),
    });
  });
  await fc.assert(
    fc.property(cases, (filter) => expectAgreement('tracks', filter)),
    runs(60),
  );
});
