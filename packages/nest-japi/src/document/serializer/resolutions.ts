import { isList } from '../json.js';
import type { Entry } from './entries.js';
import type { RelationshipLayout } from './layout.js';

/** Gathers the parents that need a resolver, calls each once for them all, and never asks about a parent twice. */
export class Resolutions {
  private readonly waiting = new Map<RelationshipLayout, Set<Entry>>();
  private readonly answers = new Map<RelationshipLayout, Map<Entry, unknown>>();

  constructor(private readonly context: unknown) {}

  get isWaiting(): boolean {
    return this.waiting.size > 0;
  }

  request(relationship: RelationshipLayout, parent: Entry): void {
    if (this.answer(relationship, parent) !== undefined) return;
    this.waiting.set(relationship, (this.waiting.get(relationship) ?? new Set<Entry>()).add(parent));
  }

  /** `undefined` until the resolver was asked. */
  answer(relationship: RelationshipLayout, parent: Entry): unknown {
    return this.answers.get(relationship)?.get(parent);
  }

  async settle(): Promise<void> {
    const batches = [...this.waiting];
    this.waiting.clear();
    await Promise.all(batches.map(([relationship, parents]) => this.resolve(relationship, [...parents])));
  }

  private async resolve(relationship: RelationshipLayout, parents: readonly Entry[]): Promise<void> {
    const records = parents.map(({ record }) => record);
    const values: unknown = await relationship.definition.resolve?.(records, this.context);
    if (!isList(values) || values.length !== parents.length) {
      const found = isList(values) ? values.length : 'no array';
      throw new TypeError(
        `The resolver of ${relationship.label} must return one value for each of its ${parents.length} parents, but returned ${found}.`,
      );
    }
    const answers = this.answers.get(relationship) ?? new Map<Entry, unknown>();
    this.answers.set(relationship, answers);
    for (const [index, parent] of parents.entries()) answers.set(parent, values[index] ?? null);
  }
}
