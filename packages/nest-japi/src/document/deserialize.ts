import { type LinksAndMeta, notesOf, type PlainRecord, RecordGraph, type TopLevel } from './record-graph.js';
import type { Links, Meta } from './types.js';

export type { PlainRecord, TopLevel };

/** What a document's primary data becomes, as far as the document's type tells. */
export type Deserialized<Source> = 0 extends 1 & Source
  ? PlainRecord | PlainRecord[] | null
  : Source extends { data: infer Data }
    ? RecordsFor<Data>
    : PlainRecord | PlainRecord[] | null;

type RecordsFor<Data> = unknown extends Data
  ? PlainRecord | PlainRecord[] | null
  : Data extends readonly unknown[]
    ? PlainRecord[]
    : Data extends object
      ? PlainRecord
      : null;

/**
 * The primary data as plain objects, `{ type, id, ...attributes, ...relationships }`, one for each resource, so that
 * cycles are real cycles. A resource that is linked but absent is `{ type, id }`. A meta-only document gives null.
 *
 * @throws TypeError for an errors document, or one whose resources cannot be read.
 */
export function deserialize<Source>(document: Source): Deserialized<Source> {
  return new RecordGraph().merge(document) as Deserialized<Source>;
}

/** The links of a record or of one of its relationships. For a list of primary data, those of its document. */
export function linksOf(record: object | null | undefined, relationship?: string): Links | undefined {
  return notesAt(record, relationship)?.links;
}

/** The meta of a record or of one of its relationships. For a list of primary data, that of its document. */
export function metaOf(record: object | null | undefined, relationship?: string): Meta | undefined {
  return notesAt(record, relationship)?.meta;
}

/** The `links`, `meta` and `jsonapi` of the document whose primary data this record or list is. */
export function documentOf(primary: object | null | undefined): TopLevel | undefined {
  return notesOf(primary)?.document;
}

function notesAt(record: unknown, relationship: string | undefined): LinksAndMeta | undefined {
  return relationship === undefined ? notesOf(record) : notesOf(record)?.relationships?.get(relationship);
}
