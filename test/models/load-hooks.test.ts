import { EntitySchema } from '@mikro-orm/core';
import { Attribute, BaseResource, BaseSchema, type HookContext, Resource, Schema } from 'nest-japi';
import { z } from 'zod';
import { ref } from '../support/client.js';
import { useApp } from '../support/start-app.js';

class Drawer {
  id!: number;
}

class Letter {
  id!: number;
  text!: string;
  drawer!: Drawer;
}

let loads = 0;
const countLoad = () => {
  loads++;
};

const entities = (eager: boolean) => [
  new EntitySchema<any>({ class: Drawer, properties: { id: { type: 'integer', primary: true } } }),
  new EntitySchema<any>({
    class: Letter,
    properties: {
      id: { type: 'integer', primary: true },
      text: { type: 'string' },
      drawer: { kind: 'm:1', entity: () => Drawer, eager },
    },
    hooks: { onLoad: [countLoad] },
  }),
];

@Schema({ jsonapiType: 'letters', entity: Letter })
class LetterSchema extends BaseSchema<Letter> {
  @Attribute({ validate: z.string() }) text!: string;
}

@Resource({ schemas: { schema: LetterSchema } })
class LetterResource extends BaseResource {
  override async beforeDelete(_: Letter, { em }: HookContext) {
    await em.find(Drawer, {});
  }
}

describe.each([false, true])('with eager: %s, onLoad runs once for an entity', (eager) => {
  const api = useApp(() => ({
    entities: entities(eager),
    features: [{ resource: LetterResource }],
    async seed({ em }) {
      await em.fork().insert(Drawer, { id: 1 });
      await em.fork().insert(Letter, { id: 1, text: 'Dear', drawer: 1 });
    },
  }));
  beforeEach(() => (loads = 0));

  test('that is read', async () => {
    expect([(await api.get('/letters/1')).data, loads]).toMatchObject([ref('letters', 1), 1]);
  });

  test('whose hook loads others', async () => {
    await api.expecting(204, 'DELETE', '/letters/1');
    expect(loads).toBe(1);
  });
});
