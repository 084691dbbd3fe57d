import { Injectable } from '@nestjs/common';
import type { Policy, PolicyContext } from 'nest-japi';
import { Employee } from '../fixtures/music-store/entities.js';
import { idsOf } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';

@Injectable()
class HeaderPolicy implements Policy {
  scope({ request }: PolicyContext) {
    return JSON.parse(request.headers['x-scope']);
  }
}

const api = useApp(() => musicStore({ EmployeeSchema: { policy: HeaderPolicy } }));

test.each([
  [{ id: 2 }, true],
  [{ id: [2, 3] }, true],
  [{ id: { $in: [] } }, true],
  [{ reportsTo: null }, true],
  [{ reportsTo: 1, id: { $in: [1, 2, 5] } }, true],
  [{ reportsTo: { id: 2 } }, true],
  [{ reportsTo: { reportsTo: 1 } }, true],
  [{ $or: [{ id: 1 }, { $and: [{ reportsTo: 2 }, { id: [3, 4] }] }] }, true],
  [{ lastName: "' or 1 = 1 --" }, true],
  [{ reportsTo: { reportsTo: null } }, false],
  [{ id: { $gt: 5 } }, false],
  [{ id: { $in: [1, 2], $ne: 1 } }, false],
  [{ reports: { id: 3 } }, false],
])('the scope %j gives the rows that MikroORM finds (written directly: %s)', async (scope: any, isDirect) => {
  const expected = await api.orm.em.fork().find(Employee, scope, { orderBy: { id: 'asc' } });
  const [query] = await api.queriesOf(async () => {
    const { data } = await api.get('/employees', { 'x-scope': JSON.stringify(scope) });
    expect(idsOf(data)).toEqual(expected.map(({ id }) => String(id)));
  });
  expect(!/ as .v./.test(query ?? '')).toBe(isDirect);
});
