import { EntitySchema } from '@mikro-orm/core';
import { Attribute, BaseSchema, Schema } from 'nest-japi';
import { runInThisContext } from 'node:vm';
import { z } from 'zod';
import { idsOf, pathOf } from '../support/client.js';
import { useApp } from '../support/start-app.js';
import { engine } from '../support/test-database.js';

class Moment {
  id!: number;
  at!: Date;
  plain!: Date;
  text!: string;
  day!: string;
  dated!: Date;
  get loaded() {
    return this.id > 0;
  }
}

const withoutZone = engine === 'postgresql' ? 'timestamp(3)' : 'datetime(3)';
const moments = new EntitySchema<any>({
  class: Moment,
  properties: {
    id: { type: 'integer', primary: true },
    at: { type: 'datetime', length: 3 },
    plain: { type: 'Date', columnType: withoutZone },
    text: { type: 'string', runtimeType: 'string', columnType: withoutZone },
    day: { type: 'date' },
    dated: { type: 'date', runtimeType: 'Date' },
  },
});

@Schema({ jsonapiType: 'moments', entity: Moment })
class MomentSchema extends BaseSchema<Moment> {
  @Attribute({ validate: z.date() }) at!: Date;
  @Attribute({ validate: z.date() }) plain!: Date;
  @Attribute({ validate: z.string() }) text!: string;
  @Attribute({ validate: z.string() }) day!: string;
  @Attribute({ validate: z.date() }) dated!: Date;
  @Attribute({}) loaded!: boolean;
}

// A test's own `process.env` is a copy, which the clock does not read.
const { env } = runInThisContext('process') as NodeJS.Process;
const ownZone = env.TZ;
afterAll(() => (ownZone === undefined ? delete env.TZ : (env.TZ = ownZone)));

const INSTANTS = ['1950-06-01T12:00:00.000Z', '2021-04-03T00:30:00.123Z', '2021-04-04T23:30:00.000Z'];
const valuesAt = (instant: string) => {
  const day = instant.slice(0, 10);
  return { at: instant, plain: instant, text: instant, day, dated: day };
};

describe.each([
  ['America/St_Johns', { forceUtcTimezone: true }],
  ['America/St_Johns', { forceUtcTimezone: false }],
  ['Asia/Tokyo', { forceUtcTimezone: false }],
])('a process in %s, with %j', (zone, orm) => {
  beforeAll(() => (env.TZ = zone));
  const api = useApp(() => ({ entities: [moments], features: [MomentSchema], orm }));
  beforeAll(async () => {
    expect(new Date(0).getTimezoneOffset()).not.toBe(0);
    for (const instant of INSTANTS) await api.create('moments', valuesAt(instant));
  });

  describe.each(['at', 'plain', 'text', 'day', 'dated'] as const)('%s', (name) => {
    const values = INSTANTS.map((instant) => valuesAt(instant)[name]);

    test.each(['', ',loaded'])('reads as it was written, from a row and from an entity (%s)', async (more) => {
      const { data } = await api.get(`/moments?fields[moments]=${name}${more}`);
      expect(data.map(({ attributes }: any) => attributes[name])).toEqual(values);
    });

    test('filters and pages', async () => {
      expect(await api.ids(`/moments?filter[${name}]=${values[1]}`)).toEqual(['2']);
      expect(await api.ids(`/moments?filter[${name}][gt]=${values[1]}`)).toEqual(['3']);
      expect(idsOf(await api.walk(`/moments?sort=-${name}&page[after]=&page[size]=1`))).toEqual(['3', '2', '1']);
    });
  });

  test('an update of one field moves no other', async () => {
    const values = valuesAt('2030-01-01T00:00:00.000Z');
    const moment = await api.create('moments', values);
    await api.update(moment, { dated: '2030-02-02' });
    expect((await api.get(pathOf(moment))).data.attributes).toMatchObject({ ...values, dated: '2030-02-02' });
  });

  if (!orm.forceUtcTimezone) return;

  test.each(['0001-01-02T00:00:00.000Z', '0099-06-01T00:00:00.000Z', '1850-06-01T00:00:00.000Z'])(
    '%s keeps its year',
    async (instant) => {
      expect((await api.create('moments', valuesAt(instant))).attributes).toMatchObject(valuesAt(instant));
    },
  );
});
