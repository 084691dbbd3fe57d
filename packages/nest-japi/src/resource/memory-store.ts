/** What the cache needs of a Keyv instance. */
export interface CacheStore {
  get(key: string): Promise<unknown>;
  set(key: string, value: string, milliseconds?: number): Promise<unknown>;
  delete(key: string): Promise<unknown>;
}

interface Entry {
  readonly value: string;
  readonly expiresAt: number;
}

const MOST_CHARACTERS = 32 * 2 ** 20;

/** Drops what was used longest ago. Keyv's own memory store has no bound, and clients choose the keys. */
export class MemoryStore implements CacheStore {
  private readonly entries = new Map<string, Entry>();
  private characters = 0;

  get(key: string): Promise<unknown> {
    const entry = this.take(key);
    if (!entry || entry.expiresAt <= Date.now()) return Promise.resolve(undefined);
    this.put(key, entry);
    return Promise.resolve(entry.value);
  }

  set(key: string, value: string, milliseconds = Infinity): Promise<unknown> {
    this.take(key);
    this.put(key, { value, expiresAt: Date.now() + milliseconds });
    for (const oldest of this.entries.keys()) {
      if (this.characters <= MOST_CHARACTERS) break;
      this.take(oldest);
    }
    return Promise.resolve();
  }

  delete(key: string): Promise<unknown> {
    return Promise.resolve(this.take(key));
  }

  private put(key: string, entry: Entry): void {
    this.entries.set(key, entry);
    this.characters += key.length + entry.value.length;
  }

  private take(key: string): Entry | undefined {
    const entry = this.entries.get(key);
    if (entry) this.characters -= key.length + entry.value.length;
    this.entries.delete(key);
    return entry;
  }
}
