import { cursorPageLinks, numberedPageLinks } from '../document/page-links.js';
import type { Links, Meta } from '../document/types.js';
import { CURSOR_PROFILE, Cursors } from '../plan/cursor.js';
import type { CollectionPlan, PagePlan } from '../plan/plan.js';
import type { Reader, Row } from '../source/data-source.js';
import type { Linker } from './linker.js';

/** What a page adds to its document. */
export interface PageMembers {
  readonly links: Links;
  readonly meta: Meta;
  readonly profile?: string;
  /** Of each resource, in the order of the rows. */
  readonly cursors?: readonly string[];
}

export interface Page {
  readonly rows: readonly Row[];
  /** Apart from the rows, so that counting can run beside the includes. */
  describe(linker: Linker): Promise<PageMembers>;
}

export function fetchPage(plan: CollectionPlan, reader: Reader): Promise<Page> {
  const { page } = plan;
  return page.kind === 'cursor'
    ? fetchCursorPage({ ...plan, page }, reader)
    : fetchNumberedPage({ ...plan, page }, reader);
}

type Plan<Kind> = CollectionPlan & { page: PagePlan & { kind: Kind } };

async function fetchNumberedPage(plan: Plan<'number' | 'offset'>, reader: Reader): Promise<Page> {
  const { selection, condition, order, statistics } = plan;
  const { kind, offset, size } = plan.page;
  const isCounted = selection.type.options.total !== false;
  const hasStatistics = statistics.length > 0;
  const [limit, wantsTotal] = [isCounted ? size : size + 1, isCounted && !hasStatistics];
  const found = await reader.rows({ selection, condition, order, offset, limit, wantsTotal });
  const rows = found.slice(0, size);
  const endsHere = rows.length < size && (rows.length > 0 || offset === 0);
  const knownTotal = endsHere ? offset + rows.length : rows.at(-1)?.total;

  const describe = async (linker: Linker): Promise<PageMembers> => {
    const needsSummary = hasStatistics || (isCounted && knownTotal === undefined);
    const summary = needsSummary ? await reader.summary(selection.type, condition, statistics) : undefined;
    const stats = hasStatistics && { stats: summary?.statistics };
    const total = isCounted ? (summary?.total ?? knownTotal) : undefined;
    const links = numberedPageLinks(linker.self(), { kind, offset, size, total, hasNext: found.length > size });
    return { links, meta: isCounted ? { total, ...stats } : { ...stats } };
  };
  return { rows, describe };
}

async function fetchCursorPage(plan: Plan<'cursor'>, reader: Reader): Promise<Page> {
  const { selection, condition, statistics } = plan;
  const { size, after, before, backward } = plan.page;
  const order = backward ? plan.order.map((key) => ({ ...key, descending: !key.descending })) : plan.order;
  const range = backward ? { after: before } : { after, before };
  const found = await reader.rows({ selection, condition, order, range, limit: size + 1 });
  const hasMore = found.length > size;
  const rows = backward ? found.slice(0, size).reverse() : found.slice(0, size);

  const describe = async (linker: Linker): Promise<PageMembers> => {
    const codec = new Cursors(selection.type, plan.order);
    const cursors = rows.map(({ position = [] }) => codec.encode(position));
    const hasPrevious = backward ? hasMore : after !== undefined;
    const hasNext = before !== undefined || (hasMore && !backward);
    // An empty page has no row to turn on, so it leads back to the cursor's other side or to an end of the collection.
    const isRange = after !== undefined && before !== undefined;
    const [start = isRange ? codec.encode(before) : '', end = isRange ? codec.encode(after) : ''] = [
      cursors[0],
      cursors.at(-1),
    ];
    const links = cursorPageLinks(linker.self(), {
      size,
      before: hasPrevious ? start : undefined,
      after: hasNext ? end : undefined,
    });
    const meta: Meta = hasMore && !backward && before ? { page: { rangeTruncated: true } } : {};
    if (statistics.length > 0) meta.stats = (await reader.summary(selection.type, condition, statistics)).statistics;
    return { links, meta, cursors, profile: CURSOR_PROFILE };
  };
  return { rows, describe };
}
