import * as fc from 'fast-check';
import { Colour, Gadget } from '../fixtures/workshop/entities.js';
import { identifier, pathOf, problemsOf, resourceDocument } from '../support/client.js';
import { useWorkshop } from '../support/workshop.js';

const { api } = useWorkshop();

const box = { boxName: 'crate', units: 12, fragile: true, packedAt: '2024-02-29T10:00:00.000Z' };
const FULL = {
  name: 'full',
  active: false,
  stock: 21,
  serial: '9007199254740993',
  price: '0.10',
  weight: '1.500',
  ratio: 0.1,
  testedAt: '2024-03-01T10:30:00.123Z',
  madeOn: '2024-02-29',
  alarm: '07:30:00',
  state: 'new',
  labels: ['red', 'a,b', 'say "hi"'],
  specs: { $gt: 1, list: [1, { deep: null }], text: "it's ?" },
  icon: 'AP8/',
  colour: '#ff8800',
  origin: { city: 'Oslo', postalCode: null, position: { lat: 59.9, lng: 10.75 } },
  packaging: box,
  spares: [box, { ...box, units: 1, packedAt: null }],
  manual: 'Press the button.',
  notes: 'Lazy, in a Ref.',
};
const OTHER = {
  name: 'other',
  stock: 3,
  serial: '9007199254740992',
  price: '12.00',
  weight: 0.25,
  ratio: 2.5,
  testedAt: '2020-01-01T00:00:00Z',
  madeOn: '2020-01-01',
  alarm: '23:00',
  state: 'broken',
  labels: ['redder'],
  colour: '#000000',
  origin: { city: 'Bergen' },
  packaging: { boxName: 'bag', units: 2, fragile: false },
};

const names = async (query: string) => (await api.walk(`/gadgets?${query}`)).map(({ attributes }) => attributes.name);
const withoutEntity = (attributes: object) =>
  Object.keys(attributes).filter((name) => !['packaging', 'spares'].includes(name));

beforeEach(async () => {
  await api.orm.em.fork().nativeDelete(Gadget, {});
});

describe('a value of every column type', () => {
  test('comes back as it was sent, from the entity and from the row', async () => {
    const created = await api.create('gadgets', FULL);
    expect(created.attributes).toEqual({ ...FULL, doubleStock: 42, version: 1, shout: 'FULL' });
    const { packaging, spares, ...columns } = FULL;
    const { data } = await api.get(`${pathOf(created)}?fields[gadgets]=${withoutEntity(FULL).join()}`);
    expect(data.attributes).toEqual(columns);
  });

  test('is what MikroORM itself loads', async () => {
    const { id } = await api.create('gadgets', { ...FULL, serial: '77' });
    const gadget = await api.orm.em.fork().findOneOrFail(Gadget, id, { populate: ['manual'] });
    expect(gadget).toMatchObject({
      serial: 77n,
      weight: 1.5,
      testedAt: new Date(FULL.testedAt),
      labels: FULL.labels,
      specs: FULL.specs,
      icon: Buffer.from([0, 255, 63]),
      colour: new Colour('#ff8800'),
      origin: { city: 'Oslo', position: FULL.origin.position },
      packaging: { boxName: 'crate', packedAt: new Date(box.packedAt) },
      manual: FULL.manual,
    });
  });

  test('can be echoed without a write, and set to null', async () => {
    const created = await api.create('gadgets', FULL);
    expect((await api.update(created, created.attributes)).attributes).toEqual(created.attributes);
    const { name, active, spares, ...nullable } = FULL;
    const nulls = Object.fromEntries(Object.keys(nullable).map((key) => [key, null]));
    expect((await api.update(created, nulls)).attributes).toMatchObject({ ...nulls, doubleStock: null, version: 2 });
  });

  test('is the same on the row path and on the entity path', async () => {
    const optional = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { freq: 3 });
    const text = fc.string({ unit: 'grapheme', maxLength: 4 }).filter((each) => !each.includes('\0'));
    const date = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-30'), noInvalidDate: true });
    const position = fc.record({ lat: fc.integer(), lng: fc.integer().map((each) => each / 8) });
    const values = fc.record({
      active: fc.boolean(),
      stock: optional(fc.integer({ min: -999, max: 999 })),
      serial: optional(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String)),
      price: optional(fc.integer({ min: -99_999_999, max: 99_999_999 }).map((cents) => (cents / 100).toFixed(2))),
      testedAt: optional(date.map((each) => each.toISOString())),
      madeOn: optional(date.map((each) => each.toISOString().slice(0, 10))),
      specs: optional(fc.oneof(fc.integer(), fc.boolean(), fc.array(text), fc.record({ text }))),
      origin: optional(fc.record({ city: text, postalCode: optional(text), position: optional(position) })),
      manual: optional(text),
    });
    const gadget = await api.create('gadgets', { name: 'random' });
    const agrees = fc.property(values, async (attributes) => {
      await api.update(gadget, attributes);
      const path = `${pathOf(gadget)}?fields[gadgets]=${Object.keys(attributes).join()}`;
      // The getter makes the whole resource come from an entity.
      const [fromRow, fromEntity] = [await api.get(path), await api.get(`${path},shout`)];
      expect(fromRow.data.attributes).toEqual(attributes);
      expect(fromEntity.data.attributes).toEqual({ ...attributes, shout: 'RANDOM' });
    });
    await fc.assert(agrees, { seed: 7, numRuns: 60 });
  });
});

