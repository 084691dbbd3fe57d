// Runs in the browser.
import { ApiError, createClient, createStore } from 'nest-japi/client';
import { deserialize } from 'nest-japi/document';
import type { Blog } from '../client/apis.js';

function failure(error: unknown) {
  if (error instanceof ApiError) return [error.status, error.code];
  throw error;
}

export async function visit(login: object) {
  const headers: Record<string, string> = {};
  const store = createStore<Blog>();
  const blog = createClient<Blog>({ baseUrl: '/', headers: () => headers, store });
  const draft = { attributes: { title: 'From a browser', body: 'Hello.' } };
  const anonymous = await blog.create('posts', draft).catch(failure);

  const signIn = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(login) };
  const { token } = (await (await fetch('/login', signIn)).json()) as { token: string };
  headers.authorization = `Bearer ${token}`;

  const found = await blog.list('posts', { filter: { search: 'sourdough' }, include: ['author', 'tags'] });
  const tags = found.data.flatMap((post) => post.tags);
  const created = await blog.create(
    'posts',
    { ...draft, relationships: { tags } },
    { idempotencyKey: crypto.randomUUID() },
  );
  const { id } = created.data;
  const rename = (title: string) => blog.update('posts', id, { attributes: { title } }, { ifMatch: created.etag });
  await rename('Renamed');
  const stale = await rename('Too late').catch(failure);

  const pageSizes: number[] = [];
  for await (const { data } of blog.pages('posts', { page: { after: '', size: 4 } })) pageSizes.push(data.length);

  const response = await fetch(`/posts/${id}?include=tags`);
  const plain = deserialize((await response.json()) as { data: object });
  return {
    anonymous,
    authors: found.data.map(({ author }) => author.name),
    stored: store.find('posts', id)?.title,
    stale,
    pageSizes,
    deserializedTags: (plain.tags as { name: string }[]).map(({ name }) => name),
  };
}
