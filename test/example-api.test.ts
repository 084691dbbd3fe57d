import { MikroORM } from '@mikro-orm/core';
import { ormOptions } from '../apps/example-api/src/database/orm-options.js';
import { DATABASES, useBlog } from './example-api/blog.js';
import { identifier, keysOf, MEDIA_TYPE, pathOf, ref, resourceDocument } from './support/client.js';

describe.each(DATABASES)('the example blog on %s', (kind) => {
  const api = useBlog(kind);
  let alice: { authorization: string };
  beforeEach(async () => {
    alice = await api.logIn('alice');
  });

  const sql = (text: string) => api.app.get<MikroORM>(MikroORM).em.getConnection().execute(text);
  const slugs = async (path: string) => (await api.get(path)).data.map((post: any) => post.attributes.slug);
  async function write(title: string, more: object = {}, linkage: object = {}) {
    const body = resourceDocument({ type: 'posts' }, { title, body: 'Text.', ...more }, linkage);
    return (await api.expecting(201, 'POST', '/posts', body, alice)).data;
  }

  it('serves time zones from a source of their own, linked with users both ways', async () => {
    const { data, included } = await api.get('/time-zones?filter[city]=Lisbon&include=users');
    expect(keysOf([...data, ...included])).toEqual(['time-zones/Europe/Lisbon', 'users/1']);
    expect((await api.get('/users/1/timeZone')).data.attributes).toEqual({ region: 'Europe', city: 'Lisbon' });
  });

  it('lists the seeded posts newest first, without drafts or any email address', async () => {
    const { body, text } = await api.send('GET', '/posts?include=author');
    expect(body.data.map((post: any) => post.attributes.slug)).toEqual([
      'focaccia-with-rosemary-from-the-windowsill',
      'mending-a-puncture-in-the-rain',
      'tomatoes-on-a-shady-balcony',
      'a-first-sourdough-loaf',
    ]);
    expect(keysOf(body.included)).toEqual(['users/1', 'users/2', 'users/3']);
    expect(text).not.toContain('@example.com');
  });

  it('searches titles and bodies', async () => {
    expect(await slugs('/posts?filter[search]=PUNCTURE')).toEqual(['mending-a-puncture-in-the-rain']);
    expect(await slugs('/posts?filter[search]=bread&sort=createdAt')).toEqual([
      'a-first-sourdough-loaf',
      'focaccia-with-rosemary-from-the-windowsill',
    ]);
  });

  it('makes an unused slug, whatever the client sends', async () => {
    const posts = [await write('Crème brûlée!'), await write('Creme brulee', { slug: 'mine' }), await write('???')];
    expect(posts.map((post) => post.attributes.slug)).toEqual(['creme-brulee', 'creme-brulee-2', 'post']);
  });

  it('makes the caller the author, and keeps the author and the slug on update', async () => {
    const bobs = { author: ref('users', 2) };
    const created = identifier(await write('Before', {}, bobs));
    const change = resourceDocument(created, { title: 'After' }, bobs);
    const { data: post } = await api.expecting(200, 'PATCH', pathOf(created), change, alice);
    expect(post.attributes).toMatchObject({ title: 'After', slug: 'before' });
    expect(post.relationships.author.data).toEqual(ref('users', 1));
  });

  it('finds a post by its slug', async () => {
    const { body, headers } = await api.send('GET', '/posts/by-slug/a-first-sourdough-loaf?include=comments.author');
    expect(headers['content-type']).toBe(MEDIA_TYPE);
    expect(body.data.attributes.title).toBe('A first sourdough loaf');
    expect(keysOf(body.included)).toEqual(['comments/1', 'comments/2', 'users/1', 'users/2']);
    for (const slug of ['nothing', '%00']) {
      expect((await api.expecting(404, 'GET', `/posts/by-slug/${slug}`)).errors[0].detail).toContain('No post has');
    }
  });

  it('serves Swagger UI, where the custom route refers to a generated component', async () => {
    expect((await api.send('GET', '/docs')).text).toContain('swagger-ui');
    const { paths, components } = await api.get('/docs-json');
    const { schema } = paths['/posts/by-slug/{slug}'].get.responses[200].content[MEDIA_TYPE];
    expect(components.schemas).toHaveProperty(schema.$ref.split('/').pop());
  });

  it('offers the Authorize button, for every route but the login', async () => {
    const { security, components, paths } = await api.get('/docs-json');
    expect(components.securitySchemes.bearer).toMatchObject({ type: 'http', scheme: 'bearer' });
    expect([security, paths['/login'].post.security]).toEqual([[{ bearer: [] }], []]);
    const { example } = paths['/login'].post.requestBody.content['application/json'].schema;
    expect((await api.tryLogin(example)).status).toBe(200);
  });

  it('takes the example of POST /operations, and applies it once for one Idempotency-Key', async () => {
    const { content } = (await api.get('/docs-json')).paths['/operations'].post.requestBody;
    const [type = ''] = Object.keys(content);
    const { example } = content[type];
    const headers = { ...alice, 'content-type': type, 'idempotency-key': 'first' };
    const answer = await api.expecting(200, 'POST', '/operations', example, headers);
    expect(await api.expecting(200, 'POST', '/operations', example, headers)).toEqual(answer);
    expect(await slugs('/posts?filter[search]=rye')).toEqual(['rye-bread-for-the-impatient']);
  });

  it('keeps changes across a restart, and does not seed again', async () => {
    await write('Still here');
    await api.expecting(204, 'DELETE', '/posts/1', undefined, alice);
    const before = await api.get('/posts?include=author,tags,comments');
    await api.restart();
    expect(await api.get('/posts?include=author,tags,comments')).toEqual(before);
    expect(await slugs('/posts?filter[author]=1')).toEqual([
      'still-here',
      'focaccia-with-rosemary-from-the-windowsill',
    ]);
    expect(await api.ids('/comments')).toEqual(['3', '4', '5']);
  });

  it('leaves alone the tables and columns that it does not know', async () => {
    await sql('create table notes (note text)');
    await sql("insert into notes values ('kept')");
    await sql("alter table tags add column colour text default 'green'");
    await api.restart();
    expect(await sql('select note, colour from notes, tags where tags.id = 1')).toEqual([
      { note: 'kept', colour: 'green' },
    ]);
  });
});

it('refuses a DATABASE_URL of another database', () => {
  process.env.DATABASE_URL = 'mariadb://127.0.0.1/blog';
  expect(ormOptions).toThrow('must start with postgresql://');
});
