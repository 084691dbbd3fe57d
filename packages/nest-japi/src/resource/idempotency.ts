import { createHash } from 'node:crypto';
import { problem } from '../document/error-catalogue.js';
import { isJapiError } from '../document/japi-error.js';
import type { DataSource } from '../source/data-source.js';

/** A POST that has an `Idempotency-Key`. */
export interface KeyedRequest {
  readonly caller: string;
  readonly key: string;
  /** The URL and the body, which a repeat must share. */
  readonly content: unknown;
  readonly lifetimeSeconds: number;
}

/**
 * Does the work once, and gives its answer to every repeat. The key is inserted first, in the work's own transaction:
 * a repeat in flight waits on that insert in the database, and work that fails or is cut off leaves no record.
 */
export async function once<Answer>(
  source: DataSource,
  request: KeyedRequest,
  work: () => Promise<Answer>,
): Promise<Answer> {
  const { answers } = source;
  const key = sha256([request.caller, request.key]);
  const fingerprint = sha256(request.content);

  let earlier = await answers.find(key);
  if (!earlier) {
    const progress = { claimed: false };
    try {
      return await source.transaction(async () => {
        await answers.claim(key, fingerprint, new Date(Date.now() + request.lifetimeSeconds * 1000));
        progress.claimed = true;
        const answer = await work();
        await answers.record(key, JSON.stringify(answer));
        return answer;
      });
    } catch (error) {
      if (progress.claimed || !isJapiError(error) || error.code !== 'duplicate') throw error;
    }
    earlier = await answers.find(key);
  }

  const header = { source: { header: 'Idempotency-Key' } };
  if (!earlier) throw problem('concurrent_write', 'Another request has this key. Try again.', header);
  if (earlier.fingerprint === fingerprint) return JSON.parse(earlier.text) as Answer;
  throw problem('idempotency_key_reused', 'This key was used for another URL or body. Send a new key.', header);
}

function sha256(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}
