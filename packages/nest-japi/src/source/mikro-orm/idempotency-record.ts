import { type EntityManager, EntitySchema } from '@mikro-orm/core';
import type { AnswerStore, RecordedAnswer } from '../data-source.js';

// A stored format: the columns, and how keys and fingerprints are made, must stay readable by later releases.
class JsonApiIdempotencyRecord {
  key!: string;
  fingerprint!: string;
  /** The text is wrapped, because a JSON column is the one type of any length on every database. */
  answer?: { text: string } | null;
  expiresAt!: Date;
}

/** Add this to the entities of MikroORM when `idempotency` is on. Its table is all that the library stores. */
export const IdempotencyRecord: EntitySchema = new EntitySchema<JsonApiIdempotencyRecord>({
  class: JsonApiIdempotencyRecord,
  tableName: 'json_api_idempotency',
  properties: {
    key: { type: 'string', length: 64, primary: true, fieldName: 'key_hash' },
    fingerprint: { type: 'string', length: 64, fieldName: 'fingerprint' },
    answer: { type: 'json', nullable: true, fieldName: 'answer' },
    expiresAt: { type: 'datetime', index: true, fieldName: 'expires_at' },
  },
});

const SWEEP_INTERVAL = 60_000;
const SWEEP_SIZE = 500;
const UNFILTERED = { filters: false } as const;
// A replica may not have a record yet.
const ON_PRIMARY = { ...UNFILTERED, connectionType: 'write' } as const;

export class MikroOrmAnswers implements AnswerStore {
  private nextSweep = 0;

  constructor(private readonly currentEm: () => EntityManager) {}

  async find(key: string): Promise<RecordedAnswer | undefined> {
    // Inside a transaction of the app's, waiting for a second connection could be waiting for ever.
    const em = this.currentEm().fork({ keepTransactionContext: true });
    const now = new Date(Date.now());
    if (now.getTime() >= this.nextSweep) await this.sweep(em, now);
    const record = await em.findOne(JsonApiIdempotencyRecord, { key }, ON_PRIMARY);
    if (!record) return undefined;
    if (record.expiresAt > now) return { fingerprint: record.fingerprint, text: record.answer?.text ?? '' };
    await em.nativeDelete(JsonApiIdempotencyRecord, { key, expiresAt: { $lte: now } }, UNFILTERED);
    return undefined;
  }

  async claim(key: string, fingerprint: string, expiresAt: Date): Promise<void> {
    await this.currentEm().insert(JsonApiIdempotencyRecord, { key, fingerprint, expiresAt });
  }

  async record(key: string, text: string): Promise<void> {
    await this.currentEm().nativeUpdate(JsonApiIdempotencyRecord, { key }, { answer: { text } }, UNFILTERED);
  }

  /** By key, because MariaDB locks beyond a range that it deletes, and would wait for other requests' claims. */
  private async sweep(em: EntityManager, now: Date): Promise<void> {
    this.nextSweep = now.getTime() + SWEEP_INTERVAL;
    const expired = { expiresAt: { $lte: now } };
    const options = { ...ON_PRIMARY, fields: ['key'], limit: SWEEP_SIZE } as const;
    const keys = (await em.find(JsonApiIdempotencyRecord, expired, options)).map(({ key }) => key);
    if (keys.length > 0)
      await em.nativeDelete(JsonApiIdempotencyRecord, { ...expired, key: { $in: keys } }, UNFILTERED);
    // The next request goes on, so that none pays for a whole backlog.
    if (keys.length === SWEEP_SIZE) this.nextSweep = 0;
  }
}
