import { idsOf, ref, resourceDocument } from '../support/client.js';
import { ADMIN, codeOf, create, link, NORTH, type Request, TRANSPORTS, update, useBoards } from './fixture/app.js';
import type { Caller } from './fixture/rules.js';

const { as, expectRefused, reset } = useBoards();
const admin = as(ADMIN);
afterEach(reset);

const contract = (id: string) => ref('contracts', id);
const throughBase = (id: string, attributes: object = {}): Request => [
  'PATCH',
  `/assets/${id}`,
  resourceDocument(contract(id), attributes),
];
const createThroughBase = (attributes: object = {}): Request => ['POST', '/assets', create('contracts', attributes)[2]];
const SIGNED: Caller = { scope: { contracts: { signed: true } } };

describe.each<[string, Caller, string[]]>([
  ['no rule', ADMIN, ['ca1', 'ca2', 'cb1', 'ia1']],
  ["the base's scope", NORTH, ['ca1', 'ca2', 'ia1']],
  ["a subtype's scope", SIGNED, ['ca1', 'cb1', 'ia1']],
  ['both scopes', { scope: { ...NORTH.scope, ...SIGNED.scope } }, ['ca1', 'ia1']],
  ["a subtype's class guard", { lacks: ['contracts class'] }, ['ia1']],
  ["a subtype's getAll guard", { lacks: ['contracts getAll'] }, ['ia1']],
])('under %s', (_, caller, ids) => {
  const client = as(caller);

  test('every way through the base type gives the same rows', async () => {
    for (const path of ['/assets?filter[board]=mixed', '/boards/mixed/assets', '/boards/mixed/relationships/assets']) {
      expect(await client.ids(path)).toEqual(ids);
    }
    expect(idsOf((await client.get('/boards/mixed?include=assets')).included)).toEqual(ids);
    const counted = await client.get('/boards/mixed?withCount=assets');
    expect(counted.data.relationships.assets.meta.total).toBe(ids.length);
    for (const id of ['ca1', 'ca2', 'cb1']) {
      expect((await client.send('GET', `/assets/${id}`)).status).toBe(ids.includes(id) ? 200 : 404);
      expect(await client.ids(`/boards?filter[assets]=${id}`)).toEqual(ids.includes(id) ? ['mixed'] : []);
    }
  });

  test('replacing a to-many of the base type removes those rows and no others', async () => {
    await client.send(...link('PATCH', '/boards/mixed/assets', []));
    expect(await admin.ids('/assets?filter[board][null]=true')).toEqual(ids);
  });
});

test("the base's scope and hidden fields hold on a subtype's routes, with or without a policy of its own", async () => {
  const client = as({ ...NORTH, hidden: { assets: ['name'] } });
  expect([await client.ids('/images'), await client.ids('/contracts')]).toEqual([['ia1'], ['ca1', 'ca2']]);
  expect(await admin.ids('/images')).toEqual(['ia1', 'ib1']);
  expect((await client.get('/images/ia1')).data.attributes).toEqual({ tenant: 'north', width: 64 });
  expect(codeOf(await client.send('GET', '/contracts?sort=name'))).toBe('400 invalid_sort');
});

describe('a field of the base that one subtype hides', () => {
  const hidden = { contracts: ['name', 'board'] };
  const client = as({ hidden });

  test('is sent for the other subtypes only', async () => {
    const { data } = await client.get('/assets?filter[id]=ca1,ia1');
    expect(data.map(({ attributes }: any) => attributes.name)).toEqual([undefined, 'logo']);
    expect(await client.ids('/images?filter[name]=logo&include=board')).toEqual(['ia1']);
  });

  test.each([
    ['/assets?filter[name]=lease', '400 invalid_filter'],
    ['/boards?filter[assets.name]=lease', '400 invalid_filter'],
    ['/assets?sort=name', '400 invalid_sort'],
    ['/boards?include=assets&includeSort[assets]=name', '400 invalid_sort'],
    ['/assets?include=board', '400 invalid_include'],
    ['/assets/ca1/board', '404 relationship_not_found'],
  ])('cannot be used in %s', (path, problem) => expectRefused({ hidden }, ['GET', path], problem));

  test('cannot be written through the base', async () => {
    await expectRefused({ hidden }, throughBase('ca1', { name: 'x' }), '422 unknown_field');
    await expectRefused({ hidden }, link('PATCH', '/assets/ca1/board', null), '404 relationship_not_found');
  });
});

describe('a caller that may fetch and write a contract, but not list contracts,', () => {
  const client = as({ lacks: ['contracts getAll'], hidden: { contracts: ['name'] } });
  const assetsIn = ({ included = [] }: any) => idsOf(included.filter(({ type }: any) => type !== 'boards'));

  test('cannot list them by way of the one', async () => {
    const path = '/contracts/ca1?include=board.assets';
    expect(assetsIn(await client.get(path))).toEqual(['ia1']);
    expect(assetsIn(await client.get(`${path}&includeFilter[board.assets][name]=offer`))).toEqual([]);
    expect(assetsIn(await admin.get(path))).toEqual(['ca2', 'cb1', 'ia1']);
  });

  test('cannot list them in the answer to a write', async () => {
    const [, , body] = throughBase('ca1');
    expect(assetsIn((await client.send('PATCH', '/contracts/ca1?include=board.assets', body)).body)).toEqual(['ia1']);
    expect(codeOf(await client.send('PATCH', '/assets/ca1?include=board.assets', body))).toBe('404 resource_not_found');
  });
});

describe.each(TRANSPORTS)('a write %s', (_, via) => {
  const denied = (type: string, action: string): Caller => ({ denied: { [type]: [action] } });
  test.each<[string, Caller, Request, string]>([
    ["the base's scope", NORTH, update('/images/ib1'), '404 resource_not_found'],
    ["the base's scope on create", NORTH, create('images', { tenant: 'south' }), '403 out_of_scope'],
    ["the base's allows", denied('assets', 'delete'), ['DELETE', '/images/ia1'], '403 forbidden'],
    ["the base's lock", { locked: { assets: ['name'] } }, update('/images/ia1', { name: 'x' }), '403 field_locked'],
    ["a subtype's scope", SIGNED, ['DELETE', '/assets/ca2'], '404 resource_not_found'],
    ["a subtype's scope afterwards", SIGNED, throughBase('ca1', { signed: false }), '403 out_of_scope'],
    ["a subtype's allows on create", denied('contracts', 'create'), createThroughBase(), '403 forbidden'],
    ["a subtype's allows on delete", denied('contracts', 'delete'), ['DELETE', '/assets/ca1'], '403 forbidden'],
    ["a subtype's lock", { locked: { contracts: ['name'] } }, throughBase('ca1', { name: 'x' }), '403 field_locked'],
    ["a subtype's class guard", { lacks: ['contracts class'] }, createThroughBase(), '403 http_403'],
    ["a subtype's getAll guard", { lacks: ['contracts getAll'] }, createThroughBase(), '403 out_of_scope'],
    ["a subtype's method guard", { lacks: ['contracts patchOne'] }, throughBase('ca1'), '403 http_403'],
    [
      "a subtype's method guard from the other side",
      { lacks: ['contracts patchOne'] },
      link('POST', '/boards/north/assets', [ref('assets', 'ca1')]),
      '403 http_403',
    ],
  ])('meets %s', (_, caller, request, problem) => expectRefused(caller, via(request), problem));
});
