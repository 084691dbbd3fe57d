import { reset, shops } from '../sources/fixture.js';
import { useApp } from '../support/start-app.js';
import { component, documentOf, parameterNames, parameterOf, schemaIn } from './document.js';

const api = useApp(() => ({ ...shops({ total: false }), root: { index: 'contents' } }));
beforeEach(reset);

const VALUES: Record<string, string> = { 'filter[at][lt]': '2021-02-01', 'filter[thousands][null]': 'true' };

test('a custom source lists the filters that it declares, and no cursors', async () => {
  const { paths } = documentOf(api.app);
  const offered = (path: string) => parameterNames(paths[path].get).filter((name) => /^(filter|page)\[/.test(name));
  const pages = ['page[number]', 'page[size]', 'page[offset]', 'page[limit]'];
  const cities = ['[id]', '[name]', '[name][contains]', '[thousands][gt]', '[thousands][null]'];
  const reviews = ['[id]', '[stars][gte]', '[stars][nin]', '[at][lt]', '[shop]', '[city]'];
  expect(offered('/cities')).toEqual([...cities.map((each) => `filter${each}`), ...pages]);
  expect(offered('/reviews')).toEqual([...reviews.map((each) => `filter${each}`), ...pages]);
  expect(offered('/shops/{id}/reviews')).toEqual(offered('/reviews'));
  expect(offered('/shops')).toContain('page[after]');
  for (const path of ['/cities', '/reviews']) {
    for (const name of offered(path)) await api.get(`${path}?${name}=${VALUES[name] ?? '1'}`);
  }
});

test('a sort is offered only where a source can make it', () => {
  const { paths } = documentOf(api.app);
  const keys = (path: string) => parameterOf(paths[path].get, 'sort').description.split(': ')[1];
  expect(['/cities', '/reviews', '/shops'].map(keys)).toEqual(['`name`.', '`id`, `stars`.', '`id`, `name`.']);
});

test('a type with `total: false` promises no total', () => {
  const { schemas } = documentOf(api.app).components;
  expect(schemas.ShopsCollectionDocument.properties.meta.properties).toHaveProperty('total');
  expect(JSON.stringify(schemas.CitiesCollectionDocument)).not.toContain('total');
});

test('the index is described at its path', async () => {
  const { get } = documentOf(api.app).paths['/contents'];
  expect(schemaIn(get.responses[200])).toEqual(component('JsonApiIndexDocument'));
  expect((await api.get('/contents')).meta.collections).toHaveLength(3);
});
