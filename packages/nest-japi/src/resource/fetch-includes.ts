import { limitExceeded, type Limits } from '../document/limits.js';
import { type Edge, fieldFor, type Selection } from '../plan/plan.js';
import type { Reader, Row } from '../source/data-source.js';

/** The rows at one place of the include tree, and what was fetched for them. */
export interface Fetched {
  readonly selection: Selection;
  readonly rows: readonly Row[];
  readonly edges: readonly FetchedEdge[];
}

export interface FetchedEdge {
  readonly edge: Edge;
  /** The members of a to-many, by parent id. */
  readonly members?: ReadonlyMap<string, readonly Row[]>;
  /** By parent id, where they differ from the number of `members`. */
  readonly totals?: ReadonlyMap<string, number>;
  readonly included?: Fetched;
}

/** Follows a selection's edges with one query each, siblings together, within one budget of rows. */
export class IncludeFetcher {
  private remaining: number;

  constructor(
    private readonly reader: Reader,
    private readonly limits: Limits,
  ) {
    this.remaining = limits.includedRows;
  }

  async fetch(selection: Selection, rows: readonly Row[]): Promise<Fetched> {
    if (selection.edges.length === 0) return { selection, rows, edges: [] };
    const edges = await Promise.all(selection.edges.map((edge) => this.follow(edge, rows)));
    return { selection, rows, edges };
  }

  private async follow(edge: Edge, rows: readonly Row[]): Promise<FetchedEdge> {
    const { relationship } = edge;
    const parents = rows.filter(({ type }) => type === relationship.owner || fieldFor(type, relationship));
    if (parents.length === 0) return { edge };
    if (!relationship.many) return this.followToOne(edge, parents);
    const parentIds = parents.map(({ id }) => id);
    if (edge.purpose === 'count') return { edge, totals: await this.reader.counts(edge, parentIds) };
    return this.followToMany(edge, parentIds);
  }

  private async followToOne(edge: Edge, parents: readonly Row[]): Promise<FetchedEdge> {
    const { selection, relationship } = edge;
    const ids = [...new Set(parents.map(({ linkage }) => linkage[relationship.key]?.id))].filter(
      (id) => id !== undefined,
    );
    if (ids.length === 0) return { edge };
    this.spend(ids.length);
    const rows = await this.reader.rows({ selection, condition: { kind: 'ids', ids } });
    return { edge, included: await this.fetch(selection, inOrderOf(ids, rows)) };
  }

  private async followToMany(edge: Edge, parentIds: readonly string[]): Promise<FetchedEdge> {
    this.spend(0);
    // The whole limit and not what is left of it, so that the statement is the same each time.
    const found = await this.reader.members(edge, parentIds, this.limits.includedRows + 1);
    this.spend(found.length);

    const members = new Map(parentIds.map((id): [string, Row[]] => [id, []]));
    const totals = new Map<string, number>();
    for (const { parentId, row, total } of found) {
      members.get(parentId)?.push(row);
      if (total !== undefined) totals.set(parentId, total);
    }
    if (edge.purpose !== 'include') return { edge, members, totals };
    const distinct = new Map([...members.values()].flat().map((row) => [row.id, row]));
    return { edge, members, totals, included: await this.fetch(edge.selection, [...distinct.values()]) };
  }

  private spend(rows: number): void {
    this.remaining -= rows;
    if (this.remaining < 0) throw limitExceeded(this.limits, 'includedRows', { parameter: 'include' });
  }
}

/** The rows with exactly these ids. A database may return them in any order, and may match text in any case. */
export function inOrderOf(ids: readonly string[], rows: readonly Row[]): Row[] {
  if (ids.length === 1) return rows.filter(({ id }) => id === ids[0]).slice(0, 1);
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.map((id) => byId.get(id)).filter((row) => row !== undefined);
}
