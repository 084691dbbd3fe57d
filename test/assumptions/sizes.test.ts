import { ref } from '../support/client.js';
import { useApp } from '../support/start-app.js';
import { Book, entities, Member, SCHEMAS, Shelf, Slot } from './library.js';

const places = Array.from({ length: 10_000 }, (_, index) => index + 1);
const api = useApp(() => ({
  entities: entities(),
  features: SCHEMAS,
  async seed({ em }) {
    const fork = em.fork();
    await fork.insert(Shelf, { code: 'a' });
    await fork.insert(Member, { id: 1 });
    await fork.insertMany<any>(
      Slot,
      places.map((place) => ({ shelf: 'a', place })),
    );
    await fork.insertMany<any>(
      Book,
      places.slice(0, 1500).map((id) => ({ id })),
    );
  },
}));

test.each([
  ['watched', places.map((place) => ref('slots', `a~${place}`))],
  ['books', places.slice(0, 1500).map((id) => ref('books', id))],
])('thousands of %s are linked and unlinked at once', async (name, data) => {
  const total = async () => (await api.get(`/members/1/${name}`)).meta.total;
  await api.expecting(204, 'PATCH', `/members/1/relationships/${name}`, { data });
  expect(await total()).toBe(data.length);
  await api.expecting(204, 'DELETE', `/members/1/relationships/${name}`, { data });
  expect(await total()).toBe(0);
});

test('an include goes on from 10,000 parents with composite keys', async () => {
  expect((await api.get('/shelves/a?include=slots.books&fields[slots]=')).included).toHaveLength(10_000);
});
