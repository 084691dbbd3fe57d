import { idsOf, ref } from '../support/client.js';
import { useApp } from '../support/start-app.js';
import { engine } from '../support/test-database.js';
import { Book, entities, SCHEMAS, Shelf } from './library.js';

// MariaDB's default collation ignores letter case and trailing spaces, in foreign keys too.
const isLoose = engine === 'mariadb';
const api = useApp(() => ({
  entities: entities(),
  features: SCHEMAS,
  orm: isLoose ? { collate: 'utf8mb4_general_ci' } : {},
  async seed({ em }) {
    const titles = ['b', 'A', 'a ', 'B', 'a'];
    const shelves = isLoose ? ['top', 'TOP', 'top '] : ['top', 'top', 'top'];
    await em.fork().insert(Shelf, { code: 'top' });
    await em.fork().insertMany<any>(
      Book,
      titles.map((title, index) => ({ title, shelf: shelves[index] ?? null })),
    );
  },
}));

test.each(['TOP', 'top%20'])('an id has one spelling, which %s is not', async (id) => {
  await api.expecting(404, 'GET', `/shelves/${id}`);
  await api.expecting(404, 'DELETE', `/shelves/${id}`);
  await api.expecting(404, 'PATCH', '/books/4/relationships/shelf', { data: ref('shelves', decodeURIComponent(id)) });
});

test('linkage has the id of the target, however the foreign key spells it', async () => {
  const { data, included } = await api.get('/books?filter[id]=2,3&include=shelf');
  expect(data.map(({ relationships }: any) => relationships.shelf.data.id)).toEqual(['top', 'top']);
  expect(idsOf(included)).toEqual(['top']);
});

test('includes and counts have every member that the related URL has', async () => {
  const books = async (query: string) => (await api.get(`/shelves/top?${query}`)).data.relationships.books;
  expect(await api.ids('/shelves/top/books')).toEqual(['1', '2', '3']);
  expect(idsOf((await books('include=books')).data)).toEqual(['1', '2', '3']);
  expect(idsOf((await books('include=books&includeSize[books]=2&includeSort[books]=-id')).data)).toEqual(['3', '2']);
  expect((await books('withCount=books')).meta.total).toBe(3);
});

test.each(['title', '-title', 'shelf.id'])('cursors by %s pass each row once', async (sort) => {
  const walked = await api.walk(`/books?sort=${sort}&page[after]=&page[size]=1`);
  expect(idsOf(walked)).toEqual(await api.ids(`/books?sort=${sort}`));
});
