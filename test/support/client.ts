import { request } from 'node:http';
import { noteResponse } from './response-check/watch.js';

export const MEDIA_TYPE = 'application/vnd.api+json';
export const ATOMIC = `${MEDIA_TYPE}; ext="https://jsonapi.org/ext/atomic"`;

export interface Answer {
  status: number;
  headers: Record<string, any>;
  text: string;
  body: any;
}

type Headers = Record<string, string | undefined>;

/** On `node:http`, which unlike `fetch` sends any header, method and body as it is given. */
export function createClient(origin: string) {
  const send = (method: string, path: string, body?: unknown, headers: Headers = {}) =>
    new Promise<Answer>((resolve, reject) => {
      const payload =
        body === undefined || typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body);
      const content = payload !== undefined &&
        !headers['transfer-encoding'] && { 'content-length': String(Buffer.byteLength(payload)) };
      const all = {
        accept: MEDIA_TYPE,
        ...(payload !== undefined && { 'content-type': MEDIA_TYPE }),
        ...content,
        ...headers,
      };
      const given = Object.fromEntries(
        Object.entries<string | undefined>(all).filter(([, value]) => value !== undefined),
      );
      const target = path.replace(/[^\x21-\x7e]+/gu, encodeURIComponent);
      const outgoing = request(origin, { method, path: target, headers: given, agent: false }, (incoming) => {
        const chunks: Buffer[] = [];
        incoming.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        incoming.on('end', () => {
          const text = Buffer.concat(chunks).toString();
          const {
            statusCode: status = 0,
            headers: { 'content-type': contentType = '' },
          } = incoming;
          noteResponse(origin, { method, url: target, status, contentType, text });
          const isJson = text !== '' && contentType.includes('json');
          resolve({
            status,
            headers: incoming.headers,
            text,
            body: isJson ? JSON.parse(text) : undefined,
          });
        });
      });
      outgoing.on('error', reject).end(payload);
    });

  const expecting = async (status: number, method: string, path: string, body?: unknown, headers?: Headers) => {
    const answer = await send(method, path, body, headers);
    if (answer.status !== status)
      throw new Error(`${method} ${path}: expected ${status}, got ${answer.status} ${answer.text}`);
    return answer.body;
  };

  const get = (path: string, headers?: Headers) => expecting(200, 'GET', path, undefined, headers);

  return {
    send,
    expecting,
    /** The document, or a failure unless the status is 200. */
    get,
    ids: async (path: string): Promise<string[]> => idsOf((await get(path)).data),
    /** The created resource. */
    create: async (type: string, attributes: object, linkage: object = {}, members: object = {}) =>
      (await expecting(201, 'POST', `/${type}`, resourceDocument({ type, ...members }, attributes, linkage))).data,
    /** The updated resource. */
    update: async (resource: Identifier, attributes: object, linkage: object = {}) =>
      (await expecting(200, 'PATCH', pathOf(resource), resourceDocument(identifier(resource), attributes, linkage)))
        .data,
    /** The answer to atomic operations. */
    perform: (operations: unknown, headers: Headers = {}, path = '/operations') =>
      send('POST', path, { 'atomic:operations': operations }, { 'content-type': ATOMIC, ...headers }),
    /** Every resource from following one pagination link to its end, in the collection's order. */
    async walk(path: string, direction: 'next' | 'prev' = 'next') {
      const resources: any[] = [];
      for (let link: string | null = path; link;) {
        const document = await get(link);
        resources[direction === 'next' ? 'push' : 'unshift'](...document.data);
        link = document.links[direction];
      }
      return resources;
    },
  };
}

export interface Identifier {
  type: string;
  id: string;
}

export const ref = (type: string, id: string | number): Identifier => ({ type, id: String(id) });
export const identifier = ({ type, id }: Identifier): Identifier => ({ type, id });
export const pathOf = ({ type, id }: Identifier) => `/${type}/${encodeURIComponent(id)}`;
export const idsOf = (resources: Identifier[]) => resources.map(({ id }) => id);
export const keysOf = (resources: Identifier[]) => resources.map(({ type, id }) => `${type}/${id}`).sort();

export function resourceDocument(identity: object, attributes: object = {}, linkage: object = {}) {
  const relationships = Object.fromEntries(Object.entries(linkage).map(([name, data]) => [name, { data }]));
  return { data: { ...identity, attributes, relationships } };
}

/** `422 invalid_value /data/attributes/name` for each error of an answer. */
export function problemsOf({ status, body }: Answer): string[] {
  if (!body?.errors) return [`${status} without errors`];
  return body.errors.map((error: any) => [error.status, error.code, ...Object.values(error.source ?? {})].join(' '));
}
