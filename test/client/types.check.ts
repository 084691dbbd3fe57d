// Never run: `tsc -p tsconfig.json` checks it. A line under @ts-expect-error fails the check if it compiles.
import { type Client, createClient, createStore, type Filter, type RecordOf, type Store } from 'nest-japi/client';
import type { Blog, Music, Workshop } from './apis.js';

declare const music: Client<Music>, blog: Client<Blog>, workshop: Client<Workshop>, store: Store<Music>;

type Same<Left, Right> = 0 extends 1 & Left ? false : [Left, Right] extends [Right, Left] ? true : false;

/** Compiles only if the value has the expected type, and is not `any`. */
declare function typeOf<Value>(value: Value): { is<Expected>(proof: Same<Value, Expected>): void };

export async function results() {
  const { data: album } = await music.get('albums', '1');
  typeOf(album).is<{
    type: 'albums';
    id: string;
    title: string;
    artist: { type: 'artists'; id: string };
    tracks?: { type: 'tracks'; id: string }[];
  }>(true);

  const { data: tracks } = await music.list('tracks', {
    include: ['album.artist', 'playlists'],
    fields: { tracks: ['composer', 'album'], albums: ['artist'], artists: ['name'] },
  });
  typeOf(tracks).is<
    {
      type: 'tracks';
      id: string;
      composer: string | null;
      album: { type: 'albums'; id: string; artist: { type: 'artists'; id: string; name: string } } | null;
    }[]
  >(true);

  const { data: deep } = await music.get('invoices', '1', { include: ['lines.track.album.artist.albums'] });
  typeOf(deep.lines[0]?.track.album?.artist.albums[0]?.title).is<string | undefined>(true);
  typeOf(deep.customer).is<{ type: 'customers'; id: string }>(true);
  typeOf(deep).is<RecordOf<Music, 'invoices', 'lines.track.album.artist.albums'>>(true);

  for await (const page of music.pages('artists', { fields: { artists: [] } })) {
    typeOf(page.data).is<{ type: 'artists'; id: string }[]>(true);
  }
}

export async function wireForms() {
  const { data } = await workshop.get('gadgets', '1');
  typeOf(data.testedAt).is<string | null>(true);
  typeOf(data.serial).is<string | null>(true);
  typeOf(data.packaging?.packedAt).is<string | null | undefined>(true);
  typeOf(data.labels).is<string[] | null>(true);
  // @ts-expect-error write-only
  typeOf(data.secret);
  await workshop.update('gadgets', '1', { attributes: { testedAt: new Date(), serial: 1n, secret: 'x', stock: null } });

  const { data: pet } = await workshop.get('pets', '1');
  typeOf(pet.type).is<'pets' | 'dogs' | 'cats'>(true);
  if (pet.type === 'dogs') typeOf(pet.tricks).is<number>(true);

  const { data: maker } = await workshop.get('makers', '1', { include: ['badge'] });
  typeOf(maker.badge?.label).is<string | undefined>(true);
}

export async function queries() {
  await music.list('tracks', {
    filter: {
      $or: [{ bytes: { $lt: 9 } }, { playlists: { $some: { name: 'x' } } }, { album: { artist: { name: 'x' } } }],
      'album.artist.name': { $contains: 'x' },
      genre: null,
      id: ['1', '2'],
    },
    sort: ['-album.artist.name', 'id'],
  });
  await music.list('artists', {
    include: ['albums.tracks'],
    includeFilter: { 'albums.tracks': { bytes: { $gt: 1 } } },
    includeSort: { albums: ['-title'] },
    includeSize: { albums: 1 },
    withCount: ['albums', 'albums.tracks.playlists'],
  });
  await workshop.list('gadgets', { filter: { 'origin.position.lat': { $gt: 1 } }, sort: ['origin.city'] });
  const filter: Filter<Blog, 'posts'> = { search: 'rye', createdAt: { $gt: new Date() } };
  await blog.list('posts', { filter });

  // @ts-expect-error unknown type
  await music.list('trakcs');
  // @ts-expect-error unknown relationship
  await music.list('tracks', { include: ['album', 'genr'] });
  // @ts-expect-error unknown relationship, far down
  await music.list('tracks', { include: ['album.artist.albums.trakcs'] });
  // @ts-expect-error an attribute
  await music.list('tracks', { include: ['album.title'] });
  // @ts-expect-error unknown field
  await music.list('tracks', { fields: { tracks: ['name', 'title'] } });
  // @ts-expect-error unknown type beside a known one
  await music.list('tracks', { fields: { tracks: ['name'], albms: ['title'] } });
  // @ts-expect-error unknown sort key
  await music.list('tracks', { sort: ['-album.titel'] });
  // @ts-expect-error through a to-many
  await music.list('tracks', { sort: ['playlists.name'] });
  // @ts-expect-error unknown field beside a known one
  await music.list('tracks', { filter: { name: 'x', nmae: 'x' } });
  // @ts-expect-error unknown field at the end of a path
  await music.list('tracks', { filter: { name: 'x', 'album.titel': 'x' } });
  // @ts-expect-error unknown field in a quantifier
  await music.list('tracks', { filter: { $or: [{ playlists: { $some: { name: 'x', title: 'x' } } }] } });
  // @ts-expect-error unknown operator
  await music.list('tracks', { filter: { name: { $regex: 'x' } } });
  // @ts-expect-error a value of another type
  await music.list('tracks', { filter: { bytes: { $gt: true } } });
  // @ts-expect-error another type's named filter
  await blog.list('tags', { filter: { search: 'x' } });
  // @ts-expect-error write-only
  await blog.list('accounts', { filter: { password: 'x' } });
  // @ts-expect-error not included
  await music.list('artists', { include: ['albums'], includeSize: { 'albums.tracks': 1 } });
  // @ts-expect-error no collection
  await music.get('tracks', '1', { sort: ['name'] });
  // @ts-expect-error unknown type
  createClient<Music>({ baseUrl: '', paths: { trakcs: 'songs' } });
}

