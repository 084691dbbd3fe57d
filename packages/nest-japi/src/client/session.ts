import { deserialize } from '../document/deserialize.js';
import type { JsonObject } from '../document/json.js';
import { invalidResponse } from './api-error.js';
import type { Reference, References } from './bodies.js';
import type { ClientOptions } from './options.js';
import { Spelling } from './spelling.js';
import type { Store } from './store.js';
import { type Answer, type Call, Transport } from './transport.js';

export type LinkChange = 'add' | 'remove' | 'replace';

/** What the parts of one client share: the way to the server, its spelling, and the store that follows its answers. */
export class Session {
  readonly spelling: Spelling;
  readonly transport: Transport;
  private readonly store?: Store;

  constructor(options: ClientOptions<unknown>) {
    this.spelling = new Spelling(options);
    this.transport = new Transport(options);
    this.store = options.store;
  }

  /** Sends a request whose answer must have primary data. */
  async records(call: Call): Promise<Answer<unknown>> {
    const answer = await this.transport.send(call);
    if (answer.data?.data === undefined) {
      throw invalidResponse(answer, `The answer to ${call.method} ${call.path} has no "data".`);
    }
    const document = this.spelling.declared(answer.data);
    return { ...answer, meta: { ...(document.meta as JsonObject | undefined) }, data: this.read(answer, document) };
  }

  /** The records of a document, or of one atomic result, that has the declared names. */
  read(answer: Answer<unknown>, document: JsonObject): unknown {
    try {
      return this.store ? this.store.sync(document) : deserialize(document);
    } catch (error) {
      throw invalidResponse(answer, (error as Error).message, error);
    }
  }

  deleted({ type, id }: Reference): void {
    if (id !== undefined) this.store?.destroy({ type, id });
  }

  /** A write to a relationship URL is answered with no resource, so the store is told what it did. */
  relinked({ type, id }: Reference, name: string, change: LinkChange, linkage: References): void {
    const record = id === undefined ? undefined : this.store?.find(type, id);
    if (!this.store || !record) return;
    const members: unknown = this.store.sync({ data: linkage });
    const known = record[name];
    if (change === 'replace') record[name] = members;
    else if (Array.isArray(known) && Array.isArray(members)) {
      const changed = new Set<unknown>(members);
      record[name] =
        change === 'add'
          ? [...new Set<unknown>(known.concat(members))]
          : known.filter((member) => !changed.has(member));
    }
  }
}