describe('a query', () => {
  beforeEach(async () => {
    for (const attributes of [FULL, OTHER, { name: 'bare' }]) await api.create('gadgets', attributes);
  });

  test.each([
    'active]=false',
    'serial]=9007199254740993',
    'serial][gt]=9007199254740992',
    'price]=0.1',
    'weight][gte]=1.5',
    'ratio]=0.1',
    'testedAt]=2024-03-01T12:30:00.123+02:00',
    'madeOn][gt]=2020-01-01',
    'alarm][lt]=08:00',
    'state]=new,used',
    'labels][contains]=red',
    'labels][contains]=a,b',
    'specs][null]=false',
    'colour]=%23ff8800',
    'origin.city][startsWith]=os',
    'origin.position.lat][gt]=59',
    'origin.position][null]=false',
    'packaging.boxName]=crate',
    'packaging.boxName][endsWith]=ATE',
    'packaging.units][gt]=3',
    'packaging.fragile]=true',
    'doubleStock]=42',
    'manual][contains]=button',
  ])('finds one gadget by filter[%s', async (filter) => {
    expect(await names(`filter[${filter}`)).toEqual(['full']);
  });

  test.each(['origin', 'packaging', 'packaging.units', 'labels', 'doubleStock'])('finds %s empty', async (field) => {
    expect(await names(`filter[${field}][null]=true`)).toEqual(['bare']);
  });

  test.each([
    ...['active]=banana', 'serial]=1e3', 'serial]=99999999999999999999', 'state]=lost', 'madeOn]=2023-02-29'],
    ...['colour]=red', 'specs]=1', 'shout]=FULL', 'secret]=x', 'origin.doorCode]=1', 'id]=not-a-uuid', 'ratio]=1e300'],
  ])('refuses filter[%s', async (filter) => {
    const [problem] = problemsOf(await api.send('GET', `/gadgets?filter[${filter}`));
    expect(problem).toMatch(/^400 invalid_filter/);
  });

  test.each([
    ...['stock', 'serial', '-price', 'weight', '-ratio', 'testedAt', 'madeOn', '-alarm', 'state', 'colour'],
    ...['origin.city', 'packaging.units', 'packaging.boxName', 'packaging.fragile', 'doubleStock'],
  ])('sorts by %s, on numbered and on cursor pages', async (sort) => {
    const expected = sort.startsWith('-') ? ['bare', 'other', 'full'] : ['other', 'full', 'bare'];
    expect(await names(`sort=${sort}`)).toEqual(expected);
    expect(await names(`sort=${sort}&page[after]=&page[size]=1`)).toEqual(expected);
  });

  test('keeps bigints and decimals exact in statistics', async () => {
    const { meta } = await api.get(
      '/gadgets?withStats[serial]=sum,avg,max&withStats[weight]=sum,min&withStats[madeOn]=max',
    );
    expect(meta.stats).toEqual({
      serial: { sum: '18014398509481985', avg: '9007199254740992.5000', max: '9007199254740993' },
      weight: { sum: '1.750', min: '0.250' },
      madeOn: { max: '2024-02-29' },
    });
  });
});

