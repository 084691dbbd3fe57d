import { Membership, Payment } from '../fixtures/workshop/entities.js';
import { identifier, idsOf, keysOf, pathOf, problemsOf, ref, resourceDocument } from '../support/client.js';
import { useWorkshop } from '../support/workshop.js';

const { api, newMaker } = useWorkshop();
const newGuild = async (id: string) => identifier(await api.create('guilds', {}, {}, { id }));
const post = (type: string, id?: unknown, attributes = {}) =>
  api.send('POST', `/${type}`, resourceDocument({ type, id }, attributes));

describe('a UUID key', () => {
  const uuid = '0190a8f2-7c3e-7abc-8def-0123456789ab';

  test('is made by the entity or chosen by the client, in any letter case', async () => {
    expect((await api.create('gadgets', { name: 'made' })).id).toMatch(/^[\da-f-]{36}$/);
    expect((await api.create('gadgets', { name: 'chosen' }, {}, { id: uuid.toUpperCase() })).id).toBe(uuid);
    expect((await api.get(`/gadgets/${uuid.toUpperCase()}`)).data.id).toBe(uuid);
    expect(problemsOf(await post('gadgets', uuid, { name: 'again' }))).toEqual(['409 duplicate']);
  });

  test('never reaches the database when it is malformed', async () => {
    const queries = await api.queriesOf(async () => {
      expect(problemsOf(await api.send('GET', '/gadgets/nope'))).toEqual(['404 resource_not_found']);
      expect(problemsOf(await post('gadgets', 'nope', { name: 'x' }))).toEqual(['422 invalid_value /data/id']);
    });
    expect(queries).toEqual([]);
  });
});

describe('a bigint key', () => {
  test('keeps its last digit in ids, linkage, includes, cursors and writes', async () => {
    const even = await newMaker('even', {}, '9007199254740992');
    const odd = await newMaker('odd', {}, '9007199254740993');
    const pupil = await newMaker('pupil', { mentor: odd }, '9007199254740995');
    await api.update(odd, { name: 'renamed' });

    const { data, included } = await api.get(`${pathOf(pupil)}?include=mentor.pupils`);
    expect(data.relationships.mentor.data).toEqual(odd);
    expect(included).toMatchObject([
      { ...odd, attributes: { name: 'renamed' }, relationships: { pupils: { data: [pupil] } } },
    ]);
    expect((await api.get(pathOf(even))).data.attributes.name).toBe('even');
    expect(idsOf(await api.walk(`/makers?filter[id][gte]=${even.id}&page[after]=&page[size]=1`))).toEqual([
      even.id,
      odd.id,
      pupil.id,
    ]);

    await api.update(pupil, {}, { mentor: even });
    await api.expecting(204, 'DELETE', pathOf(odd));
    expect(await api.ids(`/makers?filter[id]=${even.id},${odd.id}`)).toEqual([even.id]);
    expect(await api.ids(`${pathOf(even)}/pupils`)).toEqual([pupil.id]);
  });

  test('is required when only the client can choose it', async () => {
    expect(problemsOf(await post('makers', undefined, { name: 'x' }))).toEqual(['422 missing_field /data']);
  });
});

describe('a text key', () => {
  test.each(['a/b', 'a,b', '100%', 'a b', 'a~b', '%7E', 'a?b#c', "o'hara", 'ünï🎻', 'null'])(
    '%s round-trips, alone and in a composite',
    async (id) => {
      const { headers, body } = await post('guilds', id);
      expect(headers.location).toBe(body.data.links.self);
      expect((await api.get(headers.location)).data.id).toBe(id);

      const maker = await newMaker('member', { guilds: [ref('guilds', id)] });
      const [membership] = (await api.get(body.data.relationships.memberships.links.related)).data;
      const { data } = await api.get(membership.links.self);
      expect(data.relationships).toMatchObject({ maker: { data: maker }, guild: { data: ref('guilds', id) } });
      expect(await api.ids(`/memberships?filter[id][]=${encodeURIComponent(data.id)}`)).toEqual([data.id]);
    },
  );

  test.each(['', '..', 'x', 'x'.repeat(41)])('is refused as %j', async (id) => {
    expect(problemsOf(await post('guilds', id))).toEqual(['422 invalid_value /data/id']);
  });
});

