import {
  type Answer,
  ATOMIC,
  type Identifier,
  pathOf,
  problemsOf,
  ref,
  resourceDocument,
} from '../../support/client.js';
import type { Request } from './server.js';

type Headers = Record<string, string>;

export const keyed = (key: string) => ({ 'idempotency-key': key });

export const postGenre = (name: string, headers?: Headers): Request => [
  'POST',
  '/genres',
  resourceDocument({ type: 'genres' }, { name }),
  headers,
];

export const patch = (resource: Identifier, attributes: object, headers?: Headers): Request => [
  'PATCH',
  pathOf(resource),
  resourceDocument(resource, attributes),
  headers,
];

export const batch = (operations: object[], headers?: Headers): Request => [
  'POST',
  '/operations',
  { 'atomic:operations': operations },
  { 'content-type': ATOMIC, ...headers },
];

export const addGenre = (name: string) => ({ op: 'add', ...resourceDocument({ type: 'genres' }, { name }) });

export const renameGenre = (id: number, name: string) => ({
  op: 'update',
  ...resourceDocument(ref('genres', id), { name }),
});

/** `200`, or `409 concurrent_write` and its source. */
export const outcomeOf = (answer: Answer) => (answer.status < 400 ? String(answer.status) : problemsOf(answer).join());
