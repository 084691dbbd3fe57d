import { Maker } from '../fixtures/workshop/entities.js';
import { type Identifier, identifier, pathOf, problemsOf, resourceDocument } from '../support/client.js';
import { useWorkshop } from '../support/workshop.js';

const { api, newMaker } = useWorkshop();
let master: Identifier, gone: Identifier, present: Identifier, orphan: Identifier, guild: Identifier;

const stored = ({ id }: Identifier) =>
  api.orm.em.fork().findOneOrFail(Maker, id, { filters: false, populate: ['guilds'] });

beforeAll(async () => {
  guild = identifier(await api.create('guilds', {}, {}, { id: 'guild' }));
  master = await newMaker('master');
  gone = await newMaker('gone', { mentor: master, guilds: [guild] });
  present = await newMaker('present', { mentor: master, guilds: [guild] });
  orphan = await newMaker('orphan', { mentor: gone });
  await api.orm.em.fork().nativeUpdate(Maker, gone.id, { deletedAt: new Date() });
});

describe('a soft-deleted row', () => {
  test('is 404 on its own routes', async () => {
    for (const suffix of ['', '/pupils', '/relationships/pupils'])
      await api.expecting(404, 'GET', pathOf(gone) + suffix);
    await api.expecting(404, 'PATCH', pathOf(gone), resourceDocument(gone, { name: 'back' }));
    await api.expecting(404, 'DELETE', pathOf(gone));
  });

  test('is absent from collections, totals, includes and counts', async () => {
    const { data, meta } = await api.get('/makers?page[size]=1&include=pupils&includeSize[pupils]=5');
    expect(meta.total).toBe(3);
    expect(data[0].relationships.pupils).toMatchObject({ data: [present], meta: { total: 1 } });
    expect((await api.get(`${pathOf(guild)}?withCount=makers`)).data.relationships.makers.meta.total).toBe(1);
    expect((await api.get(`${pathOf(guild)}?include=makers`)).data.relationships.makers.data).toEqual([present]);
    expect((await api.get(`${pathOf(guild)}/relationships/makers`)).data).toEqual([present]);
  });

  test('is null as a to-one', async () => {
    const { data, included } = await api.get(`${pathOf(orphan)}?include=mentor`);
    expect([data.relationships.mentor.data, included]).toEqual([null, []]);
    expect((await api.get(`${pathOf(orphan)}/mentor`)).data).toBeNull();
  });

  test('matches no filter and gives no sort key', async () => {
    for (const filter of ['pupils.name]=gone', 'mentor.name]=gone', `mentor]=${gone.id}`, 'guilds.makers.name]=gone']) {
      expect(await api.ids(`/makers?filter[${filter}`)).toEqual([]);
    }
    expect(await api.ids('/makers?filter[mentor]=null')).toEqual([master.id, orphan.id]);
    expect(await api.ids('/makers?sort=mentor.name')).toEqual([present.id, master.id, orphan.id]);
  });

  test('cannot be linked to', async () => {
    const answer = await api.send('PATCH', `${pathOf(present)}/relationships/mentor`, { data: gone });
    expect(problemsOf(answer)).toEqual(['404 related_not_found /data']);
  });

  test('keeps its links when the caller replaces what it can see', async () => {
    await api.update(orphan, {}, { mentor: null });
    await api.update(master, {}, { pupils: [] });
    await api.update(guild, {}, { makers: [] });
    expect((await stored(orphan)).mentor?.id).toBe(gone.id);
    expect((await stored(gone)).mentor?.id).toBe(master.id);
    expect((await stored(gone)).guilds).toHaveLength(1);
    expect((await stored(present)).guilds).toHaveLength(0);
  });
});

test('a write that would hide its own row is refused and undone', async () => {
  const answer = await api.send('PATCH', pathOf(present), resourceDocument(present, { deletedAt: '2024-01-01' }));
  expect(problemsOf(answer)).toEqual(['403 out_of_scope']);
  expect((await stored(present)).deletedAt).toBeNull();
});
