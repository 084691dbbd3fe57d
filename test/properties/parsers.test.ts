import * as fc from 'fast-check';
import { type Answer, MEDIA_TYPE, ref, resourceDocument } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import { anyType, filterOn, sortOn } from './arbitraries.js';
import { asExpression, asJson } from './filter-model.js';
import { runs } from './settings.js';

const api = useApp(musicStore);

const ODD_TEXTS = [
  ...Array.from('[](){},.:;/\'"\\%&=?$-+~ \0é😀'),
  ...['', 'null', 'true', '__proto__', 'constructor', 'toString', '%ff', '\\ud800', '1e999', '-0', '1e-400', 'id'],
  ...[
    '2147483648',
    '9'.repeat(40),
    '0001-01-01',
    '9999-12-31T23:59:59.9999Z',
    '2021-01-01T00:00+23:59',
    '2021-01-01 00:00 01',
  ],
];
const oddText = fc.oneof(fc.constantFrom(...ODD_TEXTS), fc.string({ unit: 'binary', maxLength: 6 }));
const oddValue = fc.oneof(oddText, fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(0, 1.5, 2 ** 31, 1e300, '\ud800'));

/** Valid text with a few cuts and insertions, which gets further into a parser than noise does. */
const mutated = (valid: fc.Arbitrary<string>, insertion: fc.Arbitrary<string> = oddText) =>
  fc.tuple(valid, fc.array(fc.tuple(fc.nat(), fc.nat(4), insertion), { maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((result, [place, cut, inserted]) => {
      const characters = Array.from(result);
      return characters.toSpliced(place % (characters.length + 1), cut, inserted).join('');
    }, text),
  );

function expectNoFailure({ status, body, text }: Answer) {
  if (status >= 500) throw new Error(`${text}\n${api.logs.at(-1)}`);
  expect(body).toHaveProperty(status < 400 ? 'data' : 'errors');
}

const neverFails = <Input>(inputs: fc.Arbitrary<Input>, count: number, send: (input: Input) => Promise<Answer>) =>
  fc.assert(
    fc.property(inputs, async (input) => {
      expectNoFailure(await send(input));
    }),
    runs(count),
  );

describe('the answer is a document and never a 500', () => {
  test('for any query string', async () => {
    const parameter = fc.constantFrom(
      ...['include=tracks.album,artist', 'fields[albums]=title', 'sort=-artist.name,id', 'page[number]=2'],
      ...['page[size]=3', 'page[offset]=1', 'page[after]=', 'filter[tracks.bytes][in][0]=1', 'filter[artist]=1,2'],
      ...['include=tracks&includeSize[tracks]=2', 'include=tracks&includeSort[tracks]=name', 'withCount=tracks'],
      ...['include=tracks&includeFilter[tracks][name]=a', 'withStats[bytes]=sum', 'myFlag=1'],
    );
    const query = mutated(fc.array(parameter, { maxLength: 3 }).map((all) => all.join('&')));
    const path = fc.constantFrom('albums', 'albums', 'albums/1', 'artists/1/albums', 'albums/1/relationships/tracks');
    await neverFails(fc.tuple(path, query), 200, (parts) => api.send('GET', `/${parts.join('?')}`));
  });

  test('for any filter text', async () => {
    const paths = anyType.chain((type) => {
      const valid = filterOn(type, 2).chain((each) =>
        fc.constantFrom(asExpression(each), JSON.stringify(asJson(each))),
      );
      return fc
        .oneof(mutated(valid), mutated(valid), fc.json())
        .map((text) => `/${type}?filter=${encodeURIComponent(text)}`);
    });
    await neverFails(paths, 150, (path) => api.send('GET', path));
  });

  test('for any value with any field and operator', async () => {
    const field = fc.constantFrom(
      'id',
      'total',
      'invoiceDate',
      'billingCountry',
      'customer',
      'lines',
      'lines.quantity',
    );
    const operator = fc.constantFrom('eq', 'ne', 'gt', 'lte', 'null', 'contains', 'like', 'ilike', 'in', 'some', 'not');
    await neverFails(fc.tuple(field, operator, oddValue), 200, ([name, key, value]) =>
      api.send('GET', `/invoices?filter=${encodeURIComponent(JSON.stringify({ [name]: { [`$${key}`]: value } }))}`),
    );
  });

  test('for any cursor, and any value put into a real one', async () => {
    const paths = anyType.chain((type) => sortOn(type).map((sort) => `/${type}?sort=${sort.join()}&page[size]=1`));
    await neverFails(fc.tuple(paths, fc.nat(), oddValue, fc.nat(3)), 120, async ([path, place, value, cut]) => {
      const { cursor } = (await api.get(`${path}&page[after]=`)).data[0].meta.page;
      const parts = JSON.parse(Buffer.from(cursor, 'base64url').toString());
      parts[1 + (place % (parts.length - 1))] = value;
      const changed = Buffer.from(JSON.stringify(parts)).toString('base64url');
      return api.send('GET', `${path}&page[before]=${cut === 0 ? changed.slice(place % 9) : changed}`);
    });
  });

  test('for any Accept and Content-Type', async () => {
    const valid = fc.constantFrom(MEDIA_TYPE, `${MEDIA_TYPE}; ext="a b";profile="c\\"d";q=0.5, */*`, 'text/html');
    const header = mutated(
      valid,
      fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom('"', ';', ',', '=', '\\', 'é')),
    );
    const body = resourceDocument(ref('genres', 1), { name: 'any' });
    await neverFails(fc.tuple(fc.constantFrom('accept', 'content-type'), header), 100, ([name, value]) =>
      api.send('PATCH', '/genres/1', body, { [name]: value }),
    );
  });

  test('for any body, and any value put into a valid one', async () => {
    const valid = resourceDocument(
      ref('tracks', 1),
      { name: 'any', bytes: 1, unitPrice: '1.00' },
      { album: ref('albums', 1), playlists: [ref('playlists', 1)] },
    );
    const replaced = fc.tuple(fc.nat(19), oddValue).map(([place, value]) => {
      let count = 0;
      return JSON.stringify(valid, (_, member) => (count++ === place ? value : member));
    });
    const noise = fc.uint8Array().map((bytes) => Buffer.from(bytes));
    const bodies = fc.oneof(replaced, replaced, mutated(fc.constant(JSON.stringify(valid))), noise);
    await neverFails(bodies, 150, (body) => api.send('PATCH', '/tracks/1', body));
  });
});
