// The rows of the baseline, and their resource objects.
export interface TrackRow {
  track_id: number;
  name: string;
  composer: string | null;
  milliseconds: number;
  bytes: number | null;
  unit_price: string;
  album_id: number | null;
  genre_id: number | null;
  media_type_id: number;
}

export interface AlbumRow {
  album_id: number;
  title: string;
  artist_id: number;
}

export interface GenreRow {
  genre_id: number;
  name: string;
}

export interface InvoiceRow {
  invoice_id: number;
  invoice_date: Date;
  billing_country: string | null;
  total: string;
  customer_id: number;
}

const links = (self: string, name: string): object => ({
  self: `${self}/relationships/${name}`,
  related: `${self}/${name}`,
});

const toOne = (self: string, name: string, type: string, id: number | null): object => ({
  links: links(self, name),
  data: id === null ? null : { type, id: String(id) },
});

export function track(row: TrackRow): object {
  const self = `/tracks/${row.track_id}`;
  const { name, composer, milliseconds, bytes } = row;
  return {
    type: 'tracks',
    id: String(row.track_id),
    attributes: { name, composer, milliseconds, bytes, unitPrice: row.unit_price },
    relationships: {
      album: toOne(self, 'album', 'albums', row.album_id),
      genre: toOne(self, 'genre', 'genres', row.genre_id),
      mediaType: toOne(self, 'mediaType', 'media-types', row.media_type_id),
      playlists: { links: links(self, 'playlists') },
    },
    links: { self },
  };
}

export function album(row: AlbumRow, tracks?: readonly TrackRow[]): object {
  const self = `/albums/${row.album_id}`;
  const data = tracks?.map((each) => ({ type: 'tracks', id: String(each.track_id) }));
  return {
    type: 'albums',
    id: String(row.album_id),
    attributes: { title: row.title },
    relationships: {
      artist: toOne(self, 'artist', 'artists', row.artist_id),
      tracks: { links: links(self, 'tracks'), data },
    },
    links: { self },
  };
}

export function genre(row: GenreRow): object {
  const self = `/genres/${row.genre_id}`;
  return {
    type: 'genres',
    id: String(row.genre_id),
    attributes: { name: row.name },
    relationships: { tracks: { links: links(self, 'tracks') } },
    links: { self },
  };
}

export function invoice(row: InvoiceRow): object {
  const self = `/invoices/${row.invoice_id}`;
  return {
    type: 'invoices',
    id: String(row.invoice_id),
    attributes: { invoiceDate: row.invoice_date.toISOString(), billingCountry: row.billing_country, total: row.total },
    relationships: {
      customer: toOne(self, 'customer', 'customers', row.customer_id),
      lines: { links: links(self, 'lines') },
    },
    links: { self },
  };
}
