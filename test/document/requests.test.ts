import { parseMediaTypes, parseQuery, readLinkage, readResource } from 'nest-japi/document';

function failure(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

describe('bodies', () => {
  const tag = { type: 'tags', id: '1' };

  test('a resource becomes plain values', () => {
    const relationships = { tags: { data: [tag] }, author: { data: null }, echoed: { links: {} } };
    expect(readResource({ data: { type: 'a', lid: 'x', attributes: { n: 1, '@x': 2 }, relationships } })).toStrictEqual(
      {
        type: 'a',
        lid: 'x',
        attributes: { n: 1 },
        relationships: { tags: [tag], author: null },
      },
    );
  });

  test('__proto__ stays data', () => {
    const body =
      '{"data":{"type":"a","attributes":{"__proto__":{"admin":true}},"relationships":{"__proto__":{"data":null}}}}';
    const { attributes, relationships } = readResource(JSON.parse(body));
    expect([Object.keys(attributes), Object.keys(relationships)]).toEqual([['__proto__'], ['__proto__']]);
    expect(attributes.admin).toBeUndefined();
  });

  test.each([
    [undefined, 400, ''],
    [{ data: { type: 'b', id: '1' } }, 409, '/data/type'],
    [{ data: { type: 'a', id: '2' } }, 409, '/data/id'],
    [{ data: { type: 'a' } }, 400, '/data'],
  ])('%j is no update of a/1', (body, status, pointer) => {
    expect(failure(() => readResource(body, { type: 'a', id: '1' }))).toMatchObject({ status, source: { pointer } });
  });

  test('linkage is checked for its form and type', () => {
    expect(readLinkage({ data: [tag] }, { type: 'tags', many: true })).toEqual([tag]);
    expect(failure(() => readLinkage({ data: tag }, { many: true }))).toMatchObject({ status: 400 });
    const wrongType = failure(() => readLinkage({ data: [tag] }, { type: 'a' }));
    expect(wrongType).toMatchObject({ status: 409, source: { pointer: '/data/0/type' } });
  });
});

describe('queries', () => {
  test.each(['', '?', '/articles?', 'https://example.com/articles?'])('a query is read after %j', (start) => {
    expect(parseQuery(`${start}include=a.b&sort=-n&page[size]=2&fields[__proto__]=x&filter[q]=why?`)).toEqual({
      include: ['a.b'],
      sort: [{ field: 'n', descending: true }],
      page: { size: 2 },
      fields: { ['__proto__']: ['x'] },
      filter: expect.objectContaining({ path: ['q'], values: ['why?'] }),
    });
  });

  test('a path has no query', () => {
    expect(parseQuery('/articles#top?x')).toEqual({});
  });

  test.each([
    ['pathLength', 'include=a.b'],
    ['pathLength', 'sort=a.b'],
    ['pathLength', 'filter[a.b]=1'],
    ['includePaths', 'include=a,b'],
    ['sortKeys', 'sort=a,b'],
    ['filterConditions', 'filter=a eq 1 or not b eq 2'],
    ['listValues', 'filter[a][in]=1,2'],
  ])('the limit %s refuses %s', (limit, search) => {
    expect(failure(() => parseQuery(search, { limits: { [limit]: 1 } }))).toMatchObject({
      status: 400,
      meta: { limit },
    });
  });
});

test('media types are read with their parameters', () => {
  expect(parseMediaTypes('Application/vnd.api+json; ext="a,b c", */*')).toEqual([
    { name: 'application/vnd.api+json', parameters: [['ext', 'a,b c']] },
    { name: '*/*', parameters: [] },
  ]);
});
