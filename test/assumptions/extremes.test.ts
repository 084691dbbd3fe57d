import { EntitySchema } from '@mikro-orm/core';
import { Attribute, BaseSchema, Schema } from 'nest-japi';
import { z } from 'zod';
import { idsOf, ref } from '../support/client.js';
import { useApp } from '../support/start-app.js';
import { engine } from '../support/test-database.js';

class Reading {
  id!: number;
  at!: Date;
  day!: string;
  level!: number;
  amount!: string;
  note?: string;
}

const readings = (at: any) =>
  new EntitySchema<any>({
    class: Reading,
    properties: {
      id: { type: 'integer', primary: true },
      at,
      day: { type: 'date' },
      level: { type: 'double' },
      amount: { type: 'decimal', columnType: 'numeric' },
      note: { type: 'string', nullable: true },
    },
  });

@Schema({ jsonapiType: 'readings', entity: Reading })
class ReadingSchema extends BaseSchema<Reading> {
  @Attribute({ readOnly: true }) at!: Date;
  @Attribute({ readOnly: true }) day!: string;
  @Attribute({ readOnly: true }) level!: number;
  @Attribute({ readOnly: true }) amount!: string;
  @Attribute({ validate: z.string().nullish() }) note?: string;
}

const USUAL = `'2020-01-01', '2020-01-01'`;
// In the order of every column.
const ROWS = {
  postgresql: [
    `'-infinity', '-infinity', '-Infinity', '-Infinity'`,
    `'0044-03-15 BC', '0044-03-15 BC', 1, 1`,
    `'1850-01-01', '1850-01-01', 2, 2`,
    `'12020-01-01', '12020-01-01', 'Infinity', 'Infinity'`,
    `'infinity', 'infinity', 'NaN', 'NaN'`,
    `'infinity', 'infinity', 'NaN', 'NaN'`,
  ],
  sqlite: [`${USUAL}, -9e999, 0`, `${USUAL}, 1, 1`, `${USUAL}, 9e999, 2`, `${USUAL}, 9e999, 3`],
  mariadb: [`'1000-01-01', '1000-01-01', -1e308, 0`, `${USUAL}, 1, 1`, `'9999-12-31', '9999-12-31', 1e308, 2`],
}[engine];

const appWith = (at: any) =>
  useApp(() => ({
    entities: [readings(at)],
    features: [ReadingSchema],
    unchecked: 'These values have no form in JSON or ISO 8601.',
    // Before 1893 this zone's offset has seconds.
    orm: engine === 'postgresql' ? { driverOptions: { options: '-c timezone=Europe/Berlin' } } : {},
    seed: (orm) =>
      orm.em
        .getConnection()
        .execute(
          `insert into reading (id, at, day, level, amount) values ${ROWS.map((row, index) => `(${index + 1}, ${row})`).join()}`,
        ),
  }));

describe('with the instant as a Date', () => {
  const api = appWith({ type: 'datetime' });

  test.each(['at', 'day', 'level', 'amount'])('cursors lead through the extremes of %s, both ways', async (field) => {
    const ids = ROWS.map((_, index) => String(index + 1));
    const pages = `/readings?sort=${field}&page[size]=1`;
    expect(idsOf(await api.walk(`${pages}&page[after]=`))).toEqual(ids);
    expect(idsOf(await api.walk(`${pages}&page[before]=`, 'prev'))).toEqual(ids);
  });

  if (engine === 'postgresql') {
    test('an infinite date is spelt as stored', async () => {
      const { data } = await api.get('/readings?filter[id]=1,5');
      expect(data.map(({ attributes: { at, day } }: any) => [at, day])).toEqual([
        ['-infinity', '-infinity'],
        ['infinity', 'infinity'],
      ]);
    });
  }
});

describe('with the instant as text', () => {
  const api = appWith({
    type: 'string',
    runtimeType: 'string',
    columnType: engine === 'postgresql' ? 'timestamptz' : 'datetime',
  });

  test('an update leaves the extremes that it does not name', async () => {
    const stored = () => api.orm.em.getConnection().execute('select at, day, level, amount from reading order by id');
    const before = await stored();
    // To MikroORM a NaN always differs from itself, and it cannot write one.
    for (const [index, row] of ROWS.entries())
      if (!row.includes('NaN')) await api.update(ref('readings', index + 1), { note: 'Checked' });
    expect(await stored()).toEqual(before);
  });
});
