import { MEDIA_TYPE, type Request } from './support/load.js';

export interface Workload {
  readonly name: string;
  readonly title: string;
  readonly writes?: boolean;
  /** Takes turns with this other workload, because the two are compared. */
  readonly beside?: string;
  /** The request with this running number. Ids and pages vary with it. */
  request(index: number): Request;
}

export const BATCH = 100;

/** From 1 to `count`, in a scattered order. */
export function among(count: number, index: number): number {
  return ((index * 7919) % count) + 1;
}

const link = (type: string, id: number): object => ({ data: { type, id: String(id) } });

export function newTrack(index: number): object {
  return {
    type: 'tracks',
    attributes: { name: `Take ${index}`, composer: 'Trad.', milliseconds: 180_000, bytes: 4000, unitPrice: '0.99' },
    relationships: {
      album: link('albums', among(300, index)),
      genre: link('genres', among(25, index)),
      mediaType: link('media-types', among(5, index)),
    },
  };
}

const trackPage = (index: number): string => `/tracks?page[number]=${among(35, index)}&page[size]=100`;
const invoicePage = (index: number): string => `invoices?page[number]=${among(2, index)}&page[size]=25`;
const supportRep = (index: number): string => String(among(3, index) + 2);

export const WORKLOADS: readonly Workload[] = [
  { name: 'one', title: 'One track', request: (index) => ({ path: `/tracks/${among(3500, index)}` }) },
  { name: 'page', title: '100 tracks', request: (index) => ({ path: trackPage(index) }) },
  {
    name: 'to-one',
    title: '100 tracks, album, genre',
    request: (index) => ({ path: `${trackPage(index)}&include=album,genre` }),
  },
  {
    name: 'to-many',
    title: '25 albums, tracks',
    request: (index) => ({ path: `/albums?page[number]=${among(13, index)}&page[size]=25&include=tracks` }),
  },
  {
    name: 'filter',
    title: '25 filtered, sorted',
    request: (index) => ({
      path: `/tracks?filter[genre.id][eq]=${among(4, index)}&filter[milliseconds][gte]=${200_000 + among(500, index)}&sort=-bytes&page[number]=1&page[size]=25`,
    }),
  },
  {
    name: 'policy',
    title: '25 under a policy',
    request: (index) => ({ path: `/${invoicePage(index)}`, headers: { 'x-support-rep': supportRep(index) } }),
  },
  {
    name: 'no-policy',
    beside: 'policy',
    title: 'The same by a filter',
    request: (index) => ({ path: `/open-${invoicePage(index)}&filter[customer.supportRep]=${supportRep(index)}` }),
  },
  {
    name: 'create',
    title: 'Create',
    writes: true,
    request: (index) => ({ method: 'POST', path: '/tracks', body: { data: newTrack(index) } }),
  },
  {
    name: 'update',
    title: 'Update',
    writes: true,
    request: (index) => {
      const id = String(among(3500, index));
      const data = { type: 'tracks', id, attributes: { name: `Take ${index}` } };
      return { method: 'PATCH', path: `/tracks/${id}`, body: { data } };
    },
  },
  {
    name: 'atomic',
    beside: 'create',
    title: `${BATCH} atomic creates`,
    writes: true,
    request: (index) => ({
      method: 'POST',
      path: '/operations',
      headers: { 'content-type': `${MEDIA_TYPE}; ext="https://jsonapi.org/ext/atomic"` },
      body: {
        'atomic:operations': Array.from({ length: BATCH }, (_, place) => ({
          op: 'add',
          data: newTrack(index + place),
        })),
      },
    }),
  },
];
