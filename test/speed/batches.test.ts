import { type CanActivate, Injectable, UseGuards } from '@nestjs/common';
import { BaseResource, type HookContext, type PostBody, Resource } from 'nest-japi';
import { Genre } from '../fixtures/music-store/entities.js';
import { GenreSchema, MediaTypeSchema, PlaylistSchema } from '../fixtures/music-store/schemas.js';
import { problemsOf, ref, resourceDocument } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';

const seen: unknown[] = [];
const failures: Error[] = [];

@Injectable()
class NoSecretsGuard implements CanActivate {
  canActivate(context: any) {
    return context.switchToHttp().getRequest().body?.data.attributes.name !== 'secret';
  }
}

@Resource({ schemas: { schema: GenreSchema } })
class GenreResource extends BaseResource {
  override async beforeCreate(_: Genre, { em }: HookContext) {
    seen.push(await em.count(Genre, { name: 'counted' }));
  }
}

@Resource({ schemas: { schema: MediaTypeSchema }, batchCreates: true })
class MediaTypeResource extends BaseResource {
  override postOne(body: PostBody) {
    seen.push(body.data.attributes.name);
    return super.postOne(body);
  }
}

@Resource({ schemas: { schema: PlaylistSchema }, batchCreates: true })
@UseGuards(NoSecretsGuard)
class PlaylistResource extends BaseResource {}

const api = useApp(() => ({
  ...musicStore({
    GenreSchema: { resource: GenreResource },
    MediaTypeSchema: { resource: MediaTypeResource },
    PlaylistSchema: { resource: PlaylistResource },
    ArtistSchema: { batchCreates: false },
  }),
  root: { operations: true },
  orm: {
    subscribers: [
      {
        beforeFlush() {
          const failure = failures.pop();
          if (failure) throw failure;
        },
      },
    ],
  },
}));

const add = (type: string, attributes: object, linkage = {}, lid?: string) => ({
  op: 'add',
  ...resourceDocument({ type, lid }, attributes, linkage),
});
const album = (title: unknown, artist: object = ref('artists', 1), lid?: string) =>
  add('albums', { title }, { artist }, lid);
const named = (type: string, ...names: string[]) => names.map((name) => add(type, { name }));
const insertsOf = async (operations: object[]) =>
  (await api.queriesOf(() => api.perform(operations))).filter((sql) => sql.startsWith('insert')).length;

beforeEach(() => (seen.length = 0));

test('a hundred adds take as many queries as two', async () => {
  const albums = (length: number) =>
    Array.from({ length }, (_, index) => album(`A${index}`, ref('artists', 1 + (index % 9))));
  // MariaDB is asked once how it numbers a batch.
  await api.perform(albums(2));
  const few = await api.queriesOf(() => api.perform(albums(2)));
  expect(await api.queriesOf(() => api.perform(albums(100)))).toHaveLength(few.length);
});

test('each result is the stored resource of its own operation, and local ids hold', async () => {
  const { body } = await api.perform([
    album('First', ref('artists', 2), 'one'),
    album('Second', ref('artists', 3), 'two'),
    { op: 'update', data: { type: 'albums', lid: 'two', attributes: { title: 'Renamed' } } },
  ]);
  const [first, second, renamed] = body['atomic:results'].map(({ data }: any) => data);
  expect(first).toEqual((await api.get(first.links.self)).data);
  expect([first.attributes.title, first.relationships.artist.data.id]).toEqual(['First', '2']);
  expect([second.attributes.title, second.relationships.artist.data.id]).toEqual(['Second', '3']);
  expect([renamed.id, renamed.attributes.title]).toEqual([second.id, 'Renamed']);
});

test.each([
  [album(7), '422 invalid_value /atomic:operations/1/data/attributes/title'],
  [album('Lost', ref('artists', 999)), '404 related_not_found /atomic:operations/1/data/relationships/artist/data'],
  [album('Twin', undefined, 'taken'), '400 invalid_operation /atomic:operations/1/data/lid'],
])('the first refused operation of a batch is named, and nothing is written: %j', async (bad, problem) => {
  expect(problemsOf(await api.perform([album('Undone', undefined, 'taken'), bad, album(8)]))).toEqual([problem]);
  expect(await api.ids('/albums?filter[title]=Undone')).toEqual([]);
});

test('a failure that is no refusal ends the request, and the adds are not tried again', async () => {
  failures.push(new Error('Unknown.'));
  expect(problemsOf(await api.perform([album('Failed'), album('Failed')]))).toEqual([
    '500 internal_error /atomic:operations/0',
  ]);
  expect(await api.ids('/albums?filter[title]=Failed')).toEqual([]);
});

test('an add may link to the one before it', async () => {
  const employee = (lid: string, manager: object | null) =>
    add('employees', { firstName: lid, lastName: lid }, { manager }, lid);
  const { body } = await api.perform([employee('boss', null), employee('aide', { type: 'employees', lid: 'boss' })]);
  const [boss, aide] = body['atomic:results'];
  expect(aide.data.relationships.manager.data.id).toBe(boss.data.id);
});

test('a hook sees the rows of the earlier operations', async () => {
  await api.perform(named('genres', 'counted', 'counted', 'counted'));
  expect(seen).toEqual([0, 1, 2]);
});

test('an override runs for each operation, whatever batchCreates says', async () => {
  expect(await insertsOf(named('media-types', 'tape', 'wax'))).toBe(2);
  expect(seen).toEqual(['tape', 'wax']);
});

test('batchCreates: true batches behind guards, which still judge each operation', async () => {
  expect(await insertsOf(named('playlists', 'a', 'b', 'c'))).toBe(1);
  expect(problemsOf(await api.perform(named('playlists', 'd', 'secret')))).toEqual([
    '403 http_403 /atomic:operations/1',
  ]);
});

test('batchCreates: false adds one at a time', async () => {
  expect(await insertsOf(named('artists', 'a', 'b', 'c'))).toBe(3);
});
