import { AlbumModule } from '../fixtures/albums/album.js';
import { Album, Artist, Track } from '../fixtures/albums/entities.js';
import { ArtistSchema, TrackSchema } from '../fixtures/albums/related-schemas.js';
import { identifier, problemsOf, resourceDocument } from '../support/client.js';
import { PLATFORMS, useApp } from '../support/start-app.js';

describe.each(PLATFORMS)('on %s', (platform) => {
  const api = useApp(() => ({
    entities: [Album, Artist, Track],
    imports: [AlbumModule],
    features: [ArtistSchema, TrackSchema],
    platform,
  }));

  test('a resource with three schemas and two overrides runs with nothing added to main.ts', async () => {
    const artist = identifier(await api.create('artists', { name: 'A' }));
    const sent = resourceDocument({ type: 'albums' }, { title: 'One', createdAt: '2000-01-01' }, { artist });
    const { data: album } = await api.expecting(201, 'POST', '/v1/albums', sent);
    expect(Object.keys(album.attributes)).toEqual(['title', 'createdAt']);
    expect(album.attributes.createdAt).not.toContain('2000-01-01');

    await api.expecting(
      200,
      'PATCH',
      album.links.self,
      resourceDocument(identifier(album), { title: 'Two' }, { artist: null }),
    );
    expect(await api.get('/v1/albums?filter[title]=Two&include=artist')).toMatchObject({
      data: [identifier(album)],
      included: [artist],
    });
    expect(problemsOf(await api.send('DELETE', album.links.self))).toEqual(['403 write_disabled']);
  });
});
