import assert from 'node:assert/strict';
import { type Client, MEDIA_TYPE } from './client';

const ref = (type: string, id: number | string) => ({ type, id: String(id) });

const NEW_BOOK = { title: ' Reefs ', pages: 50, price: '7.5', addedAt: '2025-07-01T02:00:00.125+02:00' };

const newBook = (attributes: object, author = 2) => ({
  data: {
    type: 'books',
    attributes: { ...NEW_BOOK, ...attributes },
    relationships: { author: { data: ref('authors', author) }, topics: { data: [ref('topics', 1)] } },
  },
});

export async function checkReads(client: Client): Promise<void> {
  const { data, included } = await client.get('/books/1?include=author.books,topics');
  assert.deepEqual(data.attributes, {
    title: 'Tides',
    pages: 120,
    price: '9.50',
    addedAt: '2024-01-01T10:30:00.250Z',
    publishedOn: '2020-02-29',
    size: null,
    signed: false,
    minutes: 240,
  });
  assert.deepEqual(included.map(({ type, id }: any) => `${type}/${id}`).sort(), ['authors/1', 'books/2', 'topics/1']);
  assert.deepEqual((await client.get('/books/2?fields[books]=size')).data.attributes, { size: { width: 13 } });

  await client.expectIds('/books?sort=-price', [2, 3, 1]);
  await client.expectIds('/books?sort=-author.name,-minutes', [3, 2, 1]);
  await client.expectIds('/books?filter[price][gte]=12.25', [2, 3]);
  await client.expectIds('/books?filter[minutes][lt]=250&filter[signed]=false', [1]);
  await client.expectIds('/books?filter[addedAt]=2024-01-02T10:30:00.250Z', [2]);
  await client.expectIds('/books?filter[publishedOn][lt]=2020-03-01', [1]);
  await client.expectIds('/books?filter[title][contains]=LS?', [3]);
  await client.expectIds("/books?filter=topics.name eq 'birds' and author.name ne 'Ann'", [3]);
  await client.expectIds('/books?page[size]=2&page[number]=2', [3]);
  await client.expectIds('/books/longest', [2, 1]);

  for (const [sort, ids] of Object.entries({ '-addedAt': '321', price: '132', '-publishedOn': '231' })) {
    let walked = '';
    for (let link = `/books?sort=${sort}&page[size]=1&page[after]=`; link && walked.length < 9;) {
      const page = await client.get(link);
      walked += page.data[0].id;
      link = page.links.next;
    }
    assert.deepEqual({ sort, ids: walked }, { sort, ids });
  }

  // The entity filter holds on every way to book 4.
  await client.send(404, 'GET', '/books/4');
  await client.expectIds('/authors/2/books', [3]);
  await client.expectIds('/topics/1/relationships/books', [1, 2]);
  await client.expectIds('/authors?filter[books.title]=Wrecks', []);
  assert.equal((await client.get('/topics/1?withCount=books')).data.relationships.books.meta.total, 2);
  assert.deepEqual((await client.get('/books?withStats[price]=sum')).meta, {
    total: 3,
    stats: { price: { sum: '41.75' } },
  });
  const cut = await client.get('/topics/1?include=books&includeSort[books]=-pages&includeSize[books]=1');
  assert.deepEqual(cut.data.relationships.books.data, [ref('books', 2)]);
}

export async function checkErrors(client: Client): Promise<void> {
  await client.expectErrors(['invalid_include'], 400, 'GET', '/books?include=publisher');
  await client.expectErrors(['invalid_filter'], 400, 'GET', '/books?filter[pages]=many');
  await client.expectErrors(['resource_not_found'], 404, 'GET', '/books/abc');
  await client.expectErrors(['route_not_found'], 404, 'GET', '/books/1/a/b/c');
  await client.expectErrors(['write_disabled'], 403, 'DELETE', '/topics/1');
  await client.expectErrors(['invalid_json'], 400, 'POST', '/books', '{');
  await client.expectErrors(['unsupported_media_type'], 415, 'POST', '/books', newBook({}), 'application/json');
  await client.expectErrors(['related_not_found'], 404, 'POST', '/books', newBook({}, 99));
  const invalid = newBook({ pages: 0, price: undefined, colour: 'red' });
  await client.expectErrors(['invalid_value', 'missing_field', 'unknown_field'], 422, 'POST', '/books', invalid);
  const twin = { data: { type: 'authors', attributes: { name: 'Ann' } } };
  await client.expectErrors(['duplicate'], 409, 'POST', '/authors', twin);
  await client.expectErrors(['foreign_key_conflict'], 409, 'DELETE', '/authors/1');
  await client.expectErrors(['would_orphan'], 409, 'PATCH', '/authors/1/relationships/books', { data: [] });
  await client.expectIds('/books', [1, 2, 3]);
}

