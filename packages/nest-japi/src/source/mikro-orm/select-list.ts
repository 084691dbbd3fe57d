import { joined, type Sql } from './sql.js';

/** The values that a SELECT gives, by their names in its rows. It may continue a list that is shared and never changed. */
export class SelectList {
  private readonly values = new Map<string, Sql>();
  private written?: Sql;

  constructor(private readonly start?: SelectList) {}

  get size(): number {
    return (this.start?.size ?? 0) + this.values.size;
  }

  has(name: string): boolean {
    return this.values.has(name) || this.start?.has(name) === true;
  }

  add(name: string, value: Sql): void {
    this.values.set(name, value);
    this.written = undefined;
  }

  get sql(): Sql {
    if (this.start && this.values.size === 0) return this.start.sql;
    return (this.written ??= joined([...(this.start ? [this.start.sql] : []), ...this.values.values()]));
  }
}
