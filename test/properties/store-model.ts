import { rows } from '../support/music-store.js';

/** A resource in memory: attributes as values, a to-one as an item or null, a to-many as an array. */
export type Item = Record<string, any>;
export type Kind = 'text' | 'integer' | 'decimal' | 'date';

export interface Model {
  items: Item[];
  attributes: Record<string, Kind>;
  toOne: Record<string, string>;
  toMany: Record<string, string>;
}

const models = new Map<string, Model>();

export function modelOf(type: string): Model {
  const model = models.get(type);
  if (!model) throw new Error(`There is no model of ${type}.`);
  return model;
}

function define(table: string, attributes: Record<string, Kind>) {
  const items = (rows[table] ?? []).map((row) => {
    const values = Object.entries(attributes).map(([name, kind]) => {
      const value = row[name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)];
      return [name, kind === 'decimal' ? Number(value) : value];
    });
    return { row, id: row[`${table}_id`], ...Object.fromEntries(values) };
  });
  models.set(`${table}s`, { items, attributes: { id: 'integer', ...attributes }, toOne: {}, toMany: {} });
}

function relate(childType: string, name: string, column: string, parentType: string, inverse: string) {
  const [child, parent] = [modelOf(childType), modelOf(parentType)];
  child.toOne[name] = parentType;
  parent.toMany[inverse] = childType;
  for (const item of child.items) item[name] = parent.items.find(({ id }) => id === item.row[column]) ?? null;
  for (const item of parent.items) item[inverse] = child.items.filter((each) => each[name] === item);
}

function pair(type: string, own: string, other: string) {
  const links = rows.playlist_track ?? [];
  modelOf(type).toMany[`${other}s`] = `${other}s`;
  for (const item of modelOf(type).items) {
    const ids = links.filter((link) => link[`${own}_id`] === item.id).map((link) => link[`${other}_id`]);
    item[`${other}s`] = modelOf(`${other}s`).items.filter(({ id }) => ids.includes(id));
  }
}

define('track', { name: 'text', composer: 'text', milliseconds: 'integer', bytes: 'integer', unitPrice: 'decimal' });
define('album', { title: 'text' });
for (const table of ['artist', 'genre', 'playlist']) define(table, { name: 'text' });
define('employee', { lastName: 'text', hireDate: 'date' });
define('customer', { company: 'text', country: 'text' });
define('invoice', { invoiceDate: 'date', billingCountry: 'text', total: 'decimal' });
relate('tracks', 'album', 'album_id', 'albums', 'tracks');
relate('tracks', 'genre', 'genre_id', 'genres', 'tracks');
relate('albums', 'artist', 'artist_id', 'artists', 'albums');
relate('employees', 'manager', 'reports_to', 'employees', 'reports');
relate('customers', 'supportRep', 'support_rep_id', 'employees', 'customers');
relate('invoices', 'customer', 'customer_id', 'customers', 'invoices');
pair('tracks', 'track', 'playlist');
pair('playlists', 'playlist', 'track');

/** Every way to follow at most `length` relationships from a type, and the type where it ends. */
export function routesFrom(type: string, length: number, toMany: boolean): { path: string[]; type: string }[] {
  const model = modelOf(type);
  const steps = length === 0 ? [] : Object.entries({ ...model.toOne, ...(toMany && model.toMany) });
  const longer = steps.flatMap(([name, target]) =>
    routesFrom(target, length - 1, toMany).map((route) => ({ ...route, path: [name, ...route.path] })),
  );
  return [{ path: [], type }, ...longer];
}

/** Null is the greatest value, and the id breaks ties. */
export function sorted(items: Item[], sort: string[]): Item[] {
  const valueOf = (item: Item, key: string) =>
    key.split('.').reduce<any>((holder, name) => holder?.[name] ?? null, item);
  return items.toSorted((one, other) => {
    for (const key of [...sort, 'id']) {
      const [left, right] = [one, other].map((item) => valueOf(item, key.replace('-', '')));
      if (left === right) continue;
      const isLess = right === null || (left !== null && left < right);
      return isLess === key.startsWith('-') ? 1 : -1;
    }
    return 0;
  });
}
