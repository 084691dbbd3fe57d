import { Delete } from '@nestjs/common';
import { BaseResource, Resource } from 'nest-japi';
import { PlaylistSchema } from '../fixtures/music-store/schemas.js';
import { MEDIA_TYPE, problemsOf, ref, resourceDocument } from '../support/client.js';
import { musicStore } from '../support/music-store.js';
import { useApp } from '../support/start-app.js';

const EXTENSION = 'https://jsonapi.org/ext/atomic';
const ATOMIC = `${MEDIA_TYPE}; ext="${EXTENSION}"`;
const PROFILE = 'https://jsonapi.org/profiles/ethanresnick/cursor-pagination/';
const CURSORS = `${MEDIA_TYPE}; profile="${PROFILE}"`;

@Resource({ schemas: { schema: PlaylistSchema } })
class Playlists extends BaseResource {
  @Delete('matching')
  async deleteMatching() {
    const { data = [] } = await this.getAll(this.currentQuery());
    for (const { id } of data) await this.deleteOne(id);
  }
}

const api = useApp(() => ({ ...musicStore({ PlaylistSchema: { resource: Playlists } }), root: { operations: true } }));
const accepting = (accept: string, path: string) => api.send('GET', path, undefined, { accept });
const perform = (operations: object[], contentType = ATOMIC) =>
  api.send('POST', '/operations', { 'atomic:operations': operations }, { 'content-type': contentType });
const addGenre = (name: string) => ({ op: 'add', ...resourceDocument({ type: 'genres' }, { name }) });

describe('negotiation', () => {
  test('refuses an unknown extension beside a known one', async () => {
    const both = `${MEDIA_TYPE}; ext="${EXTENSION} https://example.com/ext"`;
    expect((await perform([addGenre('x')], both)).status).toBe(415);
    expect((await accepting(both, '/genres/1')).status).toBe(406);
    expect((await accepting(`${both}, ${ATOMIC}; q=0.1`, '/genres/1')).status).toBe(200);
  });

  test('ignores a profile that it does not know', async () => {
    const type = `${MEDIA_TYPE}; profile="https://example.com/a https://example.com/b"`;
    const answer = await api.send(
      'PATCH',
      '/genres/1',
      { data: ref('genres', 1) },
      { accept: type, 'content-type': type },
    );
    expect([answer.status, answer.headers['content-type']]).toEqual([200, MEDIA_TYPE]);
  });

  test('applies the cursor profile when Accept asks for it and the page parameters allow', async () => {
    const typeOf = async (path: string, accept = CURSORS) => (await accepting(accept, path)).headers['content-type'];
    for (const path of ['/tracks', '/tracks?page[size]=2', '/albums/1/tracks', '/albums/1/relationships/tracks']) {
      expect(await typeOf(path)).toBe(CURSORS);
    }
    for (const path of ['/tracks?page[number]=1', '/tracks?page[limit]=2', '/tracks/1']) {
      expect(await typeOf(path)).toBe(MEDIA_TYPE);
    }
    expect(await typeOf('/tracks', `${CURSORS}; q=0.5, ${MEDIA_TYPE}`)).toBe(MEDIA_TYPE);
  });

  test('says Vary: Accept on every kind of answer', async () => {
    const { etag } = (await api.send('GET', '/genres/2')).headers;
    const answers = [
      await accepting(CURSORS, '/genres'),
      await api.send('GET', '/genres/2', undefined, { 'if-none-match': etag }),
      await api.send('POST', '/genres', resourceDocument({ type: 'genres' }, { name: 'x' })),
      await api.send('POST', '/genres/1/relationships/tracks', { data: [] }),
      await accepting('text/html', '/genres'),
      await api.send('POST', '/genres', '{}', { 'content-type': `${MEDIA_TYPE}; v=1` }),
      await perform([addGenre('x')]),
    ];
    expect(answers.map(({ status, headers }) => [status, headers.vary])).toEqual(
      [200, 304, 201, 204, 406, 415, 200].map((status) => [status, 'Accept']),
    );
  });
});

