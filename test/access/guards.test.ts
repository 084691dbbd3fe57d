import { idsOf } from '../support/client.js';
import { ADMIN, atomic, card, codeOf, create, label, link, update, useBoards } from './fixture/app.js';
import { calls } from './fixture/rules.js';

const { as, reset } = useBoards();
const admin = as(ADMIN);
afterEach(reset);

const WAYS_TO_CARDS = [
  '/cards',
  '/boards?include=cards',
  '/boards/mixed?include=pinned',
  '/boards/mixed?include=cover&fields[boards]=name',
  '/assets?include=board.starred',
  '/notes?include=card',
  '/boards/mixed/cards',
  '/boards/mixed/pinned',
  '/boards/mixed/relationships/starred',
  '/boards/mixed/relationships/cover',
  '/boards?withCount=cards',
  '/assets?include=board&withCount=board.cards',
  '/boards?filter[pinned]=a1',
  '/boards?filter[cards][null]=true',
  '/boards?filter={"cards":{"$none":{"cost":1}}}',
  '/boards?filter=every(starred, cost eq 1)',
  '/assets?filter=board.cover.cost gt 1',
  '/boards?sort=pinned.cost',
  '/boards?sort=pinned&page[after]=',
  '/assets/ia1?include=board.assets&includeFilter[board.assets][board.pinned.cost]=1',
  '/boards?include=assets&includeSort[assets]=board.pinned.cost',
];

const WAYS_TO_LABELS = [
  '/labels',
  '/boards?include=cards.labels',
  '/cards/loaded?include=ledger',
  '/cards/a1/labels',
  '/cards/a1/relationships/ledger',
  '/cards?withCount=labels',
  '/cards?filter[labels]=red',
  '/cards/dear?sort=ledger.name',
];

describe.each([
  ['a class guard', 'cards class', WAYS_TO_CARDS],
  ['a guard on getAll', 'cards getAll', WAYS_TO_CARDS],
  ["a global guard that reads the class's metadata", 'cards role', WAYS_TO_CARDS],
  ['an inherited guard on getAll', 'labels getAll', WAYS_TO_LABELS],
  ["a global guard that reads getAll's metadata", 'labels role', WAYS_TO_LABELS],
  ['the guard of a type whose getAll is disabled', 'stamps class', ['/boards?include=stamps', '/boards/mixed/stamps']],
])('%s', (_, name, paths) => {
  test.each(paths)('refuses %s', async (path) => {
    expect(codeOf(await as({ lacks: [name] }).send('GET', path))).toBe('403 http_403');
    expect(codeOf(await admin.send('GET', path))).toBe('ok');
  });
});

describe('a caller that may not list cards', () => {
  const client = as({ lacks: ['cards getAll'] });

  test('may fetch one, but not reach the others from it', async () => {
    expect(await client.ids('/cards/a1')).toEqual(['a1']);
    expect(codeOf(await client.send('GET', '/cards/a1?include=board.cards'))).toBe('403 http_403');
  });

  test('loses the default include and sort, and is not refused', async () => {
    const { data, included } = await client.get('/notes');
    expect([idsOf(data), included]).toEqual([['na1', 'na2', 'nb1'], undefined]);
    expect(await admin.ids('/notes')).toEqual(['na2', 'nb1', 'na1']);
  });

  test('finds none in linkage and can link to none, because cards have a scope', async () => {
    const { pinned, starred } = (await client.get('/boards/mixed')).data.relationships;
    expect([pinned.data, starred.data]).toEqual([null, []]);
    const request = link('PATCH', '/boards/mixed/pinned', card('a2'));
    expect(codeOf(await client.send(...request))).toBe('404 related_not_found');
    expect(codeOf(await admin.send(...request))).toBe('ok');
  });

  test('never has their policy asked', async () => {
    calls.length = 0;
    await client.get('/boards?fields[cards]=title');
    await client.get('/notes');
    expect(calls.filter((call) => /^\w+ cards$/.test(call))).toEqual([]);
    expect(calls).toContain('scope boards');
  });

  test('learns none of their fields from an error', async () => {
    const paths = ['/boards?filter[cards.mem]=1', '/boards?sort=pinned.mem', '/boards?fields[cards]=mem'];
    for (const path of paths) {
      expect((await client.send('GET', path)).text).not.toContain('memo');
      expect((await admin.send('GET', path)).text).toContain('memo');
    }
  });
});

test('linkage and linking ask no guard of a type without a scope', async () => {
  const client = as({ lacks: ['labels getAll'] });
  expect(codeOf(await client.send(...link('POST', '/cards/a1/labels', [label('blue')])))).toBe('ok');
  expect(idsOf((await client.get('/cards/a1')).data.relationships.labels.data)).toEqual(['blue', 'red']);
});

describe('a global guard is asked', () => {
  const guardsOf = async (work: () => Promise<unknown>) => {
    calls.length = 0;
    await work();
    return calls.filter((call) => call.startsWith('guard')).map((call) => call.slice('guard '.length));
  };

  test('once more for each type that is reached, as if for its collection', async () => {
    const path = '/labels/red?include=cards.notes.card&includeFilter[cards][notes.text]=first&fields[cards]=notes';
    expect(await guardsOf(() => admin.get(path))).toEqual([
      `LabelResource.getOne GET ${path} red`,
      'CardResource.getAll GET /cards -',
      'NoteResource.getAll GET /notes -',
    ]);
  });

  test('once for a collection that reaches no other type', async () => {
    expect(await guardsOf(() => admin.get('/labels'))).toEqual(['LabelResource.getAll GET /labels -']);
  });

  test('for each member that is changed from the other side, as if for its update', async () => {
    const asked = await guardsOf(() => admin.send(...link('POST', '/labels/blue/cards', [card('a1'), card('a2')])));
    expect(asked.filter((call) => call.includes('patchOne'))).toEqual([
      'CardResource.patchOne PATCH /cards/a1 a1',
      'CardResource.patchOne PATCH /cards/a2 a2',
    ]);
  });

  test('for each operation, as if for its route', async () => {
    expect(await guardsOf(() => admin.send(...atomic(create('labels'), update('/labels/red'))))).toEqual([
      'JsonApiOperations.perform POST /operations -',
      expect.stringMatching(/^LabelResource.postOne POST \/labels\?\S* -$/),
      expect.stringMatching(/^LabelResource.patchOne PATCH \/labels\/red\?\S* red$/),
    ]);
  });
});
