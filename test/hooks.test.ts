import { EntityManager } from '@mikro-orm/core';
import { Inject } from '@nestjs/common';
import { BaseResource, type HookContext, JapiError, type PatchBody, Resource } from 'nest-japi';
import { Genre, MediaType, type Track } from './fixtures/music-store/entities.js';
import { GenreSchema, TrackSchema } from './fixtures/music-store/schemas.js';
import { identifier, pathOf, problemsOf, ref, resourceDocument } from './support/client.js';
import { musicStore } from './support/music-store.js';
import { useApp } from './support/start-app.js';

const calls: string[] = [];
const changesSeen: unknown[] = [];

abstract class Recording extends BaseResource {
  @Inject(EntityManager) protected readonly em!: EntityManager;

  override beforeCreate = this.recorder('beforeCreate');
  override afterCreate = this.recorder('afterCreate');
  override beforeUpdate = this.recorder('beforeUpdate');
  override afterUpdate = this.recorder('afterUpdate');
  override beforeDelete = this.recorder('beforeDelete');
  override afterDelete = this.recorder('afterDelete');

  override async afterCommit(entity: Genre | Track, { action, request }: HookContext) {
    const stored = await this.em.count(entity.constructor, { id: entity.id });
    calls.push(
      `afterCommit ${action} ${entity.constructor.name}, ${stored} stored, in transaction: ${String(this.em.isInTransaction())}`,
    );
    if (request.headers['x-fail'] === 'afterCommit') throw new Error('too late');
  }

  private recorder(hook: string) {
    return (entity: Genre | Track, { request, em, changes }: HookContext) => {
      calls.push(`${hook} ${entity.constructor.name}`);
      if (hook === 'beforeUpdate') changesSeen.push(changes);
      if (hook.startsWith('before')) entity.name = entity.name.trim();
      if (request.headers['x-note']) em.create(MediaType, { name: hook });
      if (request.headers['x-fail'] === hook) throw new JapiError({ status: 409, code: hook });
    };
  }
}

@Resource({ schemas: { schema: GenreSchema } })
class GenreResource extends Recording {
  override patchOne(id: string, body: PatchBody) {
    const { headers }: any = this.currentRequest();
    if (!headers['x-outer']) return super.patchOne(id, body);
    return this.em.transactional(async () => {
      const document = await super.patchOne(id, body);
      calls.push('outer ends');
      if (headers['x-outer'] === 'fail') throw new JapiError({ status: 409 });
      return document;
    });
  }
}

@Resource({ schemas: { schema: TrackSchema } })
class TrackResource extends Recording {}

const api = useApp(() => ({
  ...musicStore({ GenreSchema: { resource: GenreResource }, TrackSchema: { resource: TrackResource } }),
  root: { operations: true },
}));

const committed = (action: string, entity: string, stored = 1) =>
  `afterCommit ${action} ${entity}, ${stored} stored, in transaction: false`;
const names = async (type: string) => (await api.walk(`/${type}`)).map(({ attributes }) => attributes.name);
const rename = (name: string, headers = {}) =>
  api.send('PATCH', '/genres/1', resourceDocument(ref('genres', 1), { name }), headers);

beforeEach(() => {
  calls.length = 0;
  changesSeen.length = 0;
});

test('hooks surround each write, and what they change is stored and answered', async () => {
  const genre = await api.create('genres', { name: ' Ska ' });
  expect(genre.attributes.name).toBe('Ska');
  expect((await api.update(genre, { name: ' Dub ' })).attributes.name).toBe('Dub');
  await api.expecting(204, 'DELETE', pathOf(genre));
  expect(calls).toEqual([
    ...['beforeCreate Genre', 'afterCreate Genre', committed('create', 'Genre')],
    ...['beforeUpdate Genre', 'afterUpdate Genre', committed('update', 'Genre')],
    ...['beforeDelete Genre', 'afterDelete Genre', committed('delete', 'Genre', 0)],
  ]);
  expect(changesSeen).toEqual([{ name: { from: 'Ska', to: ' Dub ' } }]);
});

test('a link made from the other side runs the hooks of the row that holds the key', async () => {
  const genre = identifier(await api.create('genres', { name: 'New' }));
  await api.update(ref('tracks', 1), { bytes: 5 }, { genre: ref('genres', 2) });
  calls.length = changesSeen.length = 0;
  await api.expecting(204, 'POST', `${pathOf(genre)}/relationships/tracks`, { data: [ref('tracks', 1)] });
  expect(calls).toEqual([
    ...['beforeUpdate Genre', 'beforeUpdate Track', 'afterUpdate Track', 'afterUpdate Genre'],
    ...[committed('update', 'Track'), committed('update', 'Genre')],
  ]);
  expect(changesSeen).toEqual([{}, { genre: { from: '2', to: genre.id } }]);
});

test.each(['Create', 'Update', 'Delete'].flatMap((action) => [`before${action}`, `after${action}`]))(
  'a throwing %s undoes the write and what hooks wrote, and nothing runs after the commit',
  async (hook) => {
    const genre = identifier(await api.create('genres', { name: 'Kept' }));
    const before = [await names('genres'), await names('media-types')];
    calls.length = 0;
    const [method, path] = hook.endsWith('Create')
      ? ['POST', '/genres']
      : [hook.endsWith('Update') ? 'PATCH' : 'DELETE', pathOf(genre)];
    const document = resourceDocument(method === 'POST' ? { type: 'genres' } : genre, { name: 'Changed' });
    expect(problemsOf(await api.send(method, path, document, { 'x-fail': hook, 'x-note': '1' }))).toEqual([
      `409 ${hook}`,
    ]);
    expect([await names('genres'), await names('media-types')]).toEqual(before);
    expect(calls.at(-1)).toBe(`${hook} Genre`);
  },
);

test('what a hook persists is flushed with the write', async () => {
  await rename('Noted', { 'x-note': '1' });
  expect((await names('media-types')).slice(5)).toEqual(['beforeUpdate', 'afterUpdate']);
});

describe('afterCommit', () => {
  test('waits for a transaction that an override opened, and is dropped with it', async () => {
    await rename('Outer', { 'x-outer': 'commit' });
    expect(calls.slice(2)).toEqual(['outer ends', committed('update', 'Genre')]);
    calls.length = 0;
    await rename('Undone', { 'x-outer': 'fail' });
    expect(calls.slice(2)).toEqual(['outer ends']);
  });

  test('waits for the last atomic operation, and is dropped when one fails', async () => {
    const perform = (...list: string[]) => {
      const operations = list.map((name) => ({ op: 'add', ...resourceDocument({ type: 'genres' }, { name }) }));
      return api.perform(operations);
    };
    await perform('One', '');
    expect(calls).toEqual(['beforeCreate Genre', 'afterCreate Genre']);
    calls.length = 0;
    await perform('One', 'Two');
    expect(calls.slice(4)).toEqual([committed('create', 'Genre'), committed('create', 'Genre')]);
  });

  test('that fails is logged, and the client still hears of its write', async () => {
    expect((await rename('Stored', { 'x-fail': 'afterCommit' })).status).toBe(200);
    expect((await api.orm.em.fork().findOneOrFail(Genre, 1)).name).toBe('Stored');
    expect(api.logs.join()).toContain('too late');
  });
});
