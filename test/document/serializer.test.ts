import { deserialize, Serializer, validateDocument } from 'nest-japi/document';
import { blogSerializer, cyclicArticle, keysOf } from './blog.js';

const blog = blogSerializer();

describe('resources', () => {
  test('only declared attributes are sent, and relationships become linkage', async () => {
    expect(await blog.serialize('articles', cyclicArticle())).toStrictEqual({
      jsonapi: { version: '1.1' },
      data: {
        type: 'articles',
        id: '1',
        attributes: { title: 'Cycles' },
        relationships: {
          author: { data: { type: 'people', id: '1' } },
          comments: {
            data: [
              { type: 'comments', id: '1' },
              { type: 'comments', id: '2' },
            ],
          },
        },
      },
    });
  });

  test('null and an empty list are primary data', async () => {
    expect((await blog.serialize('articles', null)).data).toBeNull();
    expect((await blog.serialize('articles', [])).data).toEqual([]);
  });

  test('a relationship is empty when null, linked by a bare id, and absent when undefined', async () => {
    const { data, included } = await blog.serialize(
      'articles',
      [
        { id: 1, title: '', author: null, comments: [] },
        { id: 2, title: '', author: 0 },
        { id: 3, title: '' },
      ],
      { include: ['author'] },
    );
    expect(data.map(({ relationships }) => relationships)).toEqual([
      { author: { data: null }, comments: { data: [] } },
      { author: { data: { type: 'people', id: '0' } } },
      undefined,
    ]);
    expect(included).toEqual([]);
  });

  test('with no list, the attributes are all but the id key, the relationships and the omitted', async () => {
    const serializer = new Serializer({
      users: { id: 'key', omit: ['password'], relationships: { boss: { type: 'users', from: 'bossKey' } } },
    });
    const user = { key: 9007199254740993n, type: 'x', name: 'A', password: 'p', bossKey: 2, visits: 10n };
    const { data } = await serializer.serialize('users', user);
    expect(data.id).toBe('9007199254740993');
    expect(data.attributes).toEqual({ name: 'A', visits: '10' });
  });

  test('the id and attributes may be renamed or computed, with the context', async () => {
    const serializer = new Serializer<{ lines: { order: number; line: number; net: number } }, { tax: number }>({
      lines: {
        id: ({ order, line }) => `${order},${line}`,
        attributes: { price: 'net', gross: ({ net }, { tax }) => net + tax },
      },
    });
    const { data } = await serializer.serialize('lines', { order: 1, line: 2, net: 10 }, { context: { tax: 2 } });
    expect(data).toEqual({ type: 'lines', id: '1,2', attributes: { price: 10, gross: 12 } });
  });

  test('__proto__ stays data', async () => {
    const record = JSON.parse('{"id":"__proto__","__proto__":{"admin":true}}');
    const { data } = await new Serializer({ things: {} }).serialize('things', [record]);
    expect(JSON.stringify(data)).toBe('[{"type":"things","id":"__proto__","attributes":{"__proto__":{"admin":true}}}]');
    expect(data[0]?.attributes?.admin).toBeUndefined();
  });

  test('a discriminator gives each record its type, in primary data and in relationships', async () => {
    const pet = { discriminator: 'kind', types: { cat: 'cats', dog: 'dogs' } };
    const serializer = new Serializer({
      cats: { attributes: ['lives'] },
      dogs: { attributes: [], relationships: { friends: { type: pet, many: true } } },
    });
    const dog = { id: 1, kind: 'dog', friends: [{ id: 2, kind: 'cat', lives: 7 }] };
    const document = await serializer.serialize(pet, [{ id: 1, kind: 'cat' }, dog], { include: ['friends'] });
    expect(keysOf(document.data)).toEqual(['cats/1', 'dogs/1']);
    expect(document.included).toEqual([{ type: 'cats', id: '2', attributes: { lives: 7 } }]);
    await expect(serializer.serialize(pet, { id: 1, kind: 'cow' })).rejects.toThrow('The discriminator "cow"');
  });
});

