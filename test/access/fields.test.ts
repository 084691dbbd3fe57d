import { type Answer, idsOf } from '../support/client.js';
import { ADMIN, atomic, board, card, codeOf, create, label } from './fixture/app.js';
import { type Request, update, useBoards } from './fixture/app.js';
import type { Caller } from './fixture/rules.js';

const { as, reset } = useBoards();
const admin = as(ADMIN);
afterEach(reset);

/** Requests that name an attribute of cards, written `@`. */
const ATTRIBUTE_USES: Request[] = [
  ...[
    '/cards?fields[cards]=title,@',
    '/boards?fields[cards]=@',
    '/cards/loaded?fields[cards]=@',
    '/cards?filter[@][gt]=1',
    '/cards?filter={"$not":{"@":null}}',
    '/cards?filter=@ eq null',
    '/cards/dear?filter[@]=1',
    '/boards?filter[pinned.@]=1',
    '/boards?filter={"cards":{"$every":{"@":1}}}',
    '/boards?filter=none(starred, @ gt 1)',
    '/boards/mixed/cards?filter[@]=1',
    '/boards/mixed/relationships/cards?sort=@',
    '/cards?sort=-@&page[after]=',
    '/boards?sort=cover.@',
    '/boards?include=cards&includeFilter[cards][@]=1',
    '/boards?include=cards&includeSort[cards]=@',
    '/cards?withStats[@]=sum',
    '/labels/red/cards?withStats[@]=max',
  ].map((path): Request => ['GET', path]),
  create('cards', { '@': 3 }),
  update('/cards/a1', { '@': 3 }),
  atomic(update('/cards/a1', { '@': 3 })),
];

const relationshipUses = (data: unknown): Request[] => [
  ...[
    '/cards?include=@',
    '/boards?include=cards.@',
    '/cards/loaded?include=@',
    '/cards?fields[cards]=@',
    '/cards/a1/@',
    '/cards/a1/relationships/@',
    '/cards?filter[@][null]=true',
    '/boards?filter[cards.@.name]=Red',
    Array.isArray(data) ? '/cards?withCount=@' : '/cards?sort=@.name',
  ].map((path): Request => ['GET', path]),
  create('cards', {}, { '@': data }),
  update('/cards/a1', {}, { '@': data }),
  ['PATCH', '/cards/a1/relationships/@', { data }],
  atomic(['PATCH', '/cards/a1/relationships/@', { data }]),
];

/** Wrong for any caller, in a way that depends on what kind of field `@` is. */
const MISUSES: Request[] = [
  ['GET', '/cards?include=@'],
  ['GET', '/cards?withCount=@'],
  ['GET', '/cards?filter[@.x]=1'],
  ['GET', '/cards?withStats[@]=median'],
  ['GET', '/cards/a1/@?sort=x'],
  ['PUT', '/cards/a1/relationships/@', { data: null }],
  ['OPTIONS', '/cards/a1/relationships/@'],
  ['POST', '/cards/a1/relationships/@', { data: 1 }],
  atomic(['POST', '/cards/a1/relationships/@', { data: [] }]),
  update('/cards/a1', { '@': 'text' }),
  update('/cards/a1', {}, { '@': null }),
];

const naming = (request: Request, name: string): Request => JSON.parse(JSON.stringify(request).replaceAll('@', name));
const titled = (requests: Request[]) =>
  requests.map((request) => [`${request[0]} ${request[1]}`, request] as [string, Request]);

