import { MikroORM } from '@mikro-orm/core';
import { JwtService } from '@nestjs/jwt';
import { randomUUID } from 'node:crypto';
import { DEMO_LOGIN } from '../apps/example-api/src/database/seed.js';
import { User } from '../apps/example-api/src/users/user.entity.js';
import { DATABASES, useBlog } from './example-api/blog.js';
import { idsOf, keysOf, problemsOf, ref, resourceDocument } from './support/client.js';

const DAVE = { name: 'Dave', email: 'Dave@Example.com', password: 'crème fraîche' };

describe.each(DATABASES)('the login of the example blog on %s', (kind) => {
  const api = useBlog(kind);
  const status = async (...request: Parameters<typeof api.send>) => (await api.send(...request)).status;
  const register = (attributes: object) =>
    api.send('POST', '/registrations', resourceDocument({ type: 'registrations' }, attributes));

  it('refuses a wrong password and an unknown email alike, and a body that has neither', async () => {
    const wrong = await api.tryLogin({ ...DEMO_LOGIN, password: 'another one' });
    expect(wrong.status).toBe(401);
    expect((await api.tryLogin({ ...DEMO_LOGIN, email: 'nobody@example.com' })).body).toEqual(wrong.body);
    for (const body of [undefined, {}, { email: { $ne: '' }, password: DEMO_LOGIN.password }]) {
      expect((await api.tryLogin(body)).status).toBe(400);
    }
  });

  it('refuses a token that is expired, malformed or signed by another, and lets its holder log in again', async () => {
    const expired = api.app.get(JwtService).sign({ sub: '1' }, { expiresIn: -1 });
    for (const token of [expired, 'nonsense', new JwtService({ secret: randomUUID() }).sign({ sub: '1' })]) {
      const headers = { authorization: `Bearer ${token}` };
      expect(await status('GET', '/posts', undefined, headers)).toBe(401);
      expect((await api.tryLogin(DEMO_LOGIN, headers)).status).toBe(200);
    }
  });

  it('keeps a token good across a restart only with JWT_SECRET', async () => {
    const afterRestart = async () => {
      const alice = await api.logIn('alice');
      await api.restart();
      return status('GET', '/accounts', undefined, alice);
    };
    expect(await afterRestart()).toBe(401);
    process.env.JWT_SECRET = randomUUID();
    await api.restart();
    expect(await afterRestart()).toBe(200);
  });

  it('signs a visitor up, and stores and sends no password', async () => {
    const { data } = (await register(DAVE)).body;
    expect(data.attributes).toEqual({ name: 'Dave', email: 'dave@example.com', bio: null });
    await register({ ...DAVE, email: 'twin@example.com' });
    const users = await api.app.get<MikroORM>(MikroORM).em.fork().find(User, { name: 'Dave' });
    const hashes = users.map(({ passwordHash }) => passwordHash);
    expect(new Set(hashes).size).toBe(2);
    for (const hash of hashes) expect(hash).toMatch(/^[\da-f]{32}:[\da-f]{64}$/);

    const dave = await api.logIn('DAVE', DAVE.password.normalize('NFD'));
    expect((await api.get('/accounts', dave)).data).toMatchObject([{ id: data.id }]);
    expect(problemsOf(await register(DAVE))).toEqual(['409 duplicate /data/attributes/email']);
    expect(problemsOf(await register({ ...DAVE, password: 'short' }))).toEqual([
      '422 invalid_value /data/attributes/password',
    ]);
  });

  it('changes a password only when one is sent', async () => {
    const change = async (attributes: object) =>
      api.expecting(
        200,
        'PATCH',
        '/accounts/1',
        resourceDocument(ref('accounts', 1), attributes),
        await api.logIn('alice'),
      );
    await change({ bio: 'New.' });
    await change({ password: 'a better password' });
    expect((await api.tryLogin(DEMO_LOGIN)).status).toBe(401);
    await api.logIn('alice', 'a better password');
  });

  it('shows an email to its owner alone', async () => {
    const bob = await api.logIn('bob');
    const { data, meta } = await api.get('/accounts', bob);
    expect([idsOf(data), meta.total]).toEqual([['2'], 1]);
    expect(data[0].attributes).toEqual({ name: 'Bob Sample', email: 'bob@example.com', bio: expect.any(String) });
    expect((await api.get('/accounts?filter[email]=alice@example.com', bob)).data).toEqual([]);
    expect(JSON.stringify(await api.get('/users?include=posts.author', bob))).not.toContain('@example.com');
    const refusals = {
      '/accounts/1': 404,
      '/accounts?sort=password': 400,
      '/users?filter[email]=alice@example.com': 400,
      '/posts?sort=author.email': 400,
      '/registrations': 405,
      '/registrations/1': 405,
    };
    for (const [path, expected] of Object.entries(refusals)) await api.expecting(expected, 'GET', path, undefined, bob);
    for (const path of ['/accounts', '/accounts/1']) await api.expecting(401, 'GET', path);
  });

  it('shows a draft and its comments to its author alone, on every way to them', async () => {
    const [alice, bob] = [await api.logIn('alice'), await api.logIn('bob')];
    const [draft, note] = ['posts/6', 'comments/6'];
    const ways = {
      '/posts': draft,
      '/posts?filter[search]=bagels': draft,
      '/users/1/posts': draft,
      '/users/1/relationships/posts': draft,
      '/tags/1/posts': draft,
      '/tags?include=posts': draft,
      '/posts/1?include=author.posts': draft,
      '/comments': note,
      '/users/1?include=comments': note,
      '/tags?filter[posts.title][contains]=bagels': 'tags/1',
      '/users?filter[comments.body][contains]=malt': 'users/1',
    };
    const views = <Seen>(look: (headers?: typeof alice) => Promise<Seen>) =>
      Promise.all([alice, bob, undefined].map(look));
    for (const [path, key] of Object.entries(ways)) {
      const seen = await views(async (headers) => {
        const { data, included = [] } = await api.get(path, headers);
        return keysOf([data, included].flat()).includes(key);
      });
      expect([path, seen]).toEqual([path, [true, false, false]]);
    }
    for (const path of ['/posts/6', '/posts/6/tags', '/comments/6', '/posts/by-slug/bagels-third-attempt']) {
      expect([path, await views((headers) => status('GET', path, undefined, headers))]).toEqual([
        path,
        [200, 404, 404],
      ]);
    }
    const counts = await views(async (headers) => {
      const { posts, comments } = (await api.get('/users/1?withCount=posts,comments', headers)).data.relationships;
      return [posts.meta.total, comments.meta.total, (await api.get('/tags/1/posts', headers)).meta.total];
    });
    expect(counts).toEqual([
      [3, 3, 3],
      [2, 2, 2],
      [2, 2, 2],
    ]);
    const { errors } = await api.expecting(404, 'GET', '/posts/by-slug/bagels-third-attempt');
    expect(errors[0].detail).toContain('No post has');
  });

  it('lets only the owner write', async () => {
    const [alice, bob] = [await api.logIn('alice'), await api.logIn('bob')];
    const comment = resourceDocument({ type: 'comments' }, { body: 'Hm.' }, { post: ref('posts', 6) });
    const writes: [method: string, path: string, body: object | undefined, asBob: number, asAlice: number][] = [
      ['PATCH', '/posts/1', resourceDocument(ref('posts', 1), { title: 'Mine' }), 403, 200],
      ['PATCH', '/posts/6', resourceDocument(ref('posts', 6), { title: 'Mine' }), 404, 200],
      ['POST', '/posts/1/relationships/tags', { data: [ref('tags', 3)] }, 403, 204],
      ['POST', '/comments', comment, 404, 201],
      ['PATCH', '/comments/2', resourceDocument(ref('comments', 2), { body: 'Mine' }), 403, 200],
      ['PATCH', '/accounts/1', resourceDocument(ref('accounts', 1), { name: 'Mine' }), 404, 200],
      ['DELETE', '/comments/2', undefined, 403, 204],
      ['DELETE', '/posts/1', undefined, 403, 204],
      ['PATCH', '/users/1', resourceDocument(ref('users', 1), { name: 'Mine' }), 403, 403],
      ['DELETE', '/tags/1', undefined, 403, 403],
      ['POST', '/tags/3/relationships/posts', { data: [ref('posts', 4)] }, 403, 403],
    ];
    for (const [method, path, body, asBob, asAlice] of writes) {
      if (asAlice !== 403) await api.expecting(401, method, path, body);
      await api.expecting(asBob, method, path, body, bob);
      await api.expecting(asAlice, method, path, body, alice);
    }
    expect((await api.get('/users/1')).data.attributes.name).toBe('Mine');
  });

  it('holds operations to the same rules', async () => {
    const bob = await api.logIn('bob');
    const perform = (headers: Record<string, string>, ...operations: object[]) => api.perform(operations, headers);
    const add = {
      op: 'add',
      ...resourceDocument({ type: 'comments' }, { body: 'Hm.' }, { post: ref('posts', 3), author: ref('users', 1) }),
    };
    expect((await perform({}, add)).status).toBe(401);
    for (const [type, refusal] of Object.entries({ posts: 403, accounts: 404, users: 403, registrations: 403 })) {
      const answer = await perform(bob, add, { op: 'update', ...resourceDocument(ref(type, 1)) });
      expect([type, answer.status]).toEqual([type, refusal]);
    }
    expect(await api.ids('/posts/3/comments')).toEqual(['5']);
    const [{ data }] = (await perform(bob, add)).body['atomic:results'];
    expect(data.relationships.author.data).toEqual(ref('users', 2));
  });
});
