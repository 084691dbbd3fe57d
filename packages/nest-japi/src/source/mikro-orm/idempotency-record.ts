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
const UNFILTERED = { filters: false } as const;

export class MikroOrmAnswers implements AnswerStore {
  private nextSweep = 0;

  constructor(private readonly currentEm: () => EntityManager) {}

  async find(key: string): Promise<RecordedAnswer | undefined> {
    const em = this.currentEm().fork();
    const now = new Date();
    if (now.getTime() >= this.nextSweep) {
      this.nextSweep = now.getTime() + SWEEP_INTERVAL;
      await em.nativeDelete(JsonApiIdempotencyRecord, { expiresAt: { $lte: now } }, UNFILTERED);
    }
    // A replica may not have the record yet.
    const record = await em.findOne(JsonApiIdempotencyRecord, { key }, { ...UNFILTERED, connectionType: 'write' });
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
}