export async function writes() {
  const { data: tag } = await blog.get('tags', '1');
  const { data } = await blog.create(
    'posts',
    { attributes: { title: 'x' }, relationships: { tags: [tag] } },
    { include: ['author'] },
  );
  typeOf(data.author.name).is<string>(true);

  // @ts-expect-error unknown attribute
  await blog.create('posts', { attributes: { title: 'x', bdy: 'x' } });
  // @ts-expect-error not in the create schema
  await blog.create('posts', { attributes: { slug: 'x' } });
  // @ts-expect-error a readonly attribute
  await blog.create('comments', { attributes: { createdAt: new Date() } });
  // @ts-expect-error the update schema has no relationships
  await blog.update('comments', '1', { relationships: { post: { type: 'posts', id: '1' } } });
  // @ts-expect-error a value of another type
  await blog.update('posts', '1', { attributes: { draft: 'yes' } });
  // @ts-expect-error linkage of another type
  await music.update('albums', '1', { relationships: { artist: { type: 'tracks', id: '1' } } });
  // @ts-expect-error not nullable
  await music.update('albums', '1', { relationships: { artist: null } });
  // @ts-expect-error a local id outside a batch
  await music.update('albums', '1', { relationships: { artist: { type: 'artists', lid: 'a' } } });
}

export async function relationships() {
  const tracks = await music.relationship('albums', '1', 'tracks').related({ fields: { tracks: ['name'] } });
  typeOf(tracks.data).is<{ type: 'tracks'; id: string; name: string }[]>(true);
  const album = await music.relationship('tracks', '1', 'album').linkage();
  typeOf(album.data).is<{ type: 'albums'; id: string } | null>(true);

  // @ts-expect-error unknown relationship
  music.relationship('albums', '1', 'title');
  // @ts-expect-error a to-one has no members
  typeOf(music.relationship('albums', '1', 'artist').add);
  // @ts-expect-error not in the update schema
  typeOf(blog.relationship('posts', '1', 'author').replace);
}

export async function batches() {
  const { data } = await music.atomic(
    (op) => [
      op.create('artists', { lid: 'a' }),
      op.relationship('albums', '1', 'artist').replace({ type: 'artists', lid: 'a' }),
    ],
    { fields: { artists: ['name'] } },
  );
  typeOf(data).is<[{ type: 'artists'; id: string; name: string }, undefined]>(true);
  // @ts-expect-error unknown attribute
  await music.atomic((op) => [op.update('artists', '1', { attributes: { title: 'x' } })]);
}

export async function stores() {
  createClient<Music>({ baseUrl: '', store: createStore<Music>() });
  createClient<Music>({ baseUrl: '', store: createStore() });
  const album = store.find('albums', '1');
  typeOf(album?.artist?.albums?.[0]?.title).is<string | undefined>(true);
  if (album) await music.update('albums', album.id, store.serialize(album, ['title', 'artist']).data);
  typeOf(createStore().find('anything', '1')?.name).is<unknown>(true);
  // @ts-expect-error unknown type
  store.findAll('albms');
  // @ts-expect-error unknown field
  store.serialize({ type: 'albums', id: '1' }, ['name']);
}
