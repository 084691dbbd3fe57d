import assert from 'node:assert/strict';
import { ATOMIC_MEDIA_TYPE, type Client } from './client';
import { events } from './diaries';

const DIARY = { type: 'diaries', id: '1' };

const inDiary = (type: string, attributes: object, diary: object = DIARY) => ({
  data: { type, attributes, relationships: { diary: { data: diary } } },
});
const newNote = (text: string, diary?: object) => inDiary('notes', { text }, diary);
const edit = (id: string, text: string) => ({ data: { type: 'notes', id, attributes: { text } } });
const as = (client: Client, user: string) => client.with({ 'x-user': user });

const perform = (client: Client, status: number, ...operations: object[]) =>
  client.send(status, 'POST', '/operations', { 'atomic:operations': operations }, ATOMIC_MEDIA_TYPE);

/** Since the last call. */
function expectEvents(...expected: string[]): void {
  assert.deepEqual(events.splice(0), expected);
}

async function expectTexts(client: Client, ...expected: string[]): Promise<void> {
  const { data } = await client.get('/notes');
  assert.deepEqual(
    data.map(({ attributes }: any) => attributes.text),
    expected,
  );
}

/** Comes first: it makes the diary that the others write in. */
export async function checkAccess(client: Client): Promise<void> {
  const [ann, ben] = [as(client, 'ann'), as(client, 'ben')];
  await ann.send(201, 'POST', '/diaries', { data: { type: 'diaries', attributes: { name: 'Voyage' } } });
  await ann.send(201, 'POST', '/notes', newNote('hers'));
  await ben.send(201, 'POST', '/notes', newNote('his'));
  for (const [caller, text] of [
    [ann, 'hers'],
    [ben, 'his'],
  ] as const) {
    const { data, included } = await caller.get('/diaries/1?include=notes&withCount=notes');
    assert.deepEqual(
      included.map(({ attributes }: any) => attributes.text),
      [text],
    );
    assert.equal(data.relationships.notes.meta.total, 1);
  }
  await ann.expectIds('/diaries?filter[notes.text]=hers', [1]);
  await ben.expectIds('/diaries?filter[notes.text]=hers', []);
  await ben.send(404, 'PATCH', '/notes/1', edit('1', 'taken'));

  await ann.send(201, 'POST', '/bills', inDiary('bills', { amount: 5 }));
  assert.deepEqual((await ann.get('/diaries/1?include=bills')).included[0].attributes, { amount: 5 });
  for (const path of ['/bills', '/diaries/1?include=bills', '/diaries/1/bills', '/diaries?filter[bills.amount]=5']) {
    await ben.send(403, 'GET', path);
  }
  await perform(ben, 403, { op: 'add', ...inDiary('bills', { amount: 6 }) });
  await ann.expectIds('/bills', [1]);
}

export async function checkHooks(client: Client): Promise<void> {
  const cy = as(client, 'cy');
  events.length = 0;
  const { id } = (await cy.send(201, 'POST', '/notes', newNote('one'))).data;
  expectEvents('created one', 'committed create of one, 1 stored');
  await cy.send(200, 'PATCH', `/notes/${id}`, edit(id, 'two'));
  expectEvents('updating {"text":{"from":"one","to":"two"}}', 'committed update of two, 1 stored');
  await cy.send(204, 'DELETE', `/notes/${id}`);
  expectEvents('deleted two', 'committed delete of two, 0 stored');
  await cy.send(409, 'POST', '/notes', newNote('refused'));
  expectEvents('created refused');

  await cy.send(409, 'POST', '/notes', newNote('outer, undone'));
  expectEvents('created outer, undone', 'outer ends');
  await cy.send(201, 'POST', '/notes', newNote('outer'));
  expectEvents('created outer', 'outer ends', 'committed create of outer, 1 stored');
  const text = 'outer, after an undone savepoint';
  await cy.send(201, 'POST', '/notes', newNote(text));
  expectEvents(
    'created undone',
    'savepoint undone',
    `created ${text}`,
    'outer ends',
    `committed create of ${text}, 1 stored`,
  );
  await expectTexts(cy, 'outer', text);
}

export async function checkOperations(client: Client): Promise<void> {
  const di = as(client, 'di');
  const diary = { type: 'diaries', lid: 'new' };
  const adding = (...texts: string[]) => [
    { op: 'add', data: { ...diary, attributes: { name: 'Garden' } } },
    ...texts.map((text) => ({ op: 'add', ...newNote(text, diary) })),
  ];
  const { errors } = await perform(di, 422, ...adding('lost', ''));
  assert.equal(errors[0].source.pointer, '/atomic:operations/2/data/attributes/text');
  expectEvents('created lost');
  await di.expectIds('/diaries', [1]);

  const [first, second] = (await perform(di, 200, ...adding('sown', 'outer bed')))['atomic:results'];
  assert.equal(second.data.relationships.diary.data.id, first.data.id);
  expectEvents(
    ...['created sown', 'created outer bed', 'outer ends'],
    ...['committed create of sown, 1 stored', 'committed create of outer bed, 1 stored'],
  );
  await expectTexts(di, 'sown', 'outer bed');
}

export async function checkIfMatch(client: Client): Promise<void> {
  const ed = as(client, 'ed');
  const { id } = (await ed.send(201, 'POST', '/notes', newNote('first'))).data;
  const path = `/notes/${id}`;
  const etag = await ed.etagOf(path);
  await ed.with({ 'if-none-match': etag }).send(304, 'GET', path);
  const holder = ed.with({ 'if-match': etag });
  await holder.send(200, 'PATCH', path, edit(id, 'second'));
  await holder.expectErrors(['precondition_failed'], 412, 'PATCH', path, edit(id, 'third'));
  await holder.send(412, 'DELETE', path);
  await expectTexts(ed, 'second');
  await ed.with({ 'if-match': await ed.etagOf(path) }).send(204, 'DELETE', path);
}

export async function checkIdempotency(client: Client): Promise<void> {
  const flo = as(client, 'flo').with({ 'idempotency-key': 'one' });
  await flo.send(409, 'POST', '/notes', newNote('refused'));
  events.length = 0;
  const post = () => flo.send(201, 'POST', '/notes', newNote('once'));
  const [first, racing] = await Promise.all([post(), post()]);
  assert.deepEqual([racing, await post()], [first, first]);
  expectEvents('created once', 'committed create of once, 1 stored');
  await flo.expectErrors(['idempotency_key_reused'], 422, 'POST', '/notes', newNote('other'));

  const batch = () => perform(flo.with({ 'idempotency-key': 'two' }), 200, { op: 'add', ...newNote('batch') });
  assert.deepEqual(await batch(), await batch());
  await expectTexts(flo, 'once', 'batch');
}

export async function checkOperationsExample(client: Client, { paths }: any): Promise<void> {
  const { example } = paths['/operations'].post.requestBody.content[ATOMIC_MEDIA_TYPE];
  const results = (await perform(client, 200, ...example['atomic:operations']))['atomic:results'];
  assert.deepEqual(
    results.map(({ data }: any) => data.type),
    ['authors', 'books'],
  );
}
