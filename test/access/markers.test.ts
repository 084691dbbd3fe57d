// Two databases agree on all that the caller may see, and on nothing else. So their answers must be the same.
import * as fc from 'fast-check';
import { runs } from '../properties/settings.js';
import type { Answer } from '../support/client.js';
import { NORTH, type Request, useBoards } from './fixture/app.js';
import { reads, writes } from './fixture/random-requests.js';
import { dump, ROWS, type Rows, store } from './fixture/rows.js';
import type { Caller } from './fixture/rules.js';

const [MARKER, NUMBER] = ['MARKER', 7_654_321];

const READER: Caller = {
  ...NORTH,
  hidden: { cards: ['memo'], boards: ['name'] },
  groups: [],
  lacks: ['contracts getAll', 'stamps class'],
};
const everything = ['create', 'update', 'delete'];
const WRITER: Caller = {
  ...READER,
  denied: { boards: everything, cards: everything, notes: everything, assets: everything },
};

const isOwn = (row: Record<string, unknown>) => ![row.id, row.card_id].some((id) => /b\d/.test(String(id)));
const marked = (rows: Rows[string], values: object) => rows.map((row) => ({ ...row, ...values }));
const [ownCards, otherCards] = [ROWS.card.filter(isOwn), ROWS.card.filter((row) => !isOwn(row))];
const ownImages = ROWS.asset.filter(({ id }) => id === 'ia1');

/** A marker in each forbidden row and field, in ids too. */
const PLANTED: Rows = {
  ...ROWS,
  board: marked(ROWS.board, { name: MARKER }).map((row, index) => ({ ...row, pinned_id: [MARKER, 'a1', 'b2'][index] })),
  card: [
    ...ownCards.map((row, index) => ({ ...row, memo: MARKER, pin: MARKER, margin: NUMBER - index, ledger_id: 'red' })),
    ...marked(otherCards, { title: MARKER, cost: NUMBER }),
    { id: MARKER, tenant: MARKER, board_id: 'north', origin_id: 'north', cover_of_id: 'south' },
  ],
  note: [
    ...ROWS.note.filter(isOwn),
    { id: 'nb1', text: MARKER, card_id: 'b1' },
    { id: MARKER, text: 'x', card_id: MARKER },
  ],
  stamp: [...ROWS.stamp, { id: MARKER, board_id: 'north' }],
  asset: [
    ...ownImages,
    ...marked(
      ROWS.asset.filter(({ id }) => !['ia1', 'ca1'].includes(id)),
      { name: MARKER },
    ),
    // The caller may fetch this one on its own route, so it is the same in both.
    ...ROWS.asset.filter(({ id }) => id === 'ca1'),
  ],
  board_starred: [...ROWS.board_starred, { board_id: 'north', card_id: MARKER }],
  card_labels: [...ROWS.card_labels, { card_id: MARKER, label_id: 'blue' }],
};

/** No forbidden row, and no value in a forbidden field. */
const BARE: Rows = {
  label: ROWS.label,
  board: ROWS.board.map(({ id, pinned_id }) => ({ id, pinned_id: pinned_id === 'a1' ? pinned_id : null })),
  card: marked(ownCards, { margin: null, pin: null, ledger_id: null }),
  note: ROWS.note.filter(isOwn),
  stamp: ROWS.stamp,
  asset: ROWS.asset.filter(({ id }) => ['ia1', 'ca1'].includes(id)),
  board_starred: ROWS.board_starred.filter(isOwn),
  card_labels: ROWS.card_labels.filter(isOwn),
};

const [planted, bare] = [useBoards(), useBoards()];
beforeAll(() => Promise.all([store(planted.api.orm, PLANTED), store(bare.api.orm, BARE)]));

const seen = ({ status, headers: { date: _, ...headers }, text }: Answer) => ({ status, headers, text });

function holdsMarker(answer: Answer): boolean {
  const cursors = Array.from(answer.text.matchAll(/"cursor":"([^"]*)"/g), ([, cursor = '']) =>
    Buffer.from(cursor, 'base64url').toString(),
  );
  return new RegExp(`${MARKER}|${String(NUMBER).slice(0, -1)}`).test(JSON.stringify([seen(answer), cursors]));
}

async function expectNoLeak(caller: Caller, request: Request): Promise<number> {
  const [answer, model] = await Promise.all([planted.as(caller).send(...request), bare.as(caller).send(...request)]);
  expect(holdsMarker(answer)).toBe(false);
  expect(seen(answer)).toEqual(seen(model));
  expect(answer.status).toBeLessThan(500);
  return answer.status;
}

const share = (statuses: number[], status: number) =>
  statuses.filter((each) => each === status).length / statuses.length;

test('no read shows forbidden data, or depends on it', async () => {
  const statuses: number[] = [];
  await fc.assert(
    fc.property(reads, async (request) => void statuses.push(await expectNoLeak(READER, request))),
    runs(200),
  );
  expect(share(statuses, 200)).toBeGreaterThan(0.4);
});

test('no refused write shows forbidden data, or depends on it', async () => {
  const before = await dump(planted.api.orm);
  const statuses: number[] = [];
  await fc.assert(
    fc.property(writes, async (request) => void statuses.push(await expectNoLeak(WRITER, request))),
    runs(80),
  );
  expect(Math.min(share(statuses, 403), share(statuses, 404))).toBeGreaterThan(0.1);
  expect(await dump(planted.api.orm)).toEqual(before);
});

test.each<[string, Caller]>([
  ['the scopes', { ...READER, scope: {} }],
  ['the hidden fields', { ...READER, hidden: {} }],
  ['the groups', { ...READER, groups: ['finance'] }],
  ['the guards', { ...READER, lacks: [] }],
])('without %s, such reads do find a leak', async (_, caller) => {
  const leakless = fc.property(reads, async (request) => {
    await expectNoLeak(caller, request);
  });
  const search = fc.assert(leakless, { ...runs(1000), endOnFailure: true });
  await expect(search).rejects.toHaveProperty('cause.matcherResult.pass', false);
});
