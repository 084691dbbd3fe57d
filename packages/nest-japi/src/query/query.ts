import type { FilterNode } from './filter-tree.js';

export interface SortField<Path = string> {
  /** An attribute, `id`, or a dotted path through to-one relationships. */
  field: Path;
  descending?: boolean;
}

export interface PageParams {
  number?: number;
  size?: number;
  offset?: number;
  limit?: number;
  after?: string;
  before?: string;
}

/** A query string as a syntax tree. Its names have not met a schema yet. */
export interface Query {
  /** Absent for the default include; empty for none. */
  include?: string[];
  /** By resource type. */
  fields?: Record<string, string[]>;
  sort?: SortField[];
  filter?: FilterNode;
  page?: PageParams;
  /** By include path, as are `includeSort` and `includeSize`. */
  includeFilter?: Record<string, FilterNode>;
  includeSort?: Record<string, SortField[]>;
  includeSize?: Record<string, number>;
  withCount?: string[];
  /** The aggregates asked for, by attribute. */
  withStats?: Record<string, string[]>;
  /** Parameters that the library does not know, such as `dryRun`, with every value sent. */
  custom?: Record<string, string[]>;
}

/** Reads one item of a `sort` list, such as `-total`. */
export function parseSortField(text: string): SortField {
  return { field: text.replace(/^-/, ''), descending: text.startsWith('-') };
}
