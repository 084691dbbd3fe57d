import { dataDocument } from '../document/top-level.js';
import type { AnyResource, Document, Links } from '../document/types.js';
import type { CollectionPlan, Selection } from '../plan/plan.js';
import { compute } from '../schema/options.js';
import type { Reader, Row } from '../source/data-source.js';
import type { Call } from './api.js';
import { assemble, identifierOf } from './assemble.js';
import { type Fetched, IncludeFetcher } from './fetch-includes.js';
import { fetchPage, type PageMembers } from './fetch-page.js';
import { Linker } from './linker.js';
import { stateOf } from './resource-state.js';

/** What the primary data are. */
interface Form {
  readonly many: boolean;
  readonly identifiers?: boolean;
  readonly links?: Links;
}

/** The document of one resource, whose state it keeps for the `ETag`. */
export async function resourceDocument(call: Call, selection: Selection, row: Row, reader: Reader): Promise<Document> {
  const fetched = await new IncludeFetcher(reader, call.api.settings.limits).fetch(selection, [row]);
  if (call.conditions) call.conditions.state = stateOf(fetched, call.access.fieldsOf(row.type));
  return buildDocument(call, fetched, { many: false }, new Linker(call));
}

export async function rowsDocument(
  call: Call,
  selection: Selection,
  rows: readonly Row[],
  reader: Reader,
  form: Form,
): Promise<Document> {
  const fetched = await new IncludeFetcher(reader, call.api.settings.limits).fetch(selection, rows);
  return buildDocument(call, fetched, form, new Linker(call));
}

export async function pageDocument(call: Call, plan: CollectionPlan, reader: Reader, form: Form): Promise<Document> {
  const linker = new Linker(call);
  const page = await fetchPage(plan, reader);
  const fetcher = new IncludeFetcher(reader, call.api.settings.limits);
  const [fetched, members] = await Promise.all([fetcher.fetch(plan.selection, page.rows), page.describe(linker)]);
  return buildDocument(call, fetched, form, linker, members);
}

function buildDocument(call: Call, fetched: Fetched, form: Form, linker: Linker, page?: PageMembers): Document {
  const { selection, rows } = fetched;
  const resources = assemble(fetched, linker);
  const primary: AnyResource[] = form.identifiers ? rows.map(identifierOf) : resources.splice(0, rows.length);
  for (const [index, resource] of page?.cursors ? primary.entries() : []) {
    resource.meta = { ...resource.meta, page: { cursor: page?.cursors?.[index] } };
  }

  const self = linker.self();
  const includes = form.identifiers
    ? selection.shapes.size > 0
    : selection.edges.some(({ purpose }) => purpose === 'include');
  const links = { ...(self && { self }), ...form.links, ...page?.links };
  return dataDocument(
    { profile: page?.profile ? [page.profile] : undefined, links, meta: page?.meta },
    form.many ? primary : (primary[0] ?? null),
    includes || call.query.include ? resources : undefined,
  );
}

/** Adds the app's own top-level members. They may depend on the request, so they are never cached. */
export function withAppMembers({ api, type, access }: Call, document: Document): Document {
  const { meta, links } = type.options;
  if (!(api.settings.meta ?? meta ?? links)) return document;
  const context = { request: access.request };
  const members = {
    profile: document.jsonapi.profile,
    links: { ...document.links, ...compute(links, context) },
    meta: { ...compute(api.settings.meta, context), ...compute(meta, context), ...document.meta },
  };
  return dataDocument(members, document.data, document.included);
}
