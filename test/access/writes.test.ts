import { ref } from '../support/client.js';
import { ADMIN, atomic, board, card, codeOf, create, label, link, NORTH } from './fixture/app.js';
import { type Request, TRANSPORTS, update, useBoards } from './fixture/app.js';
import { dump } from './fixture/rows.js';
import { type Caller, calls } from './fixture/rules.js';

const { api, as, expectRefused, reset } = useBoards();
const admin = as(ADMIN);
beforeEach(reset);

type Case = [string, Request];

/** Each changes a link that a card holds, and does so from the other side. With the card's field. */
const FROM_THE_OTHER_SIDE: [string, Request, string][] = [
  ['adding to a one-to-many', link('POST', '/boards/north/cards', [card('a1')]), 'board'],
  ['removing from a one-to-many', link('DELETE', '/boards/mixed/cards', [card('a1')]), 'board'],
  ['replacing a one-to-many', link('PATCH', '/boards/north/cards', []), 'board'],
  ['updating its parent', update('/boards/north', { name: 'x' }, { cards: [card('a1'), card('a3')] }), 'board'],
  ['creating a parent', create('boards', {}, { cards: [card('a1')] }), 'board'],
  ['setting a one-to-one', link('PATCH', '/boards/south/cover', card('a1')), 'coverOf'],
  ['clearing a one-to-one', link('PATCH', '/boards/north/cover', null), 'coverOf'],
  ['adding to a many-to-many', link('POST', '/labels/blue/cards', [card('a1')]), 'labels'],
  ['removing from a many-to-many', link('DELETE', '/labels/red/cards', [card('a1')]), 'labels'],
];

const FROM_ITS_OWN_SIDE: [string, Request, string][] = [
  ['an attribute', update('/cards/a1', { cost: 11 }), 'cost'],
  ['a to-one in its body', update('/cards/a1', {}, { board: board('north') }), 'board'],
  ['a to-one at its URL', link('PATCH', '/cards/a1/board', null), 'board'],
  ['a to-many in its body', update('/cards/a1', {}, { labels: [] }), 'labels'],
  ['a to-many by adding', link('POST', '/cards/a1/labels', [label('blue')]), 'labels'],
  ['a to-many by removing', link('DELETE', '/cards/a1/labels', [label('red')]), 'labels'],
  ['an inverse to-many', link('POST', '/cards/a1/starredBy', [board('north')]), 'starredBy'],
];

