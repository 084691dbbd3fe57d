import type { Links, Meta } from '../types.js';
import type { ExtraMembers } from './definitions.js';

/** What holds for every document of a serializer. */
export interface SerializerOptions {
  /** Turns on resource and relationship links, and goes before every link that starts with `/`. May be `''`. */
  readonly baseUrl?: string;
  /** The URI of each supported extension, by its namespace. */
  readonly extensions?: Readonly<Record<string, string>>;
  /** The URIs of the profiles that documents follow. */
  readonly profiles?: readonly string[];
  /** The `meta` of the `jsonapi` object. */
  readonly jsonapiMeta?: Meta;
}

/** Where a page lies in its collection. The form decides the spelling of the links. */
export type Pagination =
  | { readonly number: number; readonly size: number; readonly total?: number; readonly hasNext?: boolean }
  | { readonly offset: number; readonly limit: number; readonly total?: number; readonly hasNext?: boolean }
  | {
      readonly size: number;
      /** The cursors for the `prev` and `next` links. Leave one out at an end of the collection. */
      readonly cursors: { readonly before?: string; readonly after?: string };
    };

/** The top level of one document. */
export interface DocumentOptions {
  /** The request's URL with its query string, for the `self` and pagination links. */
  readonly url?: string;
  readonly links?: Links;
  readonly meta?: Meta;
  readonly members?: ExtraMembers;
  /** The URIs of the extensions to apply; members of the others are left out. Default: all supported. */
  readonly ext?: readonly string[];
  /** Replaces the serializer's `profiles`. */
  readonly profile?: readonly string[];
}

/** The options of a document with primary data. A parsed query may be spread into them. */
export interface SerializeOptions<Context = undefined> extends DocumentOptions {
  /** Dotted paths, or a depth to which every relationship is followed. */
  readonly include?: readonly string[] | number;
  /** Sparse fieldsets, by type. */
  readonly fields?: Readonly<Record<string, readonly string[]>>;
  /** Needs `url`. */
  readonly pagination?: Pagination;
  /** Handed to every function in the definitions. */
  readonly context?: Context;
}