describe('includes', () => {
  test.each([
    [['author'], ['people/1']],
    [['comments.author'], ['comments/1', 'comments/2', 'people/2', 'people/1']],
    [['author.articles.comments'], ['people/1', 'comments/1', 'comments/2']],
    [[], []],
    [0, undefined],
    [1, ['people/1', 'comments/1', 'comments/2']],
    [Infinity, ['people/1', 'comments/1', 'comments/2', 'people/2']],
  ])('%p includes each resource once, fully linked', async (include, expected) => {
    const document = await blog.serialize('articles', cyclicArticle(), { include });
    expect(keysOf(document.included)).toEqual(expected);
    expect(validateDocument(document)).toEqual([]);
  });

  test('a cycle survives the round trip', async () => {
    const article: any = deserialize(await blog.serialize('articles', cyclicArticle(), { include: Infinity }));
    expect(article.author.articles[0]).toBe(article);
  });

  test('a cycle ends although each step makes a new object', async () => {
    const ring = new Serializer<{ nodes: { id: number } }>({
      nodes: { relationships: { next: { type: 'nodes', from: ({ id }) => ({ id: (id + 1) % 3 }) } } },
    });
    expect(keysOf((await ring.serialize('nodes', { id: 0 }, { include: Infinity })).included)).toEqual([
      'nodes/1',
      'nodes/2',
    ]);
  });

  test('a long chain needs no stack', async () => {
    let head: object = { id: 0, next: null };
    for (let id = 1; id <= 20_000; id++) head = { id, next: head };
    const chain = new Serializer({ nodes: { relationships: { next: { type: 'nodes' } } } });
    expect((await chain.serialize('nodes', head, { include: Infinity })).included).toHaveLength(20_000);
  });

  test('a fuller copy of a resource fills in what a stub lacked', async () => {
    const author = { id: 1, name: 'Author', articles: [{ id: 2, title: 'Other' }] };
    const article = { id: 1, title: '', author: { id: 1 }, comments: [{ id: 1, body: '', author }] };
    const { included } = await blog.serialize('articles', article, { include: 3 });
    expect(included?.[0]).toMatchObject({
      attributes: { name: 'Author' },
      relationships: { articles: { data: [{ id: '2' }] } },
    });
    expect(keysOf(included)).toContain('articles/2');
  });

  test('a fieldset drops attributes and relationships, but not what they include', async () => {
    const fields = { articles: ['title'], people: [] };
    const { data, included } = await blog.serialize('articles', cyclicArticle(), { include: ['author'], fields });
    expect(data).toEqual({ type: 'articles', id: '1', attributes: { title: 'Cycles' } });
    expect(included).toEqual([{ type: 'people', id: '1', attributes: {} }]);
  });

  test.each([
    [{ include: ['comments.autor'] }, 'include', 'Did you mean "author"?'],
    [{ include: ['__proto__'] }, 'include', 'is not a relationship'],
    [{ fields: { articles: ['secret'] } }, 'fields[articles]', '"secret" is not a field'],
    [{ fields: { article: [] } }, 'fields[article]', 'Did you mean "articles"?'],
  ])('%j is a 400, even with no data', async (options, parameter, detail) => {
    const expected = { status: 400, source: { parameter }, detail: expect.stringContaining(detail) };
    await expect(blog.serialize('articles', [], options)).rejects.toMatchObject(expected);
  });
});

describe('mistakes', () => {
  test.each([
    [{ 'a+': {} }, 'as the name of a type'],
    [{ a: { attributes: ['type'] } }, '"type" as a field of a'],
    [{ a: { relationships: { b: { type: 'b' } } } }, 'The type "b" of a.b is not defined'],
    [{ a: { attributes: ['b'], relationships: { b: { type: 'a' } } } }, 'both an attribute and a relationship'],
    [{ a: { relationships: { b: { type: 'a', prefix: '' } } } }, '"prefix" that is not empty'],
  ])('the definitions %j are refused', (types, message) => {
    expect(() => new Serializer(types)).toThrow(message);
  });

  test.each<[any, string]>([
    [{ title: '' }, 'A record of articles has no id'],
    [{ id: {} }, 'A record of articles has no id'],
    [[null], 'Expected a record in the primary data, but found null'],
    [{ id: 1, author: [] }, 'articles.author holds a list'],
    [{ id: 1, author: true }, 'Expected a record or an id in articles.author'],
  ])('the data %j are refused', async (data, message) => {
    await expect(blog.serialize('articles', data)).rejects.toThrow(message);
  });
});