export async function checkWrites(client: Client): Promise<void> {
  const { data } = await client.send(201, 'POST', '/books', newBook({ signed: true }));
  const stored = { title: 'Reefs', pages: 50, price: '7.50', addedAt: '2025-07-01T00:00:00.125Z', signed: true };
  assert.deepEqual(data.attributes, { ...stored, publishedOn: null, size: null, minutes: 100 });

  const [book, path] = [ref('books', data.id), `/books/${data.id}`];
  const attributes = { pages: 60, publishedOn: '2025-01-31', size: { width: 9 } };
  const changed = await client.send(200, 'PATCH', path, { data: { ...book, attributes } });
  assert.deepEqual(changed.data.attributes, { ...stored, ...attributes, minutes: 120 });

  await client.send(204, 'POST', `${path}/relationships/topics`, { data: [ref('topics', 1), ref('topics', 2)] });
  await client.expectIds(`${path}/topics`, [1, 2]);
  await client.send(204, 'DELETE', `${path}/relationships/topics`, { data: [ref('topics', 1)] });
  await client.expectIds(`${path}/topics`, [2]);
  await client.send(204, 'PATCH', '/topics/1/relationships/books', { data: [book] });
  await client.expectIds('/topics/1/books', [Number(book.id)]);

  await client.send(204, 'PATCH', `${path}/relationships/author`, { data: ref('authors', 1) });
  assert.equal((await client.get(`${path}/author`)).data.attributes.name, 'Ann');
  await client.send(204, 'POST', '/authors/2/relationships/books', { data: [book] });
  assert.deepEqual((await client.get(`${path}/relationships/author`)).data, ref('authors', 2));

  await client.send(204, 'DELETE', path);
  await client.send(404, 'GET', path);
  await client.expectIds('/topics/2/books', [2, 3]);
}

export function checkOpenApi(document: any): void {
  const { paths, components } = document;
  assert.deepEqual(Object.keys(paths['/topics/{id}']), ['get', 'patch']);
  assert.deepEqual(Object.keys(paths['/books/{id}/relationships/topics']), ['get', 'patch', 'post', 'delete']);
  assert.deepEqual(paths['/books/longest'].get.tags, ['books']);
  assert.equal(paths['/books'].post.description, 'Trims the title.');
  assert.deepEqual(paths['/books'].post.requestBody.content[MEDIA_TYPE].schema, {
    $ref: '#/components/schemas/BooksCreateDocument',
  });
  const parameters = paths['/books'].get.parameters.map(({ name }: any) => name);
  for (const name of ['filter[price]', 'shopId']) assert.ok(parameters.includes(name), `${name} is not described`);
  // `shopId` is declared above @Resource. Below it, Swagger 11 finds no route to put a parameter on, as the docs warn.
  assert.equal(paths['/bills'].get.parameters.filter(({ name }: any) => name === 'currency').length, 0);

  const { required, properties } = components.schemas.BooksCreateDocument.properties.data.properties.attributes;
  assert.deepEqual(required, ['title', 'pages', 'price', 'addedAt']);
  assert.deepEqual(properties.title, { type: 'string', minLength: 1, description: 'As on the cover.' });
  assert.deepEqual(properties.addedAt, { type: 'string', format: 'date-time' });
  for (const [, name] of JSON.stringify(document).matchAll(/"\$ref":"(.*?)"/g)) {
    assert.ok(name.replace('#/components/schemas/', '') in components.schemas, `${name} leads nowhere`);
  }
}
