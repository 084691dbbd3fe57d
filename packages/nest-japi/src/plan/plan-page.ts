import { parameterProblem, problem } from '../document/error-catalogue.js';
import type { PageParams } from '../query/query.js';
import type { ResourceType } from '../schema/resource-type.js';
import { CURSOR_PROFILE, Cursors } from './cursor.js';
import type { Condition, PagePlan, SortKey } from './plan.js';

const SPELLINGS: Record<PagePlan['kind'], readonly (keyof PageParams)[]> = {
  number: ['number', 'size'],
  offset: ['offset', 'limit'],
  cursor: ['after', 'before', 'size'],
};

export function planPage(
  page: PageParams = {},
  type: ResourceType,
  condition: Condition,
  order: readonly SortKey[],
  prefersCursors = false,
): PagePlan {
  const given = (Object.keys(page) as (keyof PageParams)[]).filter((member) => page[member] !== undefined);
  const kind = spellingOf(
    given,
    prefersCursors && !type.options.source ? 'cursor' : (type.options.pagination ?? 'number'),
  );
  // Clients that fetch by a list of ids do not follow pages.
  const wanted = given.length === 0 ? Math.min(idsListed(condition), type.maxPageSize) : 0;
  const fallback = page.after && page.before ? type.maxPageSize : Math.max(type.defaultPageSize, wanted);
  const size = page.size ?? page.limit ?? fallback;
  if (size > type.maxPageSize) throw tooLarge(kind, type.maxPageSize);
  if (kind === 'cursor') return planCursorPage(page, type, size, order);

  const offset = page.offset ?? ((page.number ?? 1) - 1) * size;
  if (!Number.isSafeInteger(offset + size)) {
    throw parameterProblem('invalid_page', `page[${kind}]`, `page[${kind}] is beyond any collection. Lower it.`);
  }
  return { kind, offset, size };
}

function spellingOf(given: readonly (keyof PageParams)[], preferred: PagePlan['kind']): PagePlan['kind'] {
  const kinds = [preferred, 'number', 'offset', 'cursor'] as const;
  const kind = kinds.find((each) => given.every((member) => SPELLINGS[each].includes(member)));
  if (kind) return kind;
  const names = given.map((member) => `page[${member}]`);
  const fix = 'Use number with size, offset with limit, or after and before with size.';
  throw parameterProblem('invalid_page', names.at(-1) ?? 'page', `${names.join(' and ')} do not go together. ${fix}`);
}

function idsListed(condition: Condition): number {
  if (condition.kind === 'and') return Math.max(0, ...condition.operands.map(idsListed));
  return condition.kind === 'ids' ? condition.ids.length : 0;
}

function planCursorPage(
  { after, before }: PageParams,
  type: ResourceType,
  size: number,
  order: readonly SortKey[],
): PagePlan {
  if (type.options.source) {
    const parameter = after === undefined ? 'page[before]' : 'page[after]';
    throw parameterProblem('invalid_page', parameter, `${type.name} has no cursor pages. Use page[number].`);
  }
  if (order.some((key) => key.masked)) {
    throw problem('invalid_sort', 'A transformed field cannot order cursor pages. Use page[number] or another sort.', {
      source: { parameter: 'sort' },
      links: { type: `${CURSOR_PROFILE}unsupported-sort` },
    });
  }
  const cursors = new Cursors(type, order);
  return {
    kind: 'cursor',
    size,
    after: after ? cursors.decode(after, 'page[after]') : undefined,
    before: before ? cursors.decode(before, 'page[before]') : undefined,
    backward: before !== undefined && after === undefined,
  };
}

function tooLarge(kind: PagePlan['kind'], maxSize: number): Error {
  const parameter = kind === 'offset' ? 'page[limit]' : 'page[size]';
  return problem('invalid_page', `${parameter} may be at most ${maxSize} (limit: maxPaginationSize).`, {
    source: { parameter },
    meta: { page: { maxSize } },
    links: kind === 'cursor' ? { type: `${CURSOR_PROFILE}max-size-exceeded` } : undefined,
  });
}
