// The usual way: MikroORM entities with `populate`, serialized by ts-japi.
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { type Collection, EntityManager, PostgreSqlDriver } from '@mikro-orm/postgresql';
import { Body, Controller, Get, Header, Inject, Module, Param, ParseIntPipe, Patch, Req } from '@nestjs/common';
import { json } from 'express';
import japi from 'ts-japi';
import { Album, type Genre, Invoice, musicStoreEntities, Track } from '../../test/fixtures/music-store/entities.js';
import { serve } from '../support/serve.js';
import { PageRequest, type PlainRequest } from './page-links.js';

const { Linker, Metaizer, Paginator, Relator, Serializer } = japi;
const MEDIA_TYPE = 'application/vnd.api+json';
// ts-japi takes absolute links only.
const ORIGIN = 'http://localhost';

interface Identified {
  id: number;
}

/** Relationships are `[name, type, how to read it]`. */
function serializerOf<Entity extends Identified>(
  type: string,
  attributes: (keyof Entity)[],
  relationships: [string, () => japi.Serializer, (entity: Entity) => unknown][],
): japi.Serializer<Entity> {
  const relators = relationships.map(([name, target, read]) => {
    const linkers = {
      relationship: new Linker(({ id }: Entity) => `${ORIGIN}/${type}/${id}/relationships/${name}`),
      related: new Linker(({ id }: Entity) => `${ORIGIN}/${type}/${id}/${name}`),
    };
    const relator = new Relator((entity: Entity) => Promise.resolve(read(entity) as object), target, {
      linkers,
      relatedName: name,
    });
    return [name, relator] as const;
  });
  return new Serializer<Entity>(type, {
    version: '1.1',
    projection: Object.fromEntries(attributes.map((name) => [name, 1])) as Record<keyof Entity, 1>,
    linkers: { resource: new Linker(({ id }: Entity) => `${ORIGIN}/${type}/${id}`) },
    relators: Object.fromEntries(relators),
  });
}

const bare = (type: string): (() => japi.Serializer) => {
  const serializer = new Serializer(type);
  return () => serializer;
};
const loaded = <Item extends object>(members?: Collection<Item>): Item[] | undefined =>
  members?.isInitialized() ? members.getItems() : undefined;

const tracks: japi.Serializer<Track> = serializerOf<Track>(
  'tracks',
  ['name', 'composer', 'milliseconds', 'bytes', 'unitPrice'],
  [
    ['album', () => albums, (track) => track.album],
    ['genre', () => genres, (track) => track.genre],
    ['mediaType', bare('media-types'), (track) => track.mediaType],
    ['playlists', bare('playlists'), (track) => loaded(track.playlists)],
  ],
);
const albums = serializerOf<Album>(
  'albums',
  ['title'],
  [
    ['artist', bare('artists'), (album) => album.artist],
    ['tracks', () => tracks, (album) => loaded(album.tracks)],
  ],
);
const genres = serializerOf<Genre>('genres', ['name'], [['tracks', () => tracks, (genre) => loaded(genre.tracks)]]);
const invoices = serializerOf<Invoice>(
  'invoices',
  ['invoiceDate', 'billingCountry', 'total'],
  [
    ['customer', bare('customers'), (invoice) => invoice.customer],
    ['lines', bare('invoice-lines'), (invoice) => loaded(invoice.lines)],
  ],
);

function pageOf<Entity extends Identified>(
  serializer: japi.Serializer<Entity>,
  page: PageRequest,
  [entities, total]: [Entity[], number],
): Promise<object> {
  const { self, ...others } = page.links(total, ORIGIN);
  return serializer.serialize(entities, {
    include: page.parameters.get('include')?.split(',') ?? 0,
    linkers: { document: new Linker(() => self), paginator: new Paginator(() => others) },
    metaizers: { document: new Metaizer(() => ({ total })) },
  });
}

@Controller()
class StoreController {
  constructor(@Inject(EntityManager) private readonly em: EntityManager) {}

  @Get('tracks/:id')
  @Header('Content-Type', MEDIA_TYPE)
  async track(@Param('id', ParseIntPipe) id: number): Promise<object> {
    return tracks.serialize(await this.em.findOneOrFail(Track, id));
  }

  /** The least that an update through the unit of work does: nothing is validated, locked or read again. */
  @Patch('tracks/:id')
  @Header('Content-Type', MEDIA_TYPE)
  async rename(
    @Param('id', ParseIntPipe) id: number,
    @Body() body: { data: { attributes: { name: string } } },
  ): Promise<object> {
    const track = await this.em.findOneOrFail(Track, id);
    track.name = body.data.attributes.name;
    await this.em.flush();
    return tracks.serialize(track);
  }

  @Get('tracks')
  @Header('Content-Type', MEDIA_TYPE)
  async tracks(@Req() request: PlainRequest): Promise<object> {
    const page = new PageRequest(request);
    const genre = Number(page.parameters.get('filter[genre.id][eq]'));
    const where = genre
      ? { genre, milliseconds: { $gte: Number(page.parameters.get('filter[milliseconds][gte]')) } }
      : {};
    const found = await this.em.findAndCount(Track, where, {
      limit: page.size,
      offset: page.offset,
      orderBy: genre ? { bytes: 'desc', id: 'asc' } : { id: 'asc' },
      populate: page.parameters.has('include') ? ['album', 'genre'] : [],
    });
    return pageOf<Track>(tracks, page, found);
  }

  @Get('albums')
  @Header('Content-Type', MEDIA_TYPE)
  async albums(@Req() request: PlainRequest): Promise<object> {
    const page = new PageRequest(request);
    const cut = { limit: page.size, offset: page.offset };
    const found = await this.em.findAndCount(Album, {}, { ...cut, orderBy: { id: 'asc' }, populate: ['tracks'] });
    return pageOf<Album>(albums, page, found);
  }

  @Get('invoices')
  @Header('Content-Type', MEDIA_TYPE)
  async invoices(@Req() request: PlainRequest): Promise<object> {
    const page = new PageRequest(request);
    const where = { customer: { supportRep: Number(request.headers['x-support-rep']) } };
    const cut = { limit: page.size, offset: page.offset };
    return pageOf<Invoice>(
      invoices,
      page,
      await this.em.findAndCount(Invoice, where, { ...cut, orderBy: { id: 'asc' } }),
    );
  }
}

@Module({
  imports: [
    MikroOrmModule.forRoot({
      driver: PostgreSqlDriver,
      clientUrl: process.env.DATABASE_URL,
      entities: musicStoreEntities(),
    }),
  ],
  controllers: [StoreController],
})
class EntitiesModule {}

await serve(EntitiesModule, (app) => app.use(json({ type: MEDIA_TYPE })));