describe.each(TRANSPORTS)('a write %s', (_, via) => {
  const refused = (caller: Caller, request: Request, problem: string) => expectRefused(caller, via(request), problem);
  const outcome = async (caller: Caller, request: Request) => codeOf(await as(caller).send(...via(request)));

  describe('under a scope', () => {
    test.each<Case>([
      ['update', update('/cards/b1', { title: 'x' })],
      ['delete', ['DELETE', '/cards/b1']],
      ['set a to-one of', link('PATCH', '/cards/b1/board', null)],
      ['add to', link('POST', '/cards/b1/labels', [label('blue')])],
      ['remove from', link('DELETE', '/cards/b1/labels', [label('red')])],
      ['delete, by a scope that follows a relation,', ['DELETE', '/notes/nb1']],
    ])('cannot %s a row outside it', (_, request) => refused(NORTH, request, '404 resource_not_found'));

    test.each<Case>([
      ['create', create('notes', { text: 'x' }, { card: card('b1') })],
      ['update', update('/boards/north', {}, { pinned: card('b1') })],
      ['one-to-one', link('PATCH', '/boards/south/cover', card('b2'))],
      ['one-to-many', link('POST', '/boards/north/cards', [card('a1'), card('b1')])],
      ['many-to-many', link('PATCH', '/boards/north/starred', [card('b1')])],
      ['inverse many-to-many', link('POST', '/labels/blue/cards', [card('b1')])],
      ['link that is there already', link('PATCH', '/boards/mixed/pinned', card('b1'))],
    ])('cannot link to a row outside it: %s', (_, request) => refused(NORTH, request, '404 related_not_found'));

    const onBoard: Caller = { scope: { cards: { board: 'mixed' } } };
    const labelled: Caller = { scope: { cards: { labels: { name: 'Red' } } } };
    test.each<[string, Caller, Request]>([
      ['create', NORTH, create('cards', { tenant: 'south' })],
      ['update', NORTH, update('/cards/a1', { tenant: 'south' })],
      ['to-one', onBoard, link('PATCH', '/cards/a1/board', board('north'))],
      ['adding to another parent', onBoard, link('POST', '/boards/north/cards', [card('a1')])],
      ['removing from its parent', onBoard, link('DELETE', '/boards/mixed/cards', [card('a1')])],
      ['many-to-many', labelled, link('DELETE', '/cards/a1/labels', [label('red')])],
      ['inverse many-to-many', labelled, link('PATCH', '/labels/red/cards', [])],
    ])('cannot take a row out of it: %s', (_, caller, request) => refused(caller, request, '403 out_of_scope'));

    test.each<[string, string, unknown, string[]]>([
      ['PATCH', '/boards/mixed/cards', [], ['b1']],
      ['PATCH', '/boards/mixed/starred', [], ['b1']],
      ['PATCH', '/labels/red/cards', [], ['b1']],
      ['PATCH', '/boards/mixed/pinned', null, ['b1']],
      ['PATCH', '/boards/mixed/cover', null, ['b1']],
      ['DELETE', '/boards/mixed/cards', ['a1', 'a2', 'b1'].map(card), ['b1']],
      ['DELETE', '/boards/mixed/starred', ['a1', 'b1'].map(card), ['b1']],
    ])('keeps the links that it cannot see: %s %s', async (method, path, data, kept) => {
      expect([await outcome(NORTH, link(method, path, data)), await admin.ids(path)]).toEqual(['ok', kept]);
      expect([await outcome(ADMIN, link(method, path, data)), await admin.ids(path)]).toEqual(['ok', []]);
    });
  });

  describe('that changes a card from the other side', () => {
    describe.each<[string, (field: string) => Caller, string]>([
      ['allows', () => ({ denied: { cards: ['update'] } }), '403 forbidden'],
      ['lockedFields', (field) => ({ locked: { cards: [field] } }), '403 field_locked'],
      ['hiddenFields', (field) => ({ hidden: { cards: [field] } }), '403 field_locked'],
      ['patchOne guard', () => ({ lacks: ['cards patchOne'] }), '403 http_403'],
    ])("meets the card's %s", (_, callerFor, problem) => {
      test.each(FROM_THE_OTHER_SIDE)('%s', (_, request, field) => refused(callerFor(field), request, problem));
    });

    test('runs the hook of each card that changes, and asks allows of no other', async () => {
      calls.length = 0;
      const request = link('PATCH', '/boards/mixed/cards', ['a2', 'a3', 'b1'].map(card));
      expect(await outcome({ denied: { cards: ['update a2', 'update b1'] } }, request)).toBe('ok');
      expect(calls.filter((call) => call.startsWith('hook'))).toEqual([
        'hook a1 {"board":{"from":"mixed","to":null}}',
        'hook a3 {"board":{"from":"north","to":"mixed"}}',
      ]);
    });

    test('cannot change a read-only field', async () => {
      expect(await outcome(ADMIN, link('POST', '/boards/north/drafted', [card('a1')]))).toBe('403 write_disabled');
      expect(await outcome(ADMIN, link('PATCH', '/boards/mixed/drafted', []))).toBe('403 write_disabled');
      expect(await admin.ids('/cards?filter[origin][null]=false')).toEqual(['a2']);
    });
  });

  test.each<Case>([
    ['create', create('stamps')],
    ['update', update('/stamps/s1', {}, { board: null })],
    ['delete', ['DELETE', '/stamps/s1']],
    ['add to a parent', link('POST', '/boards/north/stamps', [ref('stamps', 's2')])],
    ['remove from a parent', update('/boards/mixed', {}, { stamps: [] })],
  ])('cannot get round a disabled method: %s', async (_, request) => {
    const before = await dump(api.orm);
    expect(await outcome(ADMIN, request)).toBe('403 write_disabled');
    expect(await dump(api.orm)).toEqual(before);
  });

  describe('is refused by allows', () => {
    test.each<[string, Request]>([
      ['create new', create('cards')],
      ['delete a3', ['DELETE', '/cards/a3']],
    ])('for %s', (rule, request) => refused({ denied: { cards: [rule] } }, request, '403 forbidden'));

    test.each(FROM_ITS_OWN_SIDE)('for %s', (_, request) =>
      refused({ denied: { cards: ['update a1'] } }, request, '403 forbidden'),
    );

    test('of the owner of a many-to-many, and not of the row that is linked to', async () => {
      const request = link('POST', '/cards/a2/starredBy', [board('north')]);
      await refused({ denied: { boards: ['update'] } }, request, '403 forbidden');
      const owning = link('POST', '/boards/north/starred', [card('a3')]);
      expect(await outcome({ denied: { cards: ['update'] }, lacks: ['cards patchOne'] }, owning)).toBe('ok');
    });
  });

  test.each<[Caller, string]>([
    [{ denied: { notes: ['delete'] } }, '403 forbidden'],
    [{ lacks: ['notes deleteOne'] }, '403 http_403'],
  ])('that removes an orphan is a delete of it: %j', (caller, problem) =>
    refused(caller, link('PATCH', '/cards/a1/notes', []), problem),
  );

  describe('with a locked field', () => {
    const locked: Caller = { locked: { cards: ['cost', 'board', 'labels', 'pin'] } };

    test.each<[string, Request, string]>([
      ...FROM_ITS_OWN_SIDE,
      ['an attribute on create', create('cards', { cost: 2 }), 'cost'],
      ['a to-one on create', create('cards', {}, { board: board('north') }), 'board'],
      ['a to-many on create', create('cards', {}, { labels: [label('red')] }), 'labels'],
      ['a write-only field, even to its own value', update('/cards/a3', { pin: '1234' }), 'pin'],
    ])('cannot change %s', (_, request, field) => refused({ locked: { cards: [field] } }, request, '403 field_locked'));

    test.each<Case>([
      ['echo it', update('/cards/a1', { title: 'x', cost: 10 }, { board: board('mixed'), labels: [label('red')] })],
      ['echo it from the other side', link('POST', '/boards/mixed/cards', [card('a1')])],
      ['leave it to its default', create('cards')],
      ['send its default', create('cards', { cost: 1 }, { board: null, labels: [] })],
    ])('may %s', async (_, request) => {
      expect(await outcome(locked, request)).toBe('ok');
    });

    test('leaves an override free to set it', async () => {
      expect(await outcome(locked, update('/cards/a1', { title: 'free' }))).toBe('ok');
      expect((await admin.get('/cards/a1')).data.attributes.cost).toBe(0);
    });
  });

  test.each<[string, Request]>([
    ['cards postOne', create('cards')],
    ['cards patchOne', update('/cards/a1', { title: 'x' })],
    ['cards class', link('PATCH', '/cards/a1/board', null)],
    ['cards role', ['DELETE', '/cards/a3']],
  ])('meets the guard "%s"', (name, request) => refused({ lacks: [name] }, request, '403 http_403'));
});

test('a refused operation undoes those before it', () =>
  expectRefused(NORTH, atomic(update('/cards/a1', { title: 'x' }), update('/cards/b1')), '404 resource_not_found'));

test('a write is undone when its answer would include a refused type', () =>
  expectRefused(
    { lacks: ['labels getAll'] },
    ['PATCH', '/cards/a1?include=labels', update('/cards/a1', { title: 'x' })[2]],
    '403 http_403',
  ));
