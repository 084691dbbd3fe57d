import { JSONAPISerializers, JSONAPISource } from '@orbit/jsonapi';
import { type InitializedRecord, RecordKeyMap, RecordSchema } from '@orbit/records';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';
import { BARE_TRACK, changesOf, LINKED_TRACK, NEW_TRACK, storedRow, trackIds } from './support.js';

const keys = { remoteId: {} };
const [text, number] = [{ type: 'string' }, { type: 'number' }];
const schema = new RecordSchema({
  models: {
    track: {
      keys,
      attributes: { name: text, composer: text, milliseconds: number, bytes: number, unitPrice: text },
      relationships: {
        album: { kind: 'hasOne', type: 'album' },
        mediaType: { kind: 'hasOne', type: 'mediaType' },
        playlists: { kind: 'hasMany', type: 'playlist' },
      },
    },
    album: { keys, attributes: { title: text } },
    mediaType: { keys, attributes: { name: text } },
    playlist: { keys, attributes: { name: text }, relationships: { tracks: { kind: 'hasMany', type: 'track' } } },
    invoice: { keys, attributes: { invoiceDate: { type: 'datetime' }, billingCountry: text, total: text } },
  },
});
const INFLECTORS: Record<string, string[] | undefined> = {
  [JSONAPISerializers.ResourceType]: ['pluralize', 'dasherize'],
  [JSONAPISerializers.ResourceTypeParam]: ['pluralize', 'dasherize'],
  [JSONAPISerializers.ResourceFieldPath]: [],
};

const api = useApp(musicStore);
const keyMap = new RecordKeyMap();
let remote: JSONAPISource;

beforeAll(async () => {
  remote = new JSONAPISource({
    schema,
    keyMap,
    host: await api.app.getUrl(),
    defaultFetchSettings: { timeout: 30_000 },
    serializerSettingsFor: (kind = '') =>
      INFLECTORS[kind] && { serializationOptions: { inflectors: INFLECTORS[kind] } },
  });
  await remote.activated;
});

/** Orbit's own identity for a row of the server. */
function known(type: string, remoteId: string) {
  const id = keyMap.keyToId(type, 'remoteId', remoteId) ?? schema.generateId(type);
  keyMap.pushRecord({ type, id, keys: { remoteId } });
  return { type, id };
}
const remoteIds = (records: InitializedRecord[]) => records.map((record) => record.keys?.remoteId);
const find = (type: string, remoteId: string, options = {}) =>
  remote.query<InitializedRecord>((q) => q.findRecord(known(type, remoteId)), options);

test('lists, sorts and pages', async () => {
  const found = await remote.query<InitializedRecord[]>((q) =>
    q.findRecords('track').sort('-milliseconds').page({ offset: 4, limit: 3 }),
  );
  expect(remoteIds(found)).toEqual((await api.ids('/tracks?sort=-milliseconds')).slice(4, 7));
});

test('filters by an attribute and by an empty to-one', async () => {
  const found = await remote.query<InitializedRecord[]>((q) =>
    q.findRecords('track').filter({ attribute: 'unitPrice', value: '10.00' }, { relation: 'album', record: null }),
  );
  expect(remoteIds(found)).toEqual(trackIds((track) => track.unit_price === '10.00' && track.album_id === null));
  expect(found.length).toBeGreaterThan(1);
});

test("filters by null text and by a related id through the request's options", async () => {
  const filter = { composer: { null: true }, mediaType: '2' };
  const found = await remote.query<InitializedRecord[]>((q) => q.findRecords('track'), { filter });
  expect(remoteIds(found)).toEqual(trackIds((track) => track.composer === null && track.media_type_id === 2));
  expect(found.length).toBeGreaterThan(1);
});