test('cursors tell apart timestamps within one millisecond', async () => {
  for (const [name, micros] of Object.entries({ c: 3, a: 1, b: 2, d: 3 })) {
    const { id } = await api.create('gadgets', { name });
    const testedAt = /sqlite/i.test(api.orm.em.getPlatform().constructor.name)
      ? micros
      : `2024-01-01 00:00:00.00000${micros}`;
    await api.orm.em.getConnection().execute('update gadget set tested_at = ? where uuid = ?', [testedAt, id], 'run');
  }
  expect(await names('sort=testedAt,name&page[after]=&page[size]=1')).toEqual(['a', 'b', 'c', 'd']);
});

describe('a value that its column cannot hold', () => {
  test.each([
    ['name', 'elevenchars'],
    ['name', { $ne: null }],
    ['name', 'nul\0'],
    ['name', 'half\ud83c'],
    ['name', null],
    ['stock', 40_000],
    ['stock', 1.5],
    ['serial', '9223372036854775808'],
    ['serial', 2 ** 60],
    ['price', '0.105'],
    ['price', '1234567.00'],
    ['price', 'cheap'],
    ['ratio', 1e300],
    ['testedAt', '03/04/2021'],
    ['testedAt', '2021-02-30T00:00:00Z'],
    ['madeOn', '2023-02-29'],
    ['alarm', '25:00'],
    ['state', 'lost'],
    ['specs', { text: '\0' }],
    ['icon', 'not base64'],
  ])('is 422 for %s: %j', async (name, value) => {
    const answer = await api.send(
      'POST',
      '/gadgets',
      resourceDocument({ type: 'gadgets' }, { name: 'ok', [name]: value }),
    );
    expect(problemsOf(answer)).toEqual([`422 invalid_value /data/attributes/${name}`]);
    expect(await names('')).toEqual([]);
  });

  test('is measured in characters, not in UTF-16 units', async () => {
    expect((await api.create('gadgets', { name: '🎻'.repeat(10) })).attributes.name).toBe('🎻'.repeat(10));
  });

  test('points into an embeddable, or at the embeddable for a missing member', async () => {
    const attributes = { name: 'ok', origin: { position: { lat: 'north', lng: 1 } } };
    expect(problemsOf(await api.send('POST', '/gadgets', resourceDocument({ type: 'gadgets' }, attributes)))).toEqual([
      '422 invalid_value /data/attributes/origin',
      '422 invalid_value /data/attributes/origin/position/lat',
    ]);
  });

  test('is 409 at the field when it is a duplicate', async () => {
    await api.create('gadgets', { name: 'twin' });
    const answer = await api.send('PATCH', ...(await patchOf({ name: 'twin' })));
    expect(problemsOf(answer)).toEqual(['409 duplicate /data/attributes/name']);
    expect(answer.text).not.toMatch(/update |gadget_name/i);
  });

  async function patchOf(attributes: object) {
    const gadget = await api.create('gadgets', { name: 'single' });
    return [pathOf(gadget), resourceDocument(identifier(gadget), attributes)] as const;
  }
});

describe('a hidden property', () => {
  test('can be written, and is never sent or named', async () => {
    const gadget = await api.create('gadgets', { name: 'spy', secret: 'marker' });
    expect((await api.orm.em.fork().findOneOrFail(Gadget, gadget.id)).secret).toBe('marker');
    expect((await api.send('GET', '/gadgets')).text).not.toMatch(/marker|secret/);
    for (const query of ['fields[gadgets]=secret', 'sort=secret', 'sort=secre']) {
      const { status, body } = await api.send('GET', `/gadgets?${query}`);
      expect(status).toBe(400);
      expect(body.errors[0].detail).not.toMatch(/(mean|from:).*secret/);
    }
  });

  test('of an embeddable outlives a change to the other members', async () => {
    const gadget = await api.create('gadgets', { name: 'spy', origin: { city: 'Oslo' } });
    await api.orm.em.getConnection().execute("update gadget set origin_door_code = '1234'", [], 'run');
    const { attributes } = await api.update(gadget, { origin: { city: 'Bergen' } });
    expect(attributes.origin).toEqual({ city: 'Bergen', postalCode: null, position: null });
    expect((await api.orm.em.fork().findOneOrFail(Gadget, gadget.id)).origin?.doorCode).toBe('1234');
  });
});
