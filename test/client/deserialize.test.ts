import { deserialize, documentOf, linksOf, metaOf } from '../../packages/nest-japi/src/document/deserialize.js';

const to = (type: string, id: string) => ({ data: { type, id } });

test('each resource is one object, so a cycle is a real cycle', () => {
  const post: any = deserialize({
    data: { type: 'posts', id: '1', attributes: { title: 'Rye' }, relationships: { author: to('users', '1') } },
    included: [
      {
        type: 'users',
        id: '1',
        relationships: { posts: { data: [{ type: 'posts', id: '1' }] }, boss: { data: null } },
      },
    ],
  });
  expect(Object.keys(post)).toEqual(['type', 'id', 'title', 'author']);
  expect(post.author.posts[0]).toBe(post);
  expect(post.author.boss).toBeNull();
});

test('a resource that is linked but absent is its type and id, and is shared too', () => {
  const post = (id: string) => ({ type: 'posts', id, relationships: { author: to('users', '7') } });
  const [first, second] = deserialize({ data: [post('1'), post('2')] });
  expect(first?.author).toEqual({ type: 'users', id: '7' });
  expect(first?.author).toBe(second?.author);
});

test('empty, null and meta-only documents', () => {
  expect(deserialize({ data: [] })).toEqual([]);
  expect(deserialize({ data: null })).toBeNull();
  expect(deserialize({ meta: { up: true } })).toBeNull();
});

test('links and meta are reachable at every level, and are no keys', () => {
  const about = (name: string) => ({ links: { self: `/${name}` }, meta: { name } });
  const resource = { type: 'posts', id: '1', ...about('post'), relationships: { tags: about('tags') } };
  const list = deserialize({ data: [resource], ...about('list') });
  const post = deserialize({ data: resource, jsonapi: { version: '1.1' }, ...about('top') });
  expect(JSON.stringify(list)).toBe('[{"type":"posts","id":"1"}]');
  expect(Reflect.ownKeys({ ...post })).toEqual(['type', 'id']);
  expect({ links: linksOf(list), meta: metaOf(list) }).toEqual(about('list'));
  expect({ links: linksOf(post), meta: metaOf(post) }).toEqual(about('post'));
  expect({ links: linksOf(post, 'tags'), meta: metaOf(post, 'tags') }).toEqual(about('tags'));
  expect(documentOf(post)).toEqual({ jsonapi: { version: '1.1' }, ...about('top') });
  expect(metaOf(post, 'constructor')).toBeUndefined();
});

test('names that objects inherit stay data', () => {
  const record = deserialize(
    JSON.parse(`{"data":{"type":"__proto__","id":"constructor","attributes":{"__proto__":{"admin":true},"toString":1},
      "relationships":{"constructor":{"data":{"type":"__proto__","id":"__proto__"}}}}}`),
  ) as object;
  expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  expect(Object.entries(record).slice(2)).toEqual([
    ['__proto__', { admin: true }],
    ['toString', 1],
    ['constructor', { type: '__proto__', id: '__proto__' }],
  ]);
});

test('no field replaces the identity, and @ members are ignored', () => {
  const data = { type: 'posts', id: '1', attributes: { type: 'x', id: '2', '@note': 1 }, relationships: { '@r': 1 } };
  expect(deserialize({ data })).toEqual({ type: 'posts', id: '1' });
});

test('local ids link resources that have no id yet', () => {
  const post = deserialize({
    data: { type: 'posts', relationships: { author: { data: { type: 'users', lid: 'u' } } } },
    included: [{ type: 'users', lid: 'u', attributes: { name: 'Ada' } }],
  });
  expect(post).toEqual({ type: 'posts', author: { type: 'users', lid: 'u', name: 'Ada' } });
});

test('a chain far deeper than the call stack is read', () => {
  const length = 50_000;
  const [data, ...included] = Array.from({ length }, (_, index) => ({
    type: 'links',
    id: String(index),
    relationships: { next: to('links', String(index + 1)) },
  }));
  let last: any = deserialize({ data, included });
  while (last.next) last = last.next;
  expect(last.id).toBe(String(length));
});

test.each([
  ['{"data":[]}', 'Parse JSON text first'],
  [{ errors: [] }, 'it holds errors'],
  [{}, '"data" or "meta"'],
  [{ data: [{ id: '1' }] }, '/data/0 must be an object with a "type"'],
  [{ data: null, included: {} }, '/included must be an array'],
  [{ data: { type: 'a', id: {} } }, '/data/id must be a string'],
  [{ data: { type: 'a', id: '1', attributes: [] } }, '/data/attributes must be an object'],
  [{ data: { type: 'a', id: '1', relationships: { b: { data: [null] } } } }, '/data/relationships/b/data/0 must be'],
])('%j is refused with its cause', (document, message) => {
  expect(() => deserialize(document)).toThrow(message);
});
