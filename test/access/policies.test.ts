import { type CanActivate, Inject, Injectable, Scope, UnauthorizedException, UseGuards, Module } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { BaseResource, type Policy, type PolicyContext, Resource } from 'nest-japi';
import { idsOf } from '../support/client.js';
import { useApp } from '../support/start-app.js';
import { atomic, card, codeOf, link, NORTH, type Request, update, useBoards } from './fixture/app.js';
import { type Card, entities } from './fixture/entities.js';
import { ROWS, store } from './fixture/rows.js';
import { calls } from './fixture/rules.js';
import * as schemas from './fixture/schemas.js';

@Module({})
class SessionModule {}

describe('an async policy', () => {
  const { api, as } = useBoards();

  test('is asked each rule once in a request, and only for the types that the request comes near', async () => {
    calls.length = 0;
    await as(NORTH).get('/labels?include=cards.notes.card&filter[cards.cost][gt]=1&fields[cards]=notes&page[size]=1');
    expect(calls.filter((call) => !call.startsWith('guard')).sort()).toEqual([
      'hiddenFields cards',
      'hiddenFields notes',
      'scope cards',
      'scope notes',
    ]);
  });

  test.each<[object, string[]]>([
    [{}, ['a1', 'a2', 'a3', 'b1', 'b2']],
    [{ board: { pinned: { tenant: 'north' } } }, ['a3']],
    [{ labels: { $none: { name: 'Red' } } }, ['a2', 'a3', 'b2']],
    [{ $or: [{ notes: { text: 'second' } }, { starredBy: 'south' }] }, ['a2', 'b2']],
    [{ tenant: { $in: [] } }, []],
    // What `{ $or: teams.map(…) }` gives for a caller with no teams.
    [{ $or: [] }, []],
    [{ tenant: 'north', $and: [{ $or: [] }] }, []],
    [{ board: { $or: [] } }, []],
    [{ $or: [{ $or: [] }, { cost: 10 }] }, ['a1']],
    [{ labels: { $or: [] } }, []],
    [{ labels: { $some: { $or: [] } } }, []],
    [{ cost: 10, $not: { $or: [] } }, ['a1']],
    [[], []],
  ])('may give the scope %j', async (scope, ids) => {
    const client = as({ scope: { cards: scope } });
    expect(await client.ids('/cards')).toEqual(ids);
    expect(idsOf((await client.get('/boards?include=cards')).included).sort()).toEqual(ids);
  });

  test.each(['hidden', 'locked'])('fails closed on a misspelt %s field', async (rule) => {
    const answer = await as({ [rule]: { cards: ['cots'] } }).send(...update('/cards/a1', { cost: 11 }));
    expect([codeOf(answer), answer.text.includes('cost')]).toEqual(['500 internal_error', false]);
    expect(api.logs.at(-1)).toContain(`${rule}Fields of CardResource names "cots". Did you mean "cost"?`);
    expect((await as({}).get('/cards/a1')).data.attributes.cost).toBe(10);
  });
});

describe('with request-scoped providers', () => {
  let sessions = 0;

  @Injectable({ scope: Scope.REQUEST })
  class Session {
    tenant?: string;
    constructor(@Inject(REQUEST) readonly request: any) {
      sessions++;
    }
  }

  @Injectable()
  class SignIn implements CanActivate {
    constructor(private readonly session: Session) {}

    canActivate() {
      this.session.tenant = this.session.request.headers['x-tenant'];
      if (this.session.tenant === 'down') throw new Error('The directory is down.');
      if (this.session.tenant === undefined) throw new UnauthorizedException();
      return true;
    }
  }

  const MISTAKES: Record<string, any> = {
    undefined: { tenant: undefined },
    nested: { $or: [{ board: { name: { $in: [undefined] } } }] },
    null: null,
    false: false,
  };

  @Injectable()
  class SessionPolicy implements Policy<Card> {
    constructor(private readonly session: Session) {}

    scope() {
      const { tenant = '' } = this.session;
      return tenant in MISTAKES ? MISTAKES[tenant] : { tenant };
    }

    groups({ request }: PolicyContext) {
      return request.headers['x-tenant'] === 'north' ? ['audit'] : [];
    }
  }

  @Resource({ schemas: { schema: schemas.CardSchema }, policy: SessionPolicy })
  @UseGuards(SignIn)
  class CardResource extends BaseResource {}

  const { CardSchema: _, ...others } = schemas;
  const api = useApp(() => ({
    entities,
    features: [{ resource: CardResource }, ...Object.values(others)],
    root: { operations: true, groups: () => ['finance'] },
    imports: [{ module: SessionModule, global: true, providers: [Session], exports: [Session] }],
    seed: (orm) => store(orm, ROWS),
  }));
  const send = (tenant: string | undefined, ...[method, path, body, headers]: Request) =>
    api.send(method, path, body, { 'x-tenant': tenant, ...headers });

  test('each of many requests at once has its own, shared by its guard and its policy', async () => {
    const tenants = Array.from({ length: 20 }, (_, index) => (index % 2 ? 'south' : 'north'));
    for (const path of ['/cards?filter[board]=mixed', '/boards/mixed/cards']) {
      sessions = 0;
      const answers = await Promise.all(tenants.map((tenant) => send(tenant, 'GET', path)));
      const expected = tenants.map((tenant) => (tenant === 'north' ? ['a1', 'a2'] : ['b1']));
      expect([answers.map(({ body }) => idsOf(body.data)), sessions]).toEqual([expected, 20]);
    }
  });

  test('operations share them too', async () => {
    sessions = 0;
    const request = atomic(update('/cards/a1'), link('POST', '/boards/mixed/cards', [card('a2')]));
    expect([codeOf(await send('north', ...request)), sessions]).toEqual(['ok', 1]);
    expect(codeOf(await send('south', ...request))).toBe('404 resource_not_found');
  });

  test("the policy's groups replace the module's", async () => {
    const marginOf = async (tenant: string, id: string) =>
      (await send(tenant, 'GET', `/cards/${id}`)).body.data.attributes.margin;
    expect([await marginOf('north', 'a1'), await marginOf('south', 'b1')]).toEqual([2, undefined]);
  });

  test("a guard's own status is the answer, and a guard that breaks is not taken for a refusal", async () => {
    expect((await send(undefined, 'GET', '/boards?include=cards')).status).toBe(401);
    expect((await send(undefined, 'GET', '/boards/north')).body.data.relationships.pinned.data).toBeNull();
    expect((await send('down', 'GET', '/boards/north')).status).toBe(500);
  });

  test.each(Object.keys(MISTAKES))('a scope that is wrong (%s) fails closed', async (tenant) => {
    for (const path of ['/cards', '/boards/mixed', '/labels?include=cards']) {
      expect(codeOf(await send(tenant, 'GET', path))).toBe('500 internal_error');
      expect(api.logs.at(-1)).toContain('The scope of CardResource must be');
    }
  });
});