test('includes, and follows related URLs', async () => {
  const track = known('track', LINKED_TRACK);
  const options = { include: ['mediaType'], fields: { mediaType: ['name'] }, fullResponse: true } as const;
  const { transforms } = await remote.query((q) => q.findRecord(track), options as { fullResponse: true });
  const mediaType = await remote.query<InitializedRecord>((q) => q.findRelatedRecord(track, 'mediaType'));
  expect(mediaType.attributes?.name).toBe(`format ${mediaType.keys?.remoteId ?? ''}`);
  expect(transforms?.[0]?.operations).toContainEqual({
    op: 'updateRecord',
    record: expect.objectContaining({ id: mediaType.id, attributes: mediaType.attributes }),
  });
  const playlists = await remote.query<InitializedRecord[]>((q) => q.findRelatedRecords(track, 'playlists'));
  expect(remoteIds(playlists)).toEqual(await api.ids(`/tracks/${LINKED_TRACK}/playlists`));
});

test.each([
  ['as it comes', LINKED_TRACK, {}],
  ['with its includes', LINKED_TRACK, { include: ['album', 'playlists'] }],
  ['with nulls', BARE_TRACK, {}],
])('saves a track that it fetched %s, and changes only the edit', async (name, id, options) => {
  const track = await find('track', id, options);
  const save = () => remote.update((t) => t.updateRecord({ ...track, attributes: { ...track.attributes, name } }));
  expect(await changesOf(api, save)).toEqual([`track ${id} name=${name}`]);
});

test('saves a date and a decimal as they were', async () => {
  const invoice = await find('invoice', '1');
  const attributes = { ...invoice.attributes, billingCountry: 'Perú' };
  const save = () => remote.update((t) => t.updateRecord({ ...invoice, attributes }));
  expect(await changesOf(api, save)).toEqual(['invoice 1 billing_country=Perú']);
});

test('creates with links, changes each kind of link, and deletes', async () => {
  const track = { type: 'track', id: schema.generateId('track') };
  const [playlist, first] = [known('playlist', '18'), known('track', '1')];
  const relationships = { mediaType: { data: known('mediaType', '2') }, playlists: { data: [playlist] } };
  const t = remote.transformBuilder;
  const changes = (operation: Parameters<JSONAPISource['update']>[0]) => changesOf(api, () => remote.update(operation));

  expect(await changes(t.addRecord({ ...track, attributes: NEW_TRACK, relationships }))).toEqual([
    '+playlist_track 18,176',
    '+track 176',
  ]);
  expect(await storedRow(api, 'track 176')).toMatchObject({ name: NEW_TRACK.name, media_type_id: 2 });
  expect(await changes(t.replaceAttribute(track, 'bytes', 7))).toEqual(['track 176 bytes=7']);
  expect(await changes(t.replaceRelatedRecord(track, 'mediaType', known('mediaType', '3')))).toEqual([
    'track 176 media_type_id=3',
  ]);
  expect(await changes(t.addToRelatedRecords(playlist, 'tracks', first))).toEqual(['+playlist_track 18,1']);
  expect(await changes(t.removeFromRelatedRecords(playlist, 'tracks', track))).toEqual(['-playlist_track 18,176']);
  expect(await changes(t.replaceRelatedRecords(playlist, 'tracks', [track]))).toEqual([
    '+playlist_track 18,176',
    '-playlist_track 18,1',
  ]);
  expect(await changes(t.removeRecord(track))).toEqual(['-playlist_track 18,176', '-track 176']);
});

test('takes a 404 to an update for success, as the manual warns', async () => {
  const [track, missing] = [known('track', LINKED_TRACK), known('album', '999')];
  const save = () => remote.update((t) => t.replaceRelatedRecord(track, 'album', missing), { fullResponse: true });
  expect(await changesOf(api, save)).toEqual([]);
  expect((await save()).details?.[0]?.response.status).toBe(404);
});

// Last, because a failure blocks Orbit's queue.
test('reads the errors of a refused write', async () => {
  await expect(remote.update((t) => t.replaceAttribute(known('playlist', '1'), 'name', ''))).rejects.toMatchObject({
    data: { errors: [{ code: 'invalid_value' }] },
  });
});
