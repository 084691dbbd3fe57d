// Planning does no I/O, yet only planning finds out whose rules are needed, and those are async. So it breaks off when
// it meets one that is not known yet, and starts again once it is.
// It is no subclass of `Error`, whose stack trace would cost more than the planning.
class Pending implements Error {
  readonly name = 'Pending';
  readonly message = 'A rule was read outside settle() before it was known.';

  constructor(readonly ready: Promise<unknown>) {}
}

export async function settle<Result>(work: () => Result): Promise<Result> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      await error.ready;
    }
  }
}

/** Loads each key's value once. Most requests never ask, so its maps are made on first use. */
export class Lazy<Key, Value> {
  private loading?: Map<Key, Promise<Value>>;
  private known?: Map<Key, Value>;

  constructor(private readonly load: (key: Key) => Promise<Value>) {}

  get(key: Key): Promise<Value> {
    let loading = this.loading?.get(key);
    if (!loading) {
      loading = this.load(key).then((value) => {
        (this.known ??= new Map<Key, Value>()).set(key, value);
        return value;
      });
      (this.loading ??= new Map<Key, Promise<Value>>()).set(key, loading);
    }
    return loading;
  }

  /** Only inside `settle`. */
  now(key: Key): Value {
    if (this.known?.has(key)) return this.known.get(key) as Value;
    const pending: Error = new Pending(this.get(key));
    throw pending;
  }
}