describe.each<[string, string, Caller, Request[]]>([
  ['hiddenFields', 'cost', { hidden: { cards: ['cost'] } }, ATTRIBUTE_USES],
  ['hiddenFields', 'board', { hidden: { cards: ['board'] } }, relationshipUses(board('north'))],
  ['hiddenFields', 'labels', { hidden: { cards: ['labels'] } }, relationshipUses([label('blue')])],
  ['groups', 'margin', { groups: ['sales'] }, ATTRIBUTE_USES],
  ['groups', 'ledger', { groups: ['audit'] }, relationshipUses(label('red'))],
])('what %s withholds, here %s,', (_, name, caller, uses) => {
  const client = as(caller);
  // As long as the name and as far from every other, so that it gets the same hint.
  const undeclared = `${name.slice(0, -1)}q`;
  const seen = ({ status, headers, text }: Answer) => [status, headers.allow, text.replaceAll(undeclared, name)];
  const expectUndeclared = async (request: Request) => {
    const [answer, model] = [
      await client.send(...naming(request, name)),
      await client.send(...naming(request, undeclared)),
    ];
    expect(seen(answer)).toEqual(seen(model));
    expect(model.text).not.toMatch(new RegExp(`\\b${name}\\b`));
    return answer;
  };

  test.each(titled(uses))('is undeclared, and in no hint, for %s', async (_, request) => {
    expect([400, 404, 422]).toContain((await expectUndeclared(request)).status);
    expect(codeOf(await admin.send(...naming(request, name)))).toBe('ok');
  });

  test('is undeclared for a request that is wrong in another way too', async () => {
    for (const request of MISUSES) await expectUndeclared(request);
  });

  test('is in no list of choices', async () => {
    const texts = async (each: typeof client) =>
      (await Promise.all(uses.map(async (use) => (await each.send(...naming(use, 'zzzzzzzzzz'))).text))).join();
    expect(await texts(client)).not.toMatch(new RegExp(`\\b${name}\\b`));
    expect(await texts(admin)).toMatch(new RegExp(`Choose from:[^"]* ${name}\\b`));
  });

  test('is in no document', async () => {
    const paths = ['/cards', '/cards/a1', '/cards/loaded', '/boards/north/pinned', '/labels?include=cards', '/notes'];
    const requests = [...paths.map((path): Request => ['GET', path]), update('/cards/a1'), atomic(update('/cards/a1'))];
    for (const request of requests) {
      expect((await client.send(...request)).text).toContain('"title":');
      expect((await client.send(...request)).text).not.toContain(`"${name}":`);
      expect((await admin.send(...request)).text).toContain(`"${name}":`);
    }
  });
});

describe('a hidden field', () => {
  const client = as({ hidden: { cards: ['cost'] } });

  test('does not change an ETag, nor make one stale', async () => {
    const tagOf = async (each: typeof client) => (await each.send('GET', '/cards/a1')).headers.etag;
    const [own, all] = [await tagOf(client), await tagOf(admin)];
    await admin.send(...update('/cards/a1', { cost: 99 }));
    expect([(await tagOf(client)) === own, (await tagOf(admin)) === all]).toEqual([true, false]);
    expect((await client.send('DELETE', '/cards/a1', undefined, { 'if-match': own })).status).toBe(204);
  });

  test("cannot be guessed at with another caller's ETag", async () => {
    const { etag } = (await admin.send('GET', '/cards/a1')).headers;
    expect((await client.send('DELETE', '/cards/a1', undefined, { 'if-match': etag })).status).toBe(412);
    expect((await admin.send('DELETE', '/cards/a1', undefined, { 'if-match': etag })).status).toBe(204);
  });

  test("cannot be read with another caller's cursor", async () => {
    const { cursor } = (await admin.get('/cards?sort=cost&page[after]=')).data[0].meta.page;
    expect(codeOf(await client.send('GET', `/cards?page[after]=${cursor}`))).toBe('400 invalid_cursor');
  });

  test('drops out of a default sort and a default include', async () => {
    expect(await client.ids('/notes')).toEqual(['na1', 'na2', 'nb1']);
    expect(await admin.ids('/notes')).toEqual(['na2', 'nb1', 'na1']);
    expect((await as({ hidden: { notes: ['card'] } }).get('/notes/na1')).included).toBeUndefined();
    expect(idsOf((await admin.get('/notes/na1')).included)).toEqual(['a1']);
  });

  test('closes a named filter that uses it, without being named', async () => {
    const answer = await client.send('GET', '/cards?filter[dearerThan]=15');
    expect(codeOf(answer)).toBe('400 invalid_filter');
    expect(answer.text).not.toContain('cost');
  });

  test("stays open to an override's where", async () => {
    expect(await client.ids('/cards/dear')).toEqual(['a2', 'a3', 'b1']);
  });

  test('gets its default on create, and keeps its value on update', async () => {
    await client.send(...create('cards'));
    await client.send(...update('/cards/a1', { title: 'x' }));
    const { data } = await admin.get('/cards?filter[id]=a1,new');
    expect(data.map(({ attributes }: any) => attributes.cost)).toEqual([10, 1]);
  });

  test.each(['text', 'card'])('that is required, as %s is, refuses a create without being named', async (name) => {
    const request = name === 'text' ? create('notes', {}, { card: card('a1') }) : create('notes', { text: 'x' });
    const answer = await as({ hidden: { notes: [name] } }).send(...request);
    expect(codeOf(answer)).toBe('403 forbidden');
    expect(answer.text).not.toContain(name);
    expect(codeOf(await admin.send(...request))).toBe('422 missing_field');
  });
});

test('any one of its groups opens a field', async () => {
  const marginFor = async (groups: string[]) => (await as({ groups }).get('/cards/a1')).data.attributes.margin;
  const margins = await Promise.all([['finance'], ['sales', 'audit'], ['sales'], []].map(marginFor));
  expect(margins).toEqual([2, 2, undefined, undefined]);
});
