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
  const found = await reader.rows({ selection, condition, order, offset, limit: isCounted ? size : size + 1 });
  const rows = found.slice(0, size);
  const endsHere = rows.length < size && (rows.length > 0 || offset === 0);

  const describe = async (linker: Linker): Promise<PageMembers> => {
    const needsSummary = statistics.length > 0 || (isCounted && !endsHere);
    const summary = needsSummary ? await reader.summary(selection.type, condition, statistics) : undefined;
    const stats = statistics.length > 0 && { stats: summary?.statistics };
    const at = (start: number): string | null =>
      linker.page(kind === 'offset' ? { offset: start, limit: size } : { number: start / size + 1, size });
    const around = (previous: number, hasNext: boolean): Links => ({
      first: at(0),
      prev: offset > 0 ? at(Math.max(previous, 0)) : null,
      next: hasNext ? at(offset + size) : null,
    });
    if (!isCounted) return { links: around(offset - size, found.length > size), meta: { ...stats } };

    const total = summary?.total ?? offset + rows.length;
    const last = Math.max(Math.ceil(total / size) - 1, 0) * size;
    const links = { ...around(offset < total ? offset - size : last, offset + size < total), last: at(last) };
    return { links, meta: { total, ...stats } };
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
    const links = {
      first: linker.page({ after: '', size }),
      prev: hasPrevious ? linker.page({ before: start, size }) : null,
      next: hasNext ? linker.page({ after: end, size }) : null,
      last: linker.page({ before: '', size }),
    };
    const meta: Meta = hasMore && !backward && before ? { page: { rangeTruncated: true } } : {};
    if (statistics.length > 0) meta.stats = (await reader.summary(selection.type, condition, statistics)).statistics;
    return { links, meta, cursors, profile: CURSOR_PROFILE };
  };
  return { rows, describe };
}
