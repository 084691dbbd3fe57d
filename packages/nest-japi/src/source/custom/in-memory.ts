import type { SourceFilter, SourcePage, SourceQuery } from '../../schema/resource-source.js';

/** Answers `findMany` from records that are all at hand. It can do every filter and sort. */
export function findInMemory<Item extends object>(
  records: Iterable<Item>,
  { filters, sort, offset, limit }: SourceQuery,
): SourcePage<Item> {
  const found = [...records].filter((record) => meetsAll(record, filters));
  found.sort((one, other) => {
    for (const { property, descending } of sort) {
      const order = compare(valueOf(one, property), valueOf(other, property));
      if (order !== 0) return descending ? -order : order;
    }
    return 0;
  });
  return { records: found.slice(offset, offset + limit), total: found.length };
}

export function meetsAll(record: object, filters: readonly SourceFilter[]): boolean {
  return filters.every((filter) => meets(valueOf(record, filter.property), filter));
}

export function valueOf(record: object, property: string): unknown {
  return (record as Record<string, unknown>)[property] ?? null;
}

function meets(value: unknown, { operator, value: wanted }: SourceFilter): boolean {
  if (operator === 'null') return (value === null) === wanted;
  if (value === null) return operator === 'nin';
  switch (operator) {
    case 'in':
    case 'nin':
      return wanted.some((each) => isSame(value, each)) === (operator === 'in');
    case 'contains':
    case 'startsWith':
    case 'endsWith':
      return (
        typeof value === 'string' &&
        value.toLowerCase()[operator === 'contains' ? 'includes' : operator](wanted.toLowerCase())
      );
    default: {
      const order = compare(value, wanted);
      return { gt: order > 0, gte: order >= 0, lt: order < 0, lte: order <= 0 }[operator];
    }
  }
}

// An id may be a number on one side and text on the other, and a date may be kept as text.
function isSame(one: unknown, other: unknown): boolean {
  return one instanceof Date || other instanceof Date ? compare(one, other) === 0 : String(one) === String(other);
}

function compare(one: unknown, other: unknown): number {
  if (one === null || other === null) return Number(one === null) - Number(other === null);
  const isDate = one instanceof Date || other instanceof Date;
  const [left, right] = [one, other].map((each) => (isDate ? new Date(each as string).getTime() : each)) as [
    number,
    number,
  ];
  if (left === right || (left <= right && left >= right)) return 0;
  return left < right ? -1 : 1;
}
