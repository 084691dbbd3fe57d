import { idsOf, keysOf, problemsOf, ref } from '../support/client.js';
import { useApp } from '../support/start-app.js';
import { data, reset, shops } from './fixture.js';

const api = useApp(shops);
const BOB = { 'x-user': 'bob' };

beforeEach(reset);

test('a record is a resource, with links that resolve', async () => {
  const { data: porto } = await api.get('/cities/a%2Fb');
  expect(porto).toMatchObject({ type: 'cities', id: 'a/b', attributes: { name: 'Porto', thousands: 231 } });
  expect(await api.ids(porto.relationships.shops.links.related)).toEqual(['5']);
  expect((await api.get('/reviews/1')).data.attributes.at).toBe('2021-01-01T00:00:00.000Z');
  await api.expecting(404, 'GET', '/cities/none');
});

test('pages have a total and links, from one call', async () => {
  const { meta, links } = await api.get('/cities?sort=name&page[size]=2');
  expect([meta.total, data.calls]).toEqual([3, ['cities many']]);
  expect(await api.ids(links.next)).toEqual(['a/b']);
});

test.each([
  ['/cities?filter[name][contains]=O&sort=-name', ['a/b', 'lis', 'far']],
  ['/cities?filter=thousands gt 300', ['lis']],
  ['/cities?filter[thousands]=null', ['far']],
  ['/cities?filter[id]=lis,far&sort=name', ['far', 'lis']],
  ['/cities?filter[id]=lis,lis', ['lis']],
  ['/reviews?filter[stars][ne]=2&filter[at][lt]=2021-06-01&sort=stars', ['4', '1']],
  ['/shops?filter[city]=lis', ['1', '2']],
  ['/shops?filter[city]=null', ['4']],
  ['/shops?filter[city.name]=Porto', ['5']],
  ["/shops?filter=name eq 'Export' or city.thousands gt 300", ['1', '2', '4']],
  ['/shops?filter[reviews.stars][gte]=4', ['1']],
  ['/cities?filter[shops.name]=Fish', ['a/b']],
  ['/reviews?filter[shop.city.name]=Lisbon', ['1', '2']],
  ['/cities/lis/shops?sort=-name', ['2', '1']],
  ['/cities/lis/favourites', ['1', '2']],
  ['/shops/1/relationships/reviews?sort=stars', ['2', '1']],
])('%s', async (path, ids) => {
  expect(await api.ids(path)).toEqual(ids);
});

test.each([
  ['/cities?filter[name][gt]=A', 'invalid_filter', 'Its operators are: eq, in, contains'],
  ['/reviews?filter[note]=n1', 'invalid_filter', '"note" of reviews is not filterable'],
  ["/cities?filter=name eq 'Faro' or thousands gt 1", 'invalid_filter', 'Leave out "or"'],
  ['/cities?filter[favourites.name]=Den', 'invalid_filter', '"favourites" cannot be filtered on'],
  ['/cities?filter[shops.name][ne]=x', 'limit_exceeded', 'listValues'],
  ['/cities?sort=thousands', 'invalid_sort', 'is not sortable'],
  ['/cities?sort=-id', 'invalid_sort', 'descending id'],
  ['/shops?sort=city.name', 'invalid_sort', 'another data source'],
  ['/cities?page[after]=', 'invalid_page', 'no cursor pages'],
  ['/cities?withStats[thousands]=sum', 'invalid_parameter', 'no statistics'],
])('%s is refused with its reason', async (path, code, reason) => {
  const { errors } = await api.expecting(400, 'GET', path);
  expect(errors).toMatchObject([{ code, detail: expect.stringContaining(reason) }]);
});

describe('includes', () => {
  test('cross from entities to records with one call for each edge', async () => {
    const document = await api.get('/shops?include=city,reviews');
    expect(keysOf(document.included)).toEqual(['cities/a/b', 'cities/lis', 'reviews/1', 'reviews/2']);
    expect(data.calls.sort()).toEqual(['cities lis,a/b', 'reviews many']);
    expect(document.data[0].attributes).toEqual({ name: 'Bakery' });
    expect(document.data[0].relationships).toMatchObject({
      city: { data: ref('cities', 'lis') },
      reviews: { data: [ref('reviews', 1), ref('reviews', 2)] },
    });
  });

  test('cross from records to entities with one query for each edge', async () => {
    const queries = await api.queriesOf(async () => {
      const { data: cities } = await api.get('/cities?include=shops,favourites');
      expect(cities.map(({ relationships }: any) => idsOf(relationships.shops.data))).toEqual([['1', '2'], ['5'], []]);
      expect(idsOf(cities[0].relationships.favourites.data)).toEqual(['1', '2']);
    });
    expect(queries).toHaveLength(2);
  });

  test('are filtered, sorted, cut and counted per parent', async () => {
    const { data: shop } = await api.get('/shops/1?include=reviews&includeSort[reviews]=stars&includeSize[reviews]=1');
    expect(shop.relationships.reviews).toMatchObject({ data: [ref('reviews', 2)], meta: { total: 2 } });
    const { data: city } = await api.get(
      '/cities/lis?withCount=reviews&include=shops&includeFilter[shops][name]=Cellar',
    );
    expect(city.relationships).toMatchObject({ shops: { data: [ref('shops', 2)] }, reviews: { meta: { total: 1 } } });
  });
});

describe('policies', () => {
  test.each(['/reviews', '/shops/2/reviews', '/cities/lis/relationships/reviews', '/reviews?filter[id]=1,3'])(
    "a record's scope holds on %s",
    async (path) => {
      expect(idsOf((await api.get(path, BOB)).data)).toEqual(['3']);
      expect(await api.ids(path)).not.toContain('3');
    },
  );

  test('it holds by id, in includes and in filters', async () => {
    await api.expecting(404, 'GET', '/reviews/3');
    expect(keysOf((await api.get('/cities?include=shops.reviews', BOB)).included)).toEqual([
      'reviews/3',
      'shops/1',
      'shops/2',
      'shops/5',
    ]);
    expect(idsOf((await api.get('/shops?filter[reviews.stars][gte]=1', BOB)).data)).toEqual(['2']);
  });

  test("an entity's scope holds from a record", async () => {
    const { data: review, included } = await api.get('/reviews/4?include=shop');
    expect([review.relationships.shop.data, included]).toEqual([null, []]);
    expect(await api.ids('/reviews?filter[shop]=3')).toEqual([]);
    expect(await api.ids('/cities?filter[shops.name]=Den')).toEqual([]);
  });

  test('a hidden field is not sent', async () => {
    expect((await api.get('/reviews/3', BOB)).data.attributes).not.toHaveProperty('note');
  });

  test.each([
    ['a source ignores the scope', { 'x-sloppy': 'yes' }, 'outside the scope'],
    ['a scope tests what the source does not offer', { 'x-property': 'note' }, 'supports.scopes'],
  ])('nothing is sent when %s', async (_, headers, cause) => {
    expect(problemsOf(await api.send('GET', '/reviews', undefined, headers))).toEqual(['500 internal_error']);
    expect(api.logs.at(-1)).toContain(cause);
  });
});
