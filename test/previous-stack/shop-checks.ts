import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { JsonApiCache } from 'nest-japi';
import assert from 'node:assert/strict';
import { ATOMIC_MEDIA_TYPE } from './client';
import { Shop, Till } from './shops';
import type { Running } from './with-app';

const newShop = (name: string, currency = 'EUR') => ({
  data: {
    type: 'shops',
    attributes: { name },
    relationships: { currency: { data: { type: 'currencies', id: currency } } },
  },
});

const newTill = (shop: number, attributes: object = {}) => ({
  data: { type: 'tills', attributes, relationships: { shop: { data: { type: 'shops', id: String(shop) } } } },
});

const adds = (...bodies: object[]) => ({ 'atomic:operations': bodies.map((body) => ({ op: 'add', ...body })) });
const sqlOf = (document: any): string[] => document.meta.debug.queries.map(({ sql }: any) => sql);
const valuesOf = (resources: any[], name: string) => resources.map(({ attributes }) => attributes[name]);

/** Comes first: it makes shops 1 to 3, and three tills in the first. */
export async function checkBatchedAdds({ client }: Running): Promise<void> {
  const shops = adds(newShop('Quay'), newShop('Fjord', 'NOK'), newShop('Dune'));
  const results = (await client.send(200, 'POST', '/operations', shops, ATOMIC_MEDIA_TYPE))['atomic:results'];
  assert.deepEqual(
    results.map(({ data }: any) => `${data.id} ${data.attributes.name}`),
    ['1 Quay', '2 Fjord', '3 Dune'],
  );

  const tills = adds(newTill(1), newTill(1), newTill(1));
  const batch = await client.send(200, 'POST', '/operations', tills, ATOMIC_MEDIA_TYPE);
  assert.equal(sqlOf(batch).filter((sql) => sql.startsWith('insert')).length, 1);

  // The second is outside the caller's scope, so neither stays.
  const refused = await client.send(403, 'POST', '/operations', adds(newTill(1), newTill(2)), ATOMIC_MEDIA_TYPE);
  assert.match(refused.errors[0].source.pointer, /^\/atomic:operations\/1/);
  await client.expectIds('/tills', [1, 2, 3]);
}

export async function checkDebug({ client }: Running): Promise<void> {
  assert.match(sqlOf(await client.get('/tills/1')).join(), /^select .* from .till./);
  assert.ok((await client.send(404, 'GET', '/tills/99')).meta.debug.traces[0].length > 1);
}

export async function checkDefinitions({ app, client }: Running): Promise<void> {
  const { schemas }: any = SwaggerModule.createDocument(app, new DocumentBuilder().build()).components;
  assert.deepEqual(schemas.ShopsCreateDocument.properties.data.properties.attributes.properties, {
    name: { type: 'string', minLength: 2 },
    motto: { type: 'string', nullable: true },
  });
  await client.expectErrors(['invalid_value'], 422, 'POST', '/shops', newShop('Q'));
  await client.expectErrors(['invalid_value'], 422, 'POST', '/tills', newTill(1, { cash: -1 }));
  assert.deepEqual((await client.get('/tills/1')).data.attributes, { cash: 10 });
}

export async function checkSource({ client }: Running): Promise<void> {
  assert.deepEqual(valuesOf((await client.get('/currencies?sort=-name')).data, 'name'), ['Krone', 'Euro']);
  assert.deepEqual(valuesOf((await client.get('/shops/2?include=currency')).included, 'name'), ['Krone']);
  await client.expectIds('/shops?filter[currency.name]=Euro', [1, 3]);
  await client.expectErrors(['related_not_found'], 404, 'POST', '/shops', newShop('Reef', 'XXX'));
}

export async function checkScope({ client }: Running): Promise<void> {
  const fjord = client.with({ 'x-shop': '2' });
  await fjord.send(201, 'POST', '/tills', newTill(2, { cash: 7 }));
  assert.deepEqual(valuesOf((await fjord.get('/tills')).data, 'cash'), [7]);
  assert.deepEqual(valuesOf((await fjord.get('/shops?include=tills')).included, 'cash'), [7]);
  assert.deepEqual(valuesOf((await client.get('/shops?include=tills')).included, 'cash'), [10, 10, 10]);
  await fjord.expectIds('/shops?filter[tills.cash]=10', []);
  await fjord.send(404, 'DELETE', '/tills/1');
}

export async function checkCache({ app, orm, client }: Running): Promise<void> {
  const read = async () => {
    const document = await client.get('/shops/1?include=tills');
    const [cash] = valuesOf(document.included, 'cash');
    return `${document.data.attributes.name} ${cash} from the ${sqlOf(document).length ? 'database' : 'cache'}`;
  };
  assert.deepEqual([await read(), await read()], ['Quay 10 from the database', 'Quay 10 from the cache']);

  await client.send(200, 'PATCH', '/tills/1', { data: { type: 'tills', id: '1', attributes: { cash: 11 } } });
  assert.equal(await read(), 'Quay 11 from the database');

  const em = orm.em.fork();
  (await em.findOneOrFail(Till, 1)).cash = 12;
  await em.flush();
  assert.equal(await read(), 'Quay 12 from the database');

  await em.nativeUpdate(Shop, 1, { name: 'Pier' });
  assert.equal(await read(), 'Quay 12 from the cache');
  await app.get(JsonApiCache).invalidate('shops');
  assert.equal(await read(), 'Pier 12 from the database');
}
