// A statement selects values of the library's own beside the columns. Their names must not meet an entity's.
import { Collection, EntitySchema } from '@mikro-orm/core';
import { Attribute, BaseSchema, Relation, Schema } from 'nest-japi';
import { useApp } from '../support/start-app.js';

class Till {
  id!: number;
  bills = new Collection<Bill>(this);
}

class Bill {
  id!: number;
  till!: Till;
  _total!: number;
  rank!: number;
  get total() {
    return this._total;
  }
}

const id = { type: 'integer', primary: true };
const entities = [
  new EntitySchema<any>({
    class: Till,
    properties: { id, bills: { kind: '1:m', entity: () => Bill, mappedBy: 'till' } },
  }),
  new EntitySchema<any>({
    class: Bill,
    properties: {
      id,
      till: { kind: 'm:1', entity: () => Till },
      _total: { type: 'integer', fieldName: '_total' },
      rank: { type: 'integer', fieldName: '_rank' },
    },
  }),
];

@Schema({ jsonapiType: 'bills', entity: Bill })
class BillSchema extends BaseSchema<Bill> {
  @Attribute({}) total!: number;
  @Attribute({ readOnly: true }) rank!: number;
}

@Schema({ jsonapiType: 'tills', entity: Till })
class TillSchema extends BaseSchema<Till> {
  @Relation({ schema: () => BillSchema, many: true }) bills!: BillSchema[];
}

const api = useApp(() => ({
  entities,
  features: [BillSchema, TillSchema],
  async seed({ em }) {
    await em.fork().insert(Till, { id: 1 });
    await em.fork().insertMany<any>(
      Bill,
      [1, 2, 3].map((id) => ({ id, till: 1, _total: id * 100, rank: id * 10 })),
    );
  },
}));

const FIRST_TWO = [{ attributes: { total: 100, rank: 10 } }, { attributes: { total: 200, rank: 20 } }];

test('a counted page keeps the values of _total and _rank', async () => {
  expect(await api.get('/bills?page[size]=2')).toMatchObject({ data: FIRST_TWO, meta: { total: 3 } });
});

test('an include that is cut keeps them too', async () => {
  const { data, included } = await api.get('/tills/1?include=bills&includeSize[bills]=2');
  expect([data.relationships.bills.meta.total, included]).toMatchObject([3, FIRST_TWO]);
});
