import { MikroORM } from '@mikro-orm/core';
import type { INestApplication } from '@nestjs/common';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../apps/example-api/src/create-app.js';
import { ormOptions } from '../apps/example-api/src/database/orm-options.js';
import { createClient, keysOf, MEDIA_TYPE, problemsOf, ref, resourceDocument } from './support/client.js';
import { createTestDatabase, engine } from './support/test-database.js';

async function emptyDatabase(kind: string) {
  if (kind === 'postgresql') {
    const { url, drop } = await createTestDatabase();
    return { variables: { DATABASE_URL: url }, drop };
  }
  const folder = await mkdtemp(join(tmpdir(), 'example-api-'));
  const variables = { DATABASE_URL: '', SQLITE_FILE: join(folder, 'blog.sqlite') };
  return { variables, drop: () => rm(folder, { recursive: true }) };
}

describe.each(engine === 'postgresql' ? ['sqlite', engine] : ['sqlite'])('the example blog on %s', (kind) => {
  let database: Awaited<ReturnType<typeof emptyDatabase>>;
  let app: INestApplication;
  let api: ReturnType<typeof createClient>;

  async function start() {
    app = await createApp();
    await app.listen(0, '127.0.0.1');
    api = createClient(await app.getUrl());
  }
  const restart = () => app.close().then(start);
  const sql = (text: string) => app.get<MikroORM>(MikroORM).em.getConnection().execute(text);
  const slugs = async (path: string) => (await api.get(path)).data.map((post: any) => post.attributes.slug);
  const write = (title: string, more: object = {}) =>
    api.create('posts', { title, body: 'Text.', ...more }, { author: ref('users', 1) });

  beforeEach(async () => {
    database = await emptyDatabase(kind);
    Object.assign(process.env, database.variables);
    await start();
  });
  afterEach(async () => {
    await app.close();
    await database.drop();
  });

  it('lists the seeded posts newest first, without the draft or any email address', async () => {
    const { body, text } = await api.send('GET', '/posts?include=author');
    expect(body.data.map((post: any) => post.attributes.slug)).toEqual([
      'focaccia-with-rosemary-from-the-windowsill',
      'mending-a-puncture-in-the-rain',
      'tomatoes-on-a-shady-balcony',
      'a-first-sourdough-loaf',
    ]);
    expect(keysOf(body.included)).toEqual(['users/1', 'users/2', 'users/3']);
    expect(text).not.toContain('@example.com');
    expect(await slugs('/posts?filter[draft]=true')).toEqual([]);
    expect(await slugs('/users/2/posts?filter[draft]=true')).toEqual(['what-to-sow-for-the-winter']);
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

  it('needs an author on create, and keeps the author and the slug on update', async () => {
    const anonymous = resourceDocument({ type: 'posts' }, { title: 'Title', body: 'Text.' });
    expect(problemsOf(await api.send('POST', '/posts', anonymous))).toEqual(['422 missing_field /data/relationships']);

    const post = await api.update(await write('Before'), { title: 'After' }, { author: ref('users', 2) });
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

  it('keeps changes across a restart, and does not seed again', async () => {
    await write('Still here');
    await api.expecting(204, 'DELETE', '/posts/1');
    const before = await api.get('/posts?include=author,tags,comments');
    await restart();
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
    await restart();
    expect(await sql('select note, colour from notes, tags where tags.id = 1')).toEqual([
      { note: 'kept', colour: 'green' },
    ]);
  });
});

it('refuses a DATABASE_URL of another database', () => {
  process.env.DATABASE_URL = 'mariadb://127.0.0.1/blog';
  expect(ormOptions).toThrow('must start with postgresql://');
});
