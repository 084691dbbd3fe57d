import { formatMediaType, type Pagination, Serializer, validateDocument } from 'nest-japi/document';
import { blogSerializer, cyclicArticle, keysOf } from './blog.js';

const blog = blogSerializer({ baseUrl: '/api/' });

test('the prefix goes before generated links and before given ones that start at the root', async () => {
  const serializer = new Serializer<{ files: { id: string } }>(
    {
      files: {
        path: 'v1/files',
        meta: ({ id }) => ({ length: id.length }),
        relationships: {
          owner: {
            type: 'files',
            from: () => 'root',
            routes: ['self'],
            links: { related: { href: '/me', title: 'Owner', describedby: '/schema' } },
            meta: { fixed: true },
            identifierMeta: (related: string, { id }) => ({ edge: `${id}>${related}` }),
          },
        },
      },
    },
    { baseUrl: 'https://example.com', jsonapiMeta: { build: 1 } },
  );
  const links = { describedby: 'https://docs.example.com' };
  const document = await serializer.serialize(
    'files',
    { id: 'a/b' },
    { url: '/x?fields[files]=é', links, meta: { a: 1 } },
  );
  expect(document).toEqual({
    jsonapi: { version: '1.1', meta: { build: 1 } },
    links: { self: 'https://example.com/x?fields%5Bfiles%5D=%C3%A9', ...links },
    meta: { a: 1 },
    data: {
      type: 'files',
      id: 'a/b',
      attributes: {},
      relationships: {
        owner: {
          links: {
            self: 'https://example.com/v1/files/a%2Fb/relationships/owner',
            related: { href: 'https://example.com/me', title: 'Owner', describedby: 'https://example.com/schema' },
          },
          data: { type: 'files', id: 'root', meta: { edge: 'a/b>root' } },
          meta: { fixed: true },
        },
      },
      links: { self: 'https://example.com/v1/files/a%2Fb' },
      meta: { length: 3 },
    },
  });
  expect(validateDocument(document)).toEqual([]);
});

test.each<[Pagination, (string | null | undefined)[]]>([
  [{ number: 2, size: 2, total: 5 }, ['number=1,size=2', 'number=1,size=2', 'number=3,size=2', 'number=3,size=2']],
  [{ number: 9, size: 2, total: 0 }, ['number=1,size=2', 'number=1,size=2', null, 'number=1,size=2']],
  [{ offset: 0, limit: 2, hasNext: true }, ['offset=0,limit=2', null, 'offset=2,limit=2', undefined]],
  [{ size: 2, cursors: { after: 'a+' } }, ['after=,size=2', null, 'after=a%2B,size=2', 'before=,size=2']],
])('the links of the page %j keep the other parameters', async (pagination, pages) => {
  const { links = {}, meta } = await blog.serialize('articles', [], {
    url: '/articles?page[size]=7&sort=id',
    pagination,
  });
  const urlOf = (page: string) => `/api/articles?sort=id&${page.replace(/(\w+)=/g, 'page%5B$1%5D=').replace(',', '&')}`;
  expect([links.first, links.prev, links.next, links.last]).toEqual(pages.map((page) => page && urlOf(page)));
  expect(meta?.total).toBe('total' in pagination ? pagination.total : undefined);
});

test('pagination needs a URL and whole numbers', async () => {
  await expect(blog.serialize('articles', [], { pagination: { number: 1, size: 1 } })).rejects.toThrow('needs "url"');
  const options = { url: '/', pagination: { number: 1, size: 0 } };
  await expect(blog.serialize('articles', [], options)).rejects.toThrow('pagination.size');
});

test('identifier-only and meta-only documents', () => {
  expect(blog.identifiers('articles', [cyclicArticle(), cyclicArticle()]).data).toEqual([
    { type: 'articles', id: '1' },
  ]);
  expect(blog.identifiers('articles', null).data).toBeNull();
  expect(blog.meta({})).toStrictEqual({ jsonapi: { version: '1.1' }, meta: {} });
});

test('a relationship document has linkage, the links of the relationship, and what is included through it', async () => {
  const document = await blog.relationship('articles', cyclicArticle(), 'author', { include: ['author.articles'] });
  expect(document.data).toEqual({ type: 'people', id: '1' });
  expect(document.links).toEqual({ self: '/api/articles/1/relationships/author', related: '/api/articles/1/author' });
  expect(keysOf(document.included)).toEqual(['people/1', 'articles/1']);
  expect(validateDocument(document)).toEqual([]);
});

test('a relationship document refuses an unknown name, a foreign include and a missing value', async () => {
  const article = { id: 1, title: '' };
  await expect(blog.relationship('articles', article, 'constructor')).rejects.toMatchObject({ status: 404 });
  await expect(blog.relationship('articles', article, 'author', { include: ['comments'] })).rejects.toMatchObject({
    status: 400,
  });
  await expect(blog.relationship('articles', article, 'author')).rejects.toThrow('no value for articles.author');
});

describe('extensions, profiles and @ members', () => {
  const [ext, profile] = ['https://example.com/ext/version', 'https://example.com/profile'];
  const serializer = new Serializer(
    {
      notes: {
        attributes: { text: 'text', '@type': () => 'Note' },
        members: () => ({ 'version:id': '7', '@id': 'n' }),
        relationships: { parent: { type: 'notes', members: { 'version:stale': true } } },
      },
    },
    { extensions: { version: ext }, profiles: [profile] },
  );
  const note = { id: 1, text: 'Hello', parent: null };

  test('they are declared, and their members sent', async () => {
    const document = await serializer.serialize('notes', note, {
      members: { '@context': 'c' },
      fields: { notes: ['parent'] },
    });
    expect(document).toMatchObject({
      '@context': 'c',
      data: {
        'version:id': '7',
        '@id': 'n',
        attributes: { '@type': 'Note' },
        relationships: { parent: { 'version:stale': true } },
      },
    });
    expect(formatMediaType(document.jsonapi)).toBe(`application/vnd.api+json; ext="${ext}"; profile="${profile}"`);
    expect(validateDocument(document, { namespaces: ['version'] })).toEqual([]);
  });

  test('the members of an extension that is not applied are left out', async () => {
    const document = await serializer.serialize('notes', note, { ext: [], profile: [] });
    expect(document.jsonapi).toEqual({ version: '1.1' });
    expect(validateDocument(document)).toEqual([]);
  });

  test('an unknown namespace or extension is refused', () => {
    expect(() => serializer.meta({}, { members: { 'other:id': 1 } })).toThrow('The namespace of "other:id"');
    expect(() => serializer.meta({}, { ext: ['https://example.com/other'] })).toThrow('is not among');
  });
});