describe('a query parameter', () => {
  test.each(['dryRun', 'my-list[]', 'utm_source', 'v2', 'größe', 'myFilter[a.b][][c]', 'versions:at'])(
    'of the app or of an extension may be named %s',
    async (name) => {
      expect((await api.send('GET', `/genres/1?${name}=1`)).status).toBe(200);
    },
  );

  test.each(['future', 'future[a]', '_', '$top', 'a.b', 'dryRun-', 'myFilter[_]', 'myFilter[a', 'myFilter[a]b', 'a:B'])(
    'is refused when it is named %s',
    async (name) => {
      expect(problemsOf(await api.send('GET', `/genres/1?${name}=1`))).toEqual([`400 unknown_parameter ${name}`]);
    },
  );

  test('means the same with its brackets encoded or not, and links encode them', async () => {
    const query = 'filter[name][contains]=blue+night&page[size]=1&fields[tracks]=name';
    const document = await api.get(`/tracks?${query}`);
    expect(document.data[0].attributes.name).toContain('blue night');
    expect(await api.get(`/tracks?${encodeURI(query)}`)).toEqual(document);
    expect(JSON.stringify(document.links)).not.toMatch(/[[\] ]/);
  });

  test.each([
    ['DELETE', '/playlists/2'],
    ['DELETE', '/playlists/2/relationships/tracks'],
    ['PATCH', '/playlists/2/relationships/tracks'],
  ])('that %s %s cannot apply is refused before the write', async (method, path) => {
    const before = await api.get('/playlists/2/relationships/tracks');
    const answer = await api.send(method, `${path}?filter[name]=x`, { data: before.data });
    expect(problemsOf(answer)).toEqual(['400 invalid_parameter filter']);
    expect(await api.get('/playlists/2/relationships/tracks')).toEqual(before);
  });

  test('may still choose what a custom route deletes', async () => {
    await api.send('DELETE', '/playlists/matching?filter[id]=16,17');
    expect(await api.ids('/playlists?filter[id]=15,16,17')).toEqual(['15']);
  });
});

describe('a cursor page', () => {
  test.each(['0', '-1', '1.5', '1e1', '%2B1', ''])('refuses the size "%s"', async (size) => {
    const answer = await api.send('GET', `/tracks?page[after]=&page[size]=${size}`);
    expect(problemsOf(answer)).toEqual(['400 invalid_page page[size]']);
  });

  test('with no cursor starts at the first item, and has the size asked for or the default', async () => {
    const { data, links } = (await accepting(CURSORS, '/tracks?page[size]=010')).body;
    expect([data.length, data[0].id, links.prev]).toEqual([10, '1', null]);
    expect((await accepting(CURSORS, '/tracks')).body.data).toHaveLength(20);
  });

  test('orders the identifiers of a relationship', async () => {
    const path = '/playlists/3/relationships/tracks';
    const walked = await api.walk(`${path}?page[after]=&page[size]=25`);
    expect(walked.map(({ id }) => id)).toEqual(await api.ids(`${path}?page[size]=100`));
    expect(walked.length).toBeGreaterThan(25);
  });
});

describe('atomic operations', () => {
  test('answer 200 with the extension, one result each, and no other data', async () => {
    const members = { ...ref('playlists', 18), relationship: 'tracks' };
    const { status, headers, body } = await perform([
      addGenre('New'),
      { op: 'update', ...resourceDocument(ref('genres', 1), { name: 'Renamed' }) },
      { op: 'update', ref: { ...ref('tracks', 1), relationship: 'genre' }, data: null },
      { op: 'update', ref: members, data: [ref('tracks', 1), ref('tracks', 2)] },
      { op: 'add', ref: members, data: [ref('tracks', 3)] },
      { op: 'remove', ref: members, data: [ref('tracks', 1)] },
      { op: 'remove', ref: ref('playlists', 14) },
    ]);
    const named = (name: string) => ({ data: expect.objectContaining({ type: 'genres', attributes: { name } }) });
    expect([status, headers['content-type']]).toEqual([200, ATOMIC]);
    expect(body).toEqual({
      jsonapi: { version: '1.1', ext: [EXTENSION] },
      'atomic:results': [named('New'), named('Renamed'), {}, {}, {}, {}, {}],
    });
    expect(await api.ids('/playlists/18/tracks')).toEqual(['2', '3']);
    expect((await api.get('/tracks/1/genre')).data).toBeNull();
    await api.expecting(404, 'GET', '/playlists/14');
  });

  test('fail with errors and no results', async () => {
    const { status, body } = await perform([addGenre('Fine'), addGenre('')]);
    expect([status, Object.keys(body)]).toEqual([422, ['jsonapi', 'errors']]);
  });
});
