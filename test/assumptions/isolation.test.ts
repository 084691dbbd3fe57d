import { Injectable } from '@nestjs/common';
import type { Policy } from 'nest-japi';
import { useApp } from '../support/start-app.js';
import { engine } from '../support/test-database.js';
import { Book, BookSchema, entities, SCHEMAS } from './library.js';

let scope: object;
let onLock: () => void;

@Injectable()
class DraftPolicy implements Policy {
  scope = () => scope;
}

const api = useApp(() => ({
  entities: entities(),
  features: SCHEMAS.map((schema) => ({ schemas: { schema }, ...(schema === BookSchema && { policy: DraftPolicy }) })),
  orm: { onQuery: (text: string) => (text.endsWith('for update') && onLock(), text) },
}));

// SQLite has one connection, so nothing can happen while a write waits.
(engine === 'sqlite' ? test.skip : test).each([{ title: 'Draft' }, { title: { $ne: 'Published' } }])(
  'a row that leaves the scope %j while a write waits for its lock is not written',
  async (condition) => {
    scope = condition;
    const { id } = await api.create('books', { title: 'Draft' });
    const em = api.orm.em.fork();
    await em.begin();
    await em.nativeUpdate(Book, Number(id), { title: 'Published' });
    const isLocking = new Promise<void>((resolve) => (onLock = resolve));
    const answer = api.send('DELETE', `/books/${id}`);
    await isLocking;
    // Round trips, for the waiting statement to reach the server.
    for (let trip = 0; trip < 20; trip++) await em.count(Book);
    await em.commit();
    expect((await answer).status).toBe(404);
  },
);
