import * as fc from 'fast-check';
import type { Comparison, Filter, Value } from './filter-model.js';
import { modelOf, routesFrom } from './store-model.js';

export const anyType = fc.constantFrom('tracks', 'tracks', 'albums', 'playlists', 'employees', 'customers', 'invoices');

const oneOf = <Item>(items: readonly Item[]) => fc.constantFrom(...items);
const one = (value: fc.Arbitrary<Value>) => value.map((each) => [each]);

/** Short routes are as likely as long ones, of which there are many more. */
const routeFrom = (type: string, longest: number, toMany: boolean) =>
  fc.nat(longest).chain((length) => oneOf(routesFrom(type, length, toMany)));

function testOf(type: string, name: string): fc.Arbitrary<Pick<Comparison, 'operator' | 'values'>> {
  const { attributes, items, toOne, toMany } = modelOf(type);
  const target = toOne[name] ?? toMany[name];
  const stored: Value[] = target ? modelOf(target).items.map(({ id }) => id) : items.map((item) => item[name]);
  const value = oneOf(stored.filter((each) => each !== null));
  const isText = attributes[name] === 'text';
  // Brackets cannot say null among texts.
  const orNull = isText ? value : fc.option(value, { freq: 6 });
  const test = (operators: string[], values: fc.Arbitrary<Value[]>) =>
    fc.record({ operator: oneOf(operators), values });
  const piece = fc
    .tuple(value, fc.nat(6), fc.nat(5), fc.boolean())
    .map(([text, from, length, upper]) => String(upper ? String(text).toUpperCase() : text).slice(from, from + length));
  const pattern = fc.array(fc.oneof(piece, oneOf(['%', '%', '_', '\\%', '\\_', '!', '[', '*', '?'])), { maxLength: 4 });
  return fc.oneof(
    test(['eq', 'ne'], one(orNull)),
    test(['in', 'nin'], fc.array(orNull, { minLength: 1, maxLength: 4 })),
    test(['gt', 'gte', 'lt', 'lte'], one(value)),
    test(['null'], one(fc.boolean())),
    ...(isText ? [test(['contains', 'startsWith', 'endsWith'], one(piece))] : []),
    ...(isText ? [test(['like', 'ilike'], one(pattern.map((parts) => `${parts.join('')}%`)))] : []),
  );
}

export function comparisonOn(start: string, longest = 3): fc.Arbitrary<Comparison> {
  return routeFrom(start, longest, true).chain(({ path, type }) => {
    const { attributes, toOne, toMany } = modelOf(type);
    return oneOf(Object.keys({ ...attributes, ...toOne, ...toMany })).chain((name) =>
      testOf(type, name).map((test) => ({ kind: 'comparison' as const, path: [...path, name], ...test })),
    );
  });
}

export function filterOn(type: string, depth = 3, longest = 3): fc.Arbitrary<Filter> {
  if (depth === 0) return comparisonOn(type, longest);
  const members = longest > 0 ? Object.entries(modelOf(type).toMany) : [];
  return fc.nat(4).chain((choice): fc.Arbitrary<Filter> => {
    if (choice === 0) return comparisonOn(type, longest);
    if (choice === 1 && members.length > 0) {
      return oneOf(members).chain(([name, target]) =>
        fc.record({
          kind: oneOf(['some', 'none', 'every'] as const),
          name: fc.constant(name),
          operand: filterOn(target, depth - 1, longest - 1),
        }),
      );
    }
    const operand = filterOn(type, depth - 1, longest);
    if (choice <= 2) return fc.record({ kind: fc.constant('not' as const), operand });
    return fc.record({ kind: oneOf(['and', 'or'] as const), operands: fc.tuple(operand, operand) });
  });
}

export function sortOn(start: string): fc.Arbitrary<string[]> {
  const key = routeFrom(start, 3, false).chain(({ path, type }) =>
    fc
      .tuple(oneOf(['', '-']), oneOf(Object.keys(modelOf(type).attributes)))
      .map(([sign, name]) => sign + [...path, name].join('.')),
  );
  return fc.array(key, { maxLength: 4 });
}
