import type { QueryPair } from '../query/query-string.js';
import type { PageParams } from '../query/query.js';
import { jsonText } from './json-text.js';
import type { RequestOptions } from './options.js';

type Names = readonly string[];

/** The options of any request that go into its query string, with their names no longer checked. */
export interface Search extends Pick<RequestOptions, 'params'> {
  include?: Names;
  fields?: Record<string, Names | undefined>;
  filter?: object;
  sort?: Names;
  page?: PageParams;
  includeFilter?: Record<string, object | undefined>;
  includeSort?: Record<string, Names | undefined>;
  includeSize?: Record<string, number | undefined>;
  withCount?: Names;
  withStats?: Record<string, Names | undefined>;
}

// Queries take the declared names whatever the server's `naming`, so nothing here is renamed.
export function queryPairs(search: Search): QueryPair[] {
  const { include, filter, sort, withCount, params } = search;
  const entries: [string, unknown][] = [
    // An empty include turns the default off, whereas an empty sort or count has nothing to say.
    ['include', include],
    ['sort', sort?.length ? sort : undefined],
    ['withCount', withCount?.length ? withCount : undefined],
    ['filter', filter],
    ...(['fields', 'includeFilter', 'includeSort', 'includeSize', 'withStats', 'page'] as const).flatMap((family) =>
      Object.entries(search[family] ?? {}).map(([key, value]): [string, unknown] => [`${family}[${key}]`, value]),
    ),
    ...Object.entries(params ?? {}),
  ];
  return entries.filter(([, value]) => value !== undefined).map(([name, value]) => [name, textOf(value)]);
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.join(',');
  return typeof value === 'string' ? value : jsonText(value);
}
