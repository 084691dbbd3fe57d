// The baseline: a hand-written controller on prepared statements, which answers with the same documents.
import { Controller, Get, Header, Module, NotFoundException, Param, ParseIntPipe, Req } from '@nestjs/common';
import pg from 'pg';
import { serve } from '../support/serve.js';
import { PageRequest, type PlainRequest } from './page-links.js';
import {
  album,
  type AlbumRow,
  genre,
  type GenreRow,
  invoice,
  type InvoiceRow,
  track,
  type TrackRow,
} from './pg-resources.js';

const MEDIA_TYPE = 'application/vnd.api+json';
const jsonapi = { version: '1.1' };

process.env.TZ = 'UTC';
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

let statements = 0;
function prepared<Row extends object>(text: string): (...values: unknown[]) => Promise<Row[]> {
  const name = `statement${++statements}`;
  return async (...values) => (await pool.query<Row>({ name, text, values })).rows;
}

const TRACKS =
  'select track_id, name, composer, milliseconds, bytes, unit_price, album_id, genre_id, media_type_id from track';
const ALBUMS = 'select album_id, title, artist_id from album';
const LONG_IN_GENRE = 'where genre_id = $1 and milliseconds >= $2';
const OF_REP = 'from invoice where customer_id in (select customer_id from customer where support_rep_id = $1)';

const counter = (from: string): ((...values: unknown[]) => Promise<number>) => {
  const count = prepared<{ count: string }>(`select count(*) ${from}`);
  return async (...values) => Number((await count(...values))[0]?.count);
};

const trackById = prepared<TrackRow>(`${TRACKS} where track_id = $1`);
const trackPage = prepared<TrackRow>(`${TRACKS} order by track_id limit $1 offset $2`);
const filteredPage = prepared<TrackRow>(`${TRACKS} ${LONG_IN_GENRE} order by bytes desc, track_id limit $3 offset $4`);
const tracksOfAlbums = prepared<TrackRow>(`${TRACKS} where album_id = any($1) order by track_id`);
const albumPage = prepared<AlbumRow>(`${ALBUMS} order by album_id limit $1 offset $2`);
const albumsByIds = prepared<AlbumRow>(`${ALBUMS} where album_id = any($1)`);
const genresByIds = prepared<GenreRow>('select genre_id, name from genre where genre_id = any($1)');
const invoicePage = prepared<InvoiceRow>(
  `select invoice_id, invoice_date, billing_country, total, customer_id ${OF_REP} order by invoice_id limit $2 offset $3`,
);
const countTracks = counter('from track');
const countFiltered = counter(`from track ${LONG_IN_GENRE}`);
const countAlbums = counter('from album');
const countInvoices = counter(OF_REP);

@Controller()
class StoreController {
  @Get('tracks/:id')
  @Header('Content-Type', MEDIA_TYPE)
  async track(@Param('id', ParseIntPipe) id: number): Promise<object> {
    const [row] = await trackById(id);
    if (!row) throw new NotFoundException();
    return { jsonapi, links: { self: `/tracks/${id}` }, data: track(row) };
  }

  @Get('tracks')
  @Header('Content-Type', MEDIA_TYPE)
  async tracks(@Req() request: PlainRequest): Promise<object> {
    const page = new PageRequest(request);
    const filter = [page.parameters.get('filter[genre.id][eq]'), page.parameters.get('filter[milliseconds][gte]')];
    const [rows, total] = await (filter[0]
      ? Promise.all([filteredPage(...filter, page.size, page.offset), countFiltered(...filter)])
      : Promise.all([trackPage(page.size, page.offset), countTracks()]));
    const document = { jsonapi, links: page.links(total), meta: { total }, data: rows.map(track) };
    if (!page.parameters.has('include')) return document;

    const distinct = (key: 'album_id' | 'genre_id'): number[] => [...new Set(rows.flatMap((row) => row[key] ?? []))];
    const [albums, genres] = await Promise.all([albumsByIds(distinct('album_id')), genresByIds(distinct('genre_id'))]);
    return { ...document, included: [...albums.map((row) => album(row)), ...genres.map(genre)] };
  }

  @Get('albums')
  @Header('Content-Type', MEDIA_TYPE)
  async albums(@Req() request: PlainRequest): Promise<object> {
    const page = new PageRequest(request);
    const [rows, total] = await Promise.all([albumPage(page.size, page.offset), countAlbums()]);
    const byAlbum = new Map(rows.map((row): [number | null, TrackRow[]] => [row.album_id, []]));
    const tracks = await tracksOfAlbums([...byAlbum.keys()]);
    for (const row of tracks) byAlbum.get(row.album_id)?.push(row);
    const data = rows.map((row) => album(row, byAlbum.get(row.album_id)));
    return { jsonapi, links: page.links(total), meta: { total }, data, included: tracks.map(track) };
  }

  @Get('invoices')
  @Header('Content-Type', MEDIA_TYPE)
  async invoices(@Req() request: PlainRequest): Promise<object> {
    const page = new PageRequest(request);
    const rep = Number(request.headers['x-support-rep']);
    const [rows, total] = await Promise.all([invoicePage(rep, page.size, page.offset), countInvoices(rep)]);
    return { jsonapi, links: page.links(total), meta: { total }, data: rows.map(invoice) };
  }
}

@Module({ controllers: [StoreController] })
class BaselineModule {}

await serve(BaselineModule);
