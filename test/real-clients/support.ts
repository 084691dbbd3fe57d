import { rows } from '../support/music-store.js';
import type { TestApp } from '../support/start-app.js';

// axios would send loopback requests to a proxy that the environment names.
for (const name of ['no_proxy', 'NO_PROXY', 'npm_config_no_proxy']) process.env[name] = '127.0.0.1';

export const { track: tracks = [], playlist_track: playlistTracks = [] } = rows;

export const NEW_TRACK = { name: 'Chega de saudade', milliseconds: 120_000, unitPrice: '0.90' };

/** A track with an album, a genre and several playlists, so that a careless save has something to lose. */
export const [LINKED_TRACK = ''] = trackIds(
  (track) =>
    track.album_id !== null &&
    track.genre_id !== null &&
    playlistTracks.filter((link) => link.track_id === track.track_id).length > 2,
);

/** A track with neither an album nor a composer. */
export const [BARE_TRACK = ''] = trackIds((track) => track.album_id === null && track.composer === null);

export function trackIds(isWanted: (track: (typeof tracks)[number]) => boolean): string[] {
  return tracks.filter(isWanted).map((track) => String(track.track_id));
}

/**
 * What the work does to every table, read past the API: `+playlist 19`, `-playlist_track 19,4`, `track 4 name=New`.
 */
export async function changesOf(api: TestApp, work: () => Promise<unknown>): Promise<string[]> {
  const before = await storedRows(api);
  await work();
  const after = await storedRows(api);
  const changes = [...before.keys()].filter((key) => !after.has(key)).map((key) => `-${key}`);
  for (const [key, row] of after) {
    const old = before.get(key);
    if (!old) changes.push(`+${key}`);
    for (const [column, value] of old ? Object.entries(row) : []) {
      if (JSON.stringify(value) !== JSON.stringify(old?.[column])) changes.push(`${key} ${column}=${String(value)}`);
    }
  }
  return changes.sort();
}

export async function storedRow(api: TestApp, key: string) {
  return (await storedRows(api)).get(key);
}

async function storedRows({ orm }: TestApp) {
  const stored = new Map<string, Record<string, unknown>>();
  for (const table of Object.keys(rows)) {
    const keys = table === 'playlist_track' ? ['playlist_id', 'track_id'] : [`${table}_id`];
    const found: any[] = await orm.em.getConnection().execute(`select * from ${table}`);
    for (const row of found) stored.set(`${table} ${keys.map((key) => row[key]).join(',')}`, row);
  }
  return stored;
}
