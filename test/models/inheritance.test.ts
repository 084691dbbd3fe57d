import { Cat, Pet, Puppy } from '../fixtures/workshop/entities.js';
import { type Identifier, identifier, keysOf, pathOf, problemsOf, ref, resourceDocument } from '../support/client.js';
import { useWorkshop } from '../support/workshop.js';

const { api, newMaker } = useWorkshop();
let owner: Identifier, dog: Identifier, cat: Identifier, puppy: Identifier, ghost: Identifier;

beforeAll(async () => {
  owner = await newMaker('owner');
  const club = identifier(await api.create('guilds', {}, {}, { id: 'kennel' }));
  dog = identifier(await api.create('dogs', { name: 'rex', tricks: 3 }, { owner, club }));
  cat = identifier(await api.create('cats', { name: 'mog', lives: 9 }, { owner }));
  const em = api.orm.em.fork();
  const others = [
    em.create(Puppy, { name: 'pip', tricks: 0, owner: owner.id }),
    em.create(Cat, { name: 'boo', lives: 0, owner: owner.id }),
  ];
  await em.flush();
  [puppy, ghost] = [ref('dogs', others[0]?.id ?? 0), ref('cats', others[1]?.id ?? 0)];
});

test('the base collection gives each row its concrete type and fields', async () => {
  const { data, meta } = await api.get('/pets?sort=name&fields[cats]=lives');
  expect(meta.total).toBe(3);
  expect(data.map(({ type, attributes, links }: any) => [type, attributes, links.self])).toEqual([
    ['cats', { lives: 9 }, pathOf(cat)],
    ['dogs', { name: 'pip', tricks: 0 }, pathOf(puppy)],
    ['dogs', { name: 'rex', tricks: 3 }, pathOf(dog)],
  ]);
});

test('a subtype holds its own rows and those of its subclasses', async () => {
  expect(await api.ids('/dogs')).toEqual([dog.id, puppy.id]);
  await api.expecting(404, 'GET', `/dogs/${cat.id}`);
  await api.expecting(404, 'DELETE', `/dogs/${cat.id}`);
});

test("a subclass's filter holds through the base type", async () => {
  await api.expecting(404, 'GET', `/pets/${ghost.id}`);
  expect(await api.ids('/makers?filter[pets.name]=boo')).toEqual([]);
});

test('linkage names the concrete type whether or not it is included', async () => {
  await api.update(owner, {}, { favourite: ref('pets', cat.id) });
  expect((await api.get(pathOf(owner))).data.relationships.favourite.data).toEqual(cat);
  expect((await api.get(`${pathOf(owner)}/relationships/pets`)).data).toEqual([dog, cat, puppy]);
  const misnamed = await api.send('PATCH', `${pathOf(owner)}/relationships/favourite`, { data: ref('dogs', cat.id) });
  expect(problemsOf(misnamed)).toEqual(['404 related_not_found /data']);
});

test('an include follows relationships of the base and of a subtype', async () => {
  const { included } = await api.get(`${pathOf(owner)}?include=pets.club,pets.owner`);
  expect(keysOf(included)).toEqual(keysOf([dog, cat, puppy, ref('guilds', 'kennel')]));
});

test("the base's routes write a concrete type by that type's schema and rules", async () => {
  const send = (method: string, path: string, identity: object, attributes: object) =>
    api.send(method, path, resourceDocument(identity, attributes, { owner }));
  const { body, headers } = await send('POST', '/pets', { type: 'cats' }, { name: 'tom', lives: 7 });
  expect(headers.location).toBe(pathOf(body.data));
  const path = `/pets/${body.data.id}`;
  expect((await send('PATCH', path, identifier(body.data), { lives: 6 })).body.data.attributes.lives).toBe(6);

  expect(problemsOf(await send('POST', '/pets', { type: 'pets' }, { name: 'x' }))).toEqual([
    '409 type_mismatch /data/type',
  ]);
  expect(problemsOf(await send('PATCH', path, ref('dogs', body.data.id), { tricks: 1 }))).toEqual([
    '409 type_mismatch /data/type',
  ]);
  expect(problemsOf(await api.send('DELETE', path))).toEqual(['403 write_disabled']);
});

test('taking a child out of a collection with orphanRemoval deletes it, and leaves the hidden ones', async () => {
  const { data: pets } = await api.get(`${pathOf(owner)}/relationships/pets`);
  const cats = pets.filter(({ type }: Identifier) => type === 'cats');
  // That is a delete of the child, and cats have theirs disabled.
  expect(problemsOf(await api.send('DELETE', `${pathOf(owner)}/relationships/pets`, { data: [cat] }))).toEqual([
    '403 write_disabled',
  ]);
  await api.update(owner, {}, { favourite: null, pets: cats });
  const left = await api.orm.em.fork().find(Pet, {}, { filters: false, orderBy: { name: 'asc' } });
  expect(left.filter((pet) => !(pet instanceof Cat))).toEqual([]);
  expect(left.map(({ name }) => name)).toEqual(expect.arrayContaining(['boo', 'mog']));
});
