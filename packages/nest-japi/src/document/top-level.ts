import {
  type AnyResource,
  type Document,
  JSON_API_VERSION,
  type JsonApiObject,
  type Links,
  type Meta,
} from './types.js';

/** What any document may have beside its data or errors. */
export interface Head {
  readonly ext?: readonly string[];
  readonly profile?: readonly string[];
  readonly jsonapiMeta?: Meta;
  readonly links?: Links;
  readonly meta?: Meta;
}

export function documentHead({ ext, profile, jsonapiMeta, links, meta }: Head): Omit<Document, 'data' | 'included'> {
  const jsonapi: JsonApiObject = { version: JSON_API_VERSION };
  if (ext?.length) jsonapi.ext = [...ext];
  if (profile?.length) jsonapi.profile = [...profile];
  if (jsonapiMeta) jsonapi.meta = { ...jsonapiMeta };
  const head: Omit<Document, 'data' | 'included'> = { jsonapi };
  if (links) head.links = links;
  if (meta && Object.keys(meta).length > 0) head.meta = meta;
  return head;
}

export function dataDocument<Data>(head: Head, data: Data, included?: AnyResource[]): Document<Data> {
  const document = documentHead(head) as Document<Data>;
  document.data = data;
  if (included) document.included = included;
  return document;
}
