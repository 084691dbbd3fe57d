import { cursorPageLinks, numberedPageLinks } from '../page-links.js';
import type { Head } from '../top-level.js';
import type { Links } from '../types.js';
import type { Annotator } from './annotator.js';
import type { Pagination, SerializeOptions } from './options.js';

const UNSAFE_IN_PATH = /[^\w.~:/@!$&'()*+,;=%[\]-]|%(?![\da-f]{2})/giu;
const UNSAFE_IN_QUERY = /[^\w.~:/?@!$&'()*+,;=%-]|%(?![\da-f]{2})/giu;

/** The top level that the options ask for. `own` are the links of a relationship that is the primary data. */
export function headOf(options: SerializeOptions<unknown>, annotator: Annotator, own?: Links): Head {
  const { url, pagination, meta } = options;
  const { profiles, jsonapiMeta } = annotator.settings;
  const self = url === undefined ? undefined : annotator.prefixed(encodedUrl(url));
  const pages = pagination && pageLinks(self, pagination);
  const given = annotator.links(options.links, {});
  const total = pagination && 'total' in pagination ? pagination.total : undefined;
  return {
    ext: annotator.ext,
    profile: options.profile ?? profiles,
    jsonapiMeta,
    links: (own ?? self ?? given) ? { ...own, ...(self && { self }), ...pages, ...given } : undefined,
    meta: total === undefined ? meta : { total, ...meta },
  };
}

// Clients send brackets as they are, which a URI may not have in its query.
function encodedUrl(url: string): string {
  const [path = '', ...search] = (url.split('#', 1)[0] ?? '').split('?');
  const query = search.join('?').replace(UNSAFE_IN_QUERY, encodeURIComponent);
  return path.replace(UNSAFE_IN_PATH, encodeURIComponent) + (query && `?${query}`);
}

function pageLinks(self: string | undefined, page: Pagination): Links {
  if (self === undefined) throw new TypeError('"pagination" needs "url", from which its links are made.');
  if ('cursors' in page) return cursorPageLinks(self, { size: whole('size', page.size, 1), ...page.cursors });
  const rest = { total: page.total === undefined ? undefined : whole('total', page.total, 0), hasNext: page.hasNext };
  if ('offset' in page) {
    const [offset, size] = [whole('offset', page.offset, 0), whole('limit', page.limit, 1)];
    return numberedPageLinks(self, { kind: 'offset', offset, size, ...rest });
  }
  const [number, size] = [whole('number', page.number, 1), whole('size', page.size, 1)];
  return numberedPageLinks(self, { kind: 'number', offset: (number - 1) * size, size, ...rest });
}

function whole(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`pagination.${name} must be a whole number from ${least}, not the ${typeof value} ${value}.`);
}