describe('a composite key', () => {
  test('is made of its relationships, which then cannot change', async () => {
    const [maker, guild, other] = [await newMaker('a'), await newGuild('smiths'), await newGuild('tailors')];
    const membership = await api.create('memberships', { role: 'chair' }, { maker, guild });
    expect(membership.id).toBe(`${maker.id}~smiths`);
    expect((await api.update(membership, { role: 'clerk' }, { maker, guild })).attributes.role).toBe('clerk');

    const moved = await api.send(
      'PATCH',
      pathOf(membership),
      resourceDocument(identifier(membership), {}, { guild: other }),
    );
    expect(problemsOf(moved)).toEqual(['409 id_mismatch /data/relationships/guild/data']);
    const added = await api.send('POST', `${pathOf(other)}/relationships/memberships`, {
      data: [identifier(membership)],
    });
    expect(problemsOf(added)).toEqual(['409 id_mismatch']);
    for (const id of [maker.id, 'x~smiths', `${membership.id}~x`])
      await api.expecting(404, 'GET', `/memberships/${id}`);
  });

  test('works as a foreign key in linkage, includes, filters, sorts and cascades', async () => {
    const [maker, one, two] = [await newMaker('payer'), await newGuild('one'), await newGuild('two')];
    const first = identifier(await api.create('memberships', {}, { maker, guild: one }));
    const second = identifier(await api.create('memberships', {}, { maker, guild: two }));
    const small = await api.create('payments', { cents: 1 }, { membership: second });
    const large = await api.create('payments', { cents: 900 }, { membership: first });

    const { data, included } = await api.get('/payments?include=membership.payments&sort=membership.id');
    expect(data.map(({ relationships }: any) => relationships.membership.data)).toEqual([first, second]);
    expect(included.map(({ relationships }: any) => relationships.payments.data)).toEqual([
      [identifier(large)],
      [identifier(small)],
    ]);
    expect(await api.ids(`/payments?filter[membership]=${second.id}`)).toEqual([small.id]);
    expect(await api.ids('/guilds?filter[memberships.payments.cents][gt]=5')).toEqual(['one']);
    expect(idsOf(await api.walk(`/memberships?filter[maker]=${maker.id}&page[after]=&page[size]=1`))).toEqual([
      first.id,
      second.id,
    ]);

    await api.expecting(204, 'DELETE', pathOf(first));
    expect(await api.orm.em.fork().count(Payment, { cents: 900 })).toBe(0);
  });
});

describe('a many-to-many with a pivot entity', () => {
  test('is written from both sides through that entity, with its hooks', async () => {
    const [maker, potters, weavers] = [await newMaker('joiner'), await newGuild('potters'), await newGuild('weavers')];
    await api.expecting(204, 'POST', `${pathOf(maker)}/relationships/guilds`, { data: [potters] });
    await api.update({ type: 'memberships', id: `${maker.id}~potters` }, { role: 'chair' });
    await api.expecting(204, 'POST', `${pathOf(weavers)}/relationships/makers`, { data: [maker] });
    await api.update(maker, {}, { guilds: [weavers, potters] });
    const roles = async () =>
      (await api.orm.em.fork().find(Membership, { maker: maker.id })).map(({ role }) => role).sort();
    expect(await roles()).toEqual(['chair', 'member']);

    await api.expecting(204, 'DELETE', `${pathOf(potters)}/relationships/makers`, { data: [maker] });
    expect(keysOf((await api.get(`${pathOf(maker)}?include=guilds`)).included)).toEqual(['guilds/weavers']);
    await api.expecting(204, 'DELETE', pathOf(weavers));
    expect(await roles()).toEqual([]);
  });
});

describe('a one-to-one', () => {
  test('is read, filtered, sorted and written from both sides', async () => {
    const [ann, bob] = [await newMaker('ann'), await newMaker('bob')];
    const gold = identifier(await api.create('badges', { label: ' gold ' }, { maker: ann }));
    const tin = identifier(await api.create('badges', { label: 'tin' }));
    const badgeOf = async (maker: typeof ann) => (await api.get(pathOf(maker))).data.relationships.badge.data;
    expect([await badgeOf(ann), await badgeOf(bob)]).toEqual([gold, null]);
    expect((await api.get(`${pathOf(ann)}/badge`)).data.attributes.label).toBe('gold');
    expect(await api.ids('/makers?filter[badge.label][contains]=gold')).toEqual([ann.id]);
    expect(await api.ids(`/makers?filter[id]=${ann.id},${bob.id}&sort=-badge.label`)).toEqual([bob.id, ann.id]);

    await api.update(ann, {}, { badge: tin });
    expect([await badgeOf(ann), (await api.get(`${pathOf(gold)}/maker`)).data]).toEqual([tin, null]);
    const taken = await api.send('PATCH', `${pathOf(gold)}/relationships/maker`, { data: ann });
    expect(problemsOf(taken)).toEqual(['409 duplicate /data']);
    await api.expecting(204, 'PATCH', `${pathOf(bob)}/relationships/badge`, { data: tin });
    expect([await badgeOf(ann), await badgeOf(bob)]).toEqual([null, tin]);
    await api.update(bob, {}, { badge: null });
    expect(await badgeOf(bob)).toBeNull();
  });

  test('costs no query per row for the linkage of its inverse side', async () => {
    expect(await api.queriesOf(() => api.get('/makers?page[size]=100'))).toHaveLength(1);
  });
});
