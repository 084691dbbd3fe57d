import type { Links } from './types.js';

export interface NumberedPage {
  /** The spelling of the links: `page[number]` and `page[size]`, or `page[offset]` and `page[limit]`. */
  readonly kind: 'number' | 'offset';
  readonly offset: number;
  readonly size: number;
  readonly total?: number;
  /** Stands in for the total where nothing was counted. */
  readonly hasNext?: boolean;
}

export interface CursorPage {
  readonly size: number;
  /** The cursor for the `prev` link, if there is a page before. */
  readonly before?: string;
  /** The cursor for the `next` link, if there is a page after. */
  readonly after?: string;
}

export function numberedPageLinks(self: string | undefined, page: NumberedPage): Links {
  const { kind, offset, size, total } = page;
  const linkTo = pageLinker(self);
  const at = (start: number): string | null =>
    linkTo(kind === 'offset' ? { offset: start, limit: size } : { number: start / size + 1, size });
  const around = (previous: number, hasNext = false): Links => ({
    first: at(0),
    prev: offset > 0 ? at(Math.max(previous, 0)) : null,
    next: hasNext ? at(offset + size) : null,
  });
  if (total === undefined) return around(offset - size, page.hasNext);
  const last = Math.max(Math.ceil(total / size) - 1, 0) * size;
  return { ...around(offset < total ? offset - size : last, offset + size < total), last: at(last) };
}

export function cursorPageLinks(self: string | undefined, { size, before, after }: CursorPage): Links {
  const linkTo = pageLinker(self);
  return {
    first: linkTo({ after: '', size }),
    prev: before === undefined ? null : linkTo({ before, size }),
    next: after === undefined ? null : linkTo({ after, size }),
    last: linkTo({ before: '', size }),
  };
}

/** Makes the percent-encoded URL `self` lead to other pages, with every other parameter kept. */
function pageLinker(self: string | undefined): (members: Record<string, string | number>) => string | null {
  if (self === undefined) return () => null;
  const [path = '', ...search] = self.split('?');
  const pairs = search.join('?').split('&');
  const kept = pairs.filter((pair) => pair !== '' && !/^page%5[Bb]/.test(pair));
  const start = `${path}?${kept.map((pair) => `${pair}&`).join('')}`;
  return (members) =>
    start +
    Object.entries(members)
      .map(([member, value]) => `page%5B${member}%5D=${encodeURIComponent(value)}`)
      .join('&');
}
