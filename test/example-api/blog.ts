import type { INestApplication } from '@nestjs/common';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../../apps/example-api/src/create-app.js';
import { DEMO_LOGIN } from '../../apps/example-api/src/database/seed.js';
import { createClient } from '../support/client.js';
import { watchResponses } from '../support/response-check/watch.js';
import { createTestDatabase, engine } from '../support/test-database.js';

export const DATABASES = engine === 'postgresql' ? ['sqlite', engine] : ['sqlite'];

async function emptyDatabase(kind: string) {
  if (kind === 'postgresql') {
    const { url, drop } = await createTestDatabase();
    return { variables: { DATABASE_URL: url }, drop };
  }
  const folder = await mkdtemp(join(tmpdir(), 'example-api-'));
  const variables = { DATABASE_URL: '', SQLITE_FILE: join(folder, 'blog.sqlite') };
  return { variables, drop: () => rm(folder, { recursive: true }) };
}

/** A newly seeded blog for each test of the enclosing block. Its requests are a visitor's unless given headers. */
export function useBlog(kind: string) {
  let database: Awaited<ReturnType<typeof emptyDatabase>>;
  const running = {} as ReturnType<typeof createClient> & { app: INestApplication };

  async function start() {
    const app = await createApp();
    watchResponses(app);
    await app.listen(0, '127.0.0.1');
    Object.assign(running, createClient(await app.getUrl()), { app });
  }
  const tryLogin = (body: unknown, headers: object = {}) =>
    running.send('POST', '/login', body, { 'content-type': 'application/json', ...headers });

  beforeEach(async () => {
    database = await emptyDatabase(kind);
    Object.assign(process.env, database.variables, { JWT_SECRET: '' });
    await start();
  });
  afterEach(async () => {
    await running.app.close();
    await database.drop();
  });

  return Object.assign(running, {
    tryLogin,
    restart: () => running.app.close().then(start),
    /** The headers of that user's requests. */
    async logIn(name: string, password = DEMO_LOGIN.password) {
      const { status, body } = await tryLogin({ email: `${name}@example.com`, password });
      expect(status).toBe(200);
      return { authorization: `Bearer ${body.token}` };
    },
  });
}
