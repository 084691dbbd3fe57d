import { createStore, isPlaceholder, metaOf, type Store } from 'nest-japi/client';

const [ADA, RYE, TAG] = [
  { type: 'users', id: '1' },
  { type: 'posts', id: '1' },
  { type: 'tags', id: '1' },
];
const POST = {
  ...RYE,
  attributes: { title: 'Rye', pinned: TAG },
  relationships: { author: { data: ADA }, tags: { data: [TAG] }, comments: { meta: { total: 2 } } },
};

let store: Store;
let post: any;
beforeEach(() => {
  store = createStore();
  post = store.sync({ data: POST });
});

test('a later document updates the same object, and keeps what it leaves out', () => {
  const [again] = store.sync({ data: [{ ...RYE, attributes: { body: 'Flour' }, relationships: { author: {} } }] });
  expect(again).toBe(post);
  expect(store.find('posts', '1')).toBe(post);
  expect(post).toMatchObject({ title: 'Rye', body: 'Flour', author: ADA });
  expect(metaOf(post, 'comments')).toEqual({ total: 2 });
  expect(store.find('posts', '2')).toBeUndefined();
});

test('a placeholder fills in place, and only then counts in findAll', () => {
  const { author } = post;
  store.sync({ data: [ADA] });
  expect([isPlaceholder(author), store.findAll('users')]).toEqual([true, []]);
  store.sync({ data: { ...ADA, attributes: { name: 'Ada' } } });
  expect([isPlaceholder(author), author.name]).toEqual([false, 'Ada']);
  expect(store.findAll('users')[0]).toBe(author);
});

test('destroy unlinks from to-ones and to-manys, and leaves an attribute that looks like an identifier', () => {
  expect([store.destroy(ADA), store.destroy(TAG), store.destroy(TAG)]).toEqual([true, true, false]);
  expect(post).toEqual({ ...RYE, title: 'Rye', pinned: TAG, author: null, tags: [] });
  expect(store.find('users', '1')).toBeUndefined();
});

test('reset forgets everything', () => {
  store.reset();
  expect(store.findAll('posts')).toEqual([]);
  expect(store.sync({ data: POST })).not.toBe(post);
});

test('a malformed document changes nothing', () => {
  expect(() => store.sync({ data: [{ ...RYE, attributes: { title: 'Spelt' } }, {}] })).toThrow('/data/1');
  expect(post.title).toBe('Rye');
});

test('serialize gives the present values, with no linkage for what was never loaded', () => {
  Object.assign(post, { title: 'Spelt', tags: [], editor: post.author });
  expect(store.serialize(post)).toEqual({
    data: {
      ...RYE,
      attributes: { title: 'Spelt', pinned: TAG },
      relationships: { author: { data: ADA }, tags: { data: [] }, editor: { data: ADA } },
    },
  });
});

test('serialize takes chosen fields, and refuses one that has no value', () => {
  expect(store.serialize(post, ['author'])).toEqual({ data: { ...RYE, relationships: { author: { data: ADA } } } });
  expect(() => store.serialize(post, ['titel'])).toThrow('no value for "titel". Did you mean "title"?');
});

test('a field named __proto__ survives a round trip', () => {
  const text = '{"data":{"type":"a","id":"1","attributes":{"__proto__":{"x":1}}}}';
  const record: any = store.sync(JSON.parse(text));
  expect(JSON.stringify(store.serialize(record))).toBe(text);
});
