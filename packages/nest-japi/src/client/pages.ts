import { isObject } from '../document/json.js';
import { parseQueryString, type QueryPair } from '../query/query-string.js';
import { invalidResponse } from './api-error.js';
import type { Session } from './session.js';
import type { Answer, CallOptions } from './transport.js';

/**
 * Fetches each page when it is asked for. Only the query of a link is used, on the path that the first page came from.
 * So the caller's headers never go to another origin, and a proxy that the server does not know of does no harm.
 */
export async function* pagesAt(session: Session, path: string, options: CallOptions): AsyncGenerator<Answer<unknown>> {
  const { after, before } = options.page ?? {};
  const direction = before !== undefined && after === undefined ? 'prev' : 'next';
  const rangeEnd = after === undefined ? undefined : before;
  const followed = new Set<string>();
  let query: QueryPair[] | undefined;
  for (;;) {
    const page = await session.records({ method: 'GET', path, options, query });
    const link = page.links[direction];
    const href = isObject(link) ? link.href : link;
    const isPastRange = rangeEnd !== undefined && !(isObject(page.meta.page) && page.meta.page.rangeTruncated);
    yield page;
    if (typeof href !== 'string' || isPastRange) return;
    const search = /\?([^#]*)/.exec(href)?.[1];
    if (!search || followed.has(search)) {
      throw invalidResponse(page, `The ${direction} link of ${path} leads to no new page: ${href}`);
    }
    followed.add(search);
    query = parseQueryString(search);
    // The links of a range forget where it ends.
    if (rangeEnd !== undefined) query.push(['page[before]', rangeEnd]);
  }
}
