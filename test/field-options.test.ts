import { Attribute, BaseResource, BaseSchema, type Related, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { Album, Artist, Track } from './fixtures/music-store/entities.js';
import { idsOf, keysOf, problemsOf, ref, resourceDocument } from './support/client.js';
import { musicStore, rows } from './support/music-store.js';
import { useApp } from './support/start-app.js';

const { album: albums = [], track: tracks = [] } = rows;
const firstAlbumTracks = tracks.filter((track) => track.album_id === 1).map((track) => String(track.track_id));

@Schema({ jsonapiType: 'artists', entity: Artist, meta: { source: 'catalogue' } })
class Band extends BaseSchema<Artist> {
  @Attribute({ readOnly: true, transform: (name: string) => name.toUpperCase() }) name!: string;
  @Relation({ schema: () => Disc, many: true, includable: false }) albums!: Disc[];
}

@Schema<Album>({
  jsonapiType: 'albums',
  entity: Album,
  meta: (album) => ({ letters: album.title.length }),
  links: (album) => ({ describedby: `/covers/${album.id}` }),
})
class Disc extends BaseSchema<Album> {
  @Attribute({ readOnly: true }) title!: string;
  @Relation({
    schema: () => Band,
    meta: { role: 'main' },
    links: (album: Album) => ({ about: `/credits/${album.id}` }),
  })
  artist!: Related<Band>;
  @Relation({ schema: () => Song, many: true, linkage: 'always' }) tracks!: Song[];
}

@Schema({ jsonapiType: 'tracks', entity: Track })
class Song extends BaseSchema<Track> {
  @Attribute({ validate: z.string(), sortable: false }) name!: string;
  @Attribute({ readOnly: true, filterable: false }) bytes?: number | null;
  @Attribute({
    readOnly: true,
    dataKey: 'milliseconds',
    transform: (milliseconds: number) => milliseconds / 1000,
    filterable: true,
    sortable: true,
  })
  seconds!: number;
  @Relation({ schema: () => Disc }) album?: Related<Disc> | null;
}

describe('the options of a field', () => {
  const api = useApp(() => ({ ...musicStore(), features: [Band, Disc, Song], unchecked: 'custom link names' }));

  test.each([
    ['/tracks?filter[bytes]=1', '400 invalid_filter filter[bytes]'],
    ['/albums?filter=some(tracks,bytes gt 1)', '400 invalid_filter filter'],
    ['/albums?include=tracks&includeFilter[tracks][bytes]=1', '400 invalid_filter includeFilter[tracks][bytes]'],
    ['/tracks?withStats[bytes]=max', '400 invalid_parameter withStats[bytes]'],
    ['/tracks?sort=name', '400 invalid_sort sort'],
    ['/albums?include=tracks&includeSort[tracks]=name', '400 invalid_sort includeSort[tracks]'],
    ['/artists?include=albums', '400 invalid_include include'],
    ['/albums?include=artist.albums', '400 invalid_include include'],
    ['/artists/1/relationships/albums?include=albums', '400 invalid_include include'],
    ['/albums?filter[artist.name]=x', '400 invalid_filter filter[artist.name]'],
    ['/albums?sort=artist.name', '400 invalid_sort sort'],
    ['/tracks?withStats[seconds]=max', '400 invalid_parameter withStats[seconds]'],
  ])('refuse %s', async (path, problem) => {
    expect(problemsOf(await api.send('GET', path))).toEqual([problem]);
  });

  test('leave the uses that they do not name', async () => {
    expect(await api.ids("/tracks?filter=name ne ''&sort=bytes")).toHaveLength(20);
    expect(await api.ids(`/artists/${albums[0]?.artist_id}/albums`)).toContain('1');
  });

  test('transform what is sent, while a filter sees what is stored', async () => {
    const stored = Number(tracks[0]?.milliseconds);
    expect((await api.get(`/tracks?filter[seconds]=${stored}`)).data[0].attributes.seconds).toBe(stored / 1000);
  });

  test('keep a transformed value out of cursors', async () => {
    await api.get('/tracks?sort=seconds');
    const [error] = (await api.expecting(400, 'GET', '/tracks?sort=seconds&page[after]=')).errors;
    expect([error.source, error.links.type]).toEqual([
      { parameter: 'sort' },
      expect.stringMatching(/unsupported-sort$/),
    ]);
  });

  test('send linkage always, for one query that a fieldset can save', async () => {
    const document = await api.get('/albums');
    expect(idsOf(document.data[0].relationships.tracks.data)).toEqual(firstAlbumTracks);
    expect(document).not.toHaveProperty('included');
    expect(await api.queriesOf(() => api.get('/albums'))).toHaveLength(2);
    expect(await api.queriesOf(() => api.get('/albums?include=tracks'))).toHaveLength(2);
    expect(await api.queriesOf(() => api.get('/albums?fields[albums]=title'))).toHaveLength(1);
  });

  test('let a shaped include win over linkage that another path brings', async () => {
    const { data } = await api.get('/albums/1?include=tracks.album&includeSort[tracks]=-id&includeSize[tracks]=2');
    expect(idsOf(data.relationships.tracks.data)).toEqual(firstAlbumTracks.toReversed().slice(0, 2));
  });

  test('add meta and links to resources and relationships, whichever fields are sent', async () => {
    const { data, included } = await api.get('/albums/1?include=artist&fields[albums]=artist');
    expect(data).toMatchObject({
      meta: { letters: String(albums[0]?.title).length },
      links: { self: '/albums/1', describedby: '/covers/1' },
      relationships: {
        artist: { meta: { role: 'main' }, links: { related: '/albums/1/artist', about: '/credits/1' } },
      },
    });
    expect(included[0].meta).toEqual({ source: 'catalogue' });
    expect(Object.keys((await api.get('/albums?page[after]=')).data[0].meta)).toEqual(['letters', 'page']);
  });
});

describe('the options of a resource', () => {
  const api = useApp(() => ({
    ...musicStore({
      TrackSchema: { allowInclude: ['album.artist', 'genre', 'playlists'], denyInclude: ['playlists'] },
      CustomerSchema: { denyInclude: ['supportRep.manager'] },
      AlbumSchema: {
        defaultSort: ['-id'],
        defaultInclude: ['artist'],
        defaultFields: ['title'],
        meta: ({ request }) => ({ method: request.method }),
        links: { describedby: '/docs/albums' },
      },
    }),
    root: { meta: { version: 3 } },
  }));

  test.each([
    ['/tracks?include=album,genre', 200],
    ['/tracks?include=album.artist', 200],
    ['/tracks?include=album.tracks', 400],
    ['/tracks?include=mediaType', 400],
    ['/tracks?include=playlists', 400],
    ['/genres?include=tracks.mediaType', 400],
    ['/genres/1/tracks?include=mediaType', 400],
    ['/customers?include=supportRep.reports', 200],
    ['/customers?include=supportRep.manager.reports', 400],
    ['/invoices?include=customer.supportRep.manager', 400],
  ])('answer %s with %d by the include lists', async (path, status) => {
    expect((await api.send('GET', path)).status).toBe(status);
  });

  test('sort by default wherever the type is listed', async () => {
    expect((await api.ids('/albums'))[0]).toBe('18');
    expect((await api.ids('/albums?sort=id'))[0]).toBe('1');
    const { data } = await api.get('/artists?include=albums');
    const lists = data.map(({ relationships }: any) => idsOf(relationships.albums.data).map(Number));
    expect(lists).toEqual(lists.map((ids: number[]) => ids.toSorted((one, other) => other - one)));
  });

  test('include by default, with linkage that the default fields leave out', async () => {
    const { data, included } = await api.get('/albums/1');
    expect(Object.keys(data.relationships)).toEqual(['artist']);
    expect(keysOf(included)).toEqual(keysOf([data.relationships.artist.data]));
  });

  test('give way to an empty include and to a fieldset', async () => {
    const { data, included } = await api.get('/albums/1?include=');
    expect([included, data.relationships, Object.keys(data.attributes)]).toEqual([[], undefined, ['title']]);
    expect((await api.get('/albums/1?fields[albums]=tracks')).data.attributes).toEqual({});
  });

  test('add meta and links to the top of documents', async () => {
    const { meta, links } = await api.get('/albums');
    expect(meta).toEqual({ version: 3, method: 'GET', total: 18 });
    expect(links).toMatchObject({ self: '/albums', describedby: '/docs/albums' });
    expect((await api.get('/genres/1')).meta).toEqual({ version: 3 });
  });
});

describe.each([
  ['kebab', 'unit-price', 'media-type'],
  ['snake', 'unit_price', 'media_type'],
] as const)('%s naming', (naming, price, format) => {
  const seen: string[] = [];
  class Tracks extends BaseResource {
    override async postOne(body: any) {
      const document = await super.postOne(body);
      seen.push(JSON.stringify(body), JSON.stringify(document.data.attributes));
      return document;
    }
  }
  const api = useApp(() => {
    const store = musicStore();
    const features = store.features?.map((each: any) =>
      each.schemas.schema.name === 'TrackSchema' ? { ...each, resource: Tracks } : each,
    );
    return { ...store, features, root: { naming } };
  });
  const attributes = { name: 'new', milliseconds: 1, [price]: '0.50' };
  const linkage = { [format]: ref('media-types', 1) };

  test('renames the fields of primary and included resources, and their links', async () => {
    const { data } = await api.get('/tracks/1');
    expect(Object.keys(data.attributes)).toEqual(['name', 'composer', 'milliseconds', 'bytes', price]);
    expect(data.relationships[format].links.related).toBe(`/tracks/1/${format}`);
    expect((await api.get(data.relationships[format].links.self)).data).toEqual(data.relationships[format].data);
    expect((await api.get('/invoice-lines/1?include=track')).included[0].attributes).toHaveProperty(price);
  });

  test('takes both spellings in every parameter', async () => {
    const answerTo = async (attribute: string, relationship: string) => {
      const { links, ...document } = await api.get(
        `/tracks?filter=${attribute} gt 1&filter[${relationship}.id]=2&sort=-${attribute}&include=${relationship}` +
          `&fields[tracks]=${attribute},${relationship}&withStats[${attribute}]=max&withCount=${relationship}.tracks`,
      );
      return document;
    };
    const document = await answerTo(price, format);
    expect(document.meta.stats).toEqual({ [price]: { max: '10.00' } });
    expect(document.data[0].attributes).toEqual({ [price]: '10.00' });
    expect(await answerTo('unitPrice', 'mediaType')).toEqual(document);
  });

  test('joins what the two spellings of one name ask for', async () => {
    const filters = `includeFilter[${format}.tracks][id][gt]=50&includeFilter[mediaType.tracks][id][lt]=50`;
    const stats = `withStats[${price}]=min&withStats[unitPrice]=max`;
    const { included, meta } = await api.get(`/tracks?page[size]=1&include=${format}.tracks&${filters}&${stats}`);
    expect(included).toHaveLength(1);
    expect(meta.stats).toEqual({ [price]: { min: '0.99', max: '10.00' } });
  });

  test('reads writes by wire names, and shows overrides the declared ones', async () => {
    const track = await api.create('tracks', attributes, linkage);
    expect(seen).toEqual([expect.stringContaining('"unitPrice"'), expect.stringContaining('"unitPrice"')]);
    expect((await api.update(track, { [price]: '0.75' })).attributes[price]).toBe('0.75');
  });

  test('points errors and hints at wire names', async () => {
    const body = resourceDocument({ type: 'tracks' }, { ...attributes, [price]: 'free' }, { [format]: null });
    expect(problemsOf(await api.send('POST', '/tracks', body))).toEqual([
      `422 invalid_value /data/attributes/${price}`,
      expect.stringContaining(`/data/relationships/${format}`),
    ]);
    const { errors } = await api.expecting(400, 'GET', '/tracks?sort=unitpric');
    expect(errors[0].detail).toContain(`Did you mean "${price}"?`);
  });
});
