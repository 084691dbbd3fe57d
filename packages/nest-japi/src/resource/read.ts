import { problem } from '../document/error-catalogue.js';
import { dataDocument } from '../document/top-level.js';
import type { AnyResource, Document, Links } from '../document/types.js';
import { queryableFields, reach } from '../plan/permissions.js';
import { planCollection, planLinkage, planResources, refuseCollectionParameters } from '../plan/plan-read.js';
import {
  allOf,
  type CollectionPlan,
  type Condition,
  identifiersOf,
  type Reference,
  type Selection,
} from '../plan/plan.js';
import type { Planning } from '../plan/planning.js';
import { compute } from '../schema/options.js';
import type { Reader, Row } from '../source/data-source.js';
import { type Call, planningFor } from './api.js';
import { assemble, identifierOf } from './assemble.js';
import { type Fetched, IncludeFetcher, inOrderOf } from './fetch-includes.js';
import { fetchPage, type PageMembers } from './fetch-page.js';
import { Linker } from './linker.js';
import { notFound, referenceTo, relationshipNamed } from './lookup.js';
import { stateOf } from './resource-state.js';
import { settle } from './settle.js';

/** What the primary data are. */
interface Form {
  readonly many: boolean;
  readonly identifiers?: boolean;
  readonly links?: Links;
}

export async function readCollection(call: Call): Promise<Document> {
  const plan = await planned(call, (planning) => planCollection(planResources(call.type, planning), planning));
  return pageDocument(call, plan, readerFor(call), { many: true });
}

export async function readResource(call: Call, id: string): Promise<Document> {
  const selection = await planOne(call);
  const reader = readerFor(call);
  return resourceDocument(call, selection, await findRow(reader, selection, referenceTo(call.type, id)), reader);
}

/** Answers a related URL, or with `identifiers` a relationship URL. */
export async function readRelated(call: Call, id: string, name: string, identifiers: boolean): Promise<Document> {
  const parent = referenceTo(call.type, id);
  const { relationship, selection, plan } = await planned(call, (planning) => {
    const relationship = relationshipNamed(call.type, name, queryableFields(call.type, planning.permissions));
    const { many, target } = relationship;
    reach(target, planning.permissions);
    if (!many) refuseCollectionParameters(planning);
    const selection = identifiers ? planLinkage(call.type, relationship, planning) : planResources(target, planning);
    return { relationship, selection, plan: many ? planCollection(selection, planning) : undefined };
  });

  const reader = readerFor(call);
  await findRow(reader, identifiersOf(call.type), parent);
  const linker = new Linker(call);
  const related = identifiers ? linker.relationship(linker.location(parent), relationship)?.related : undefined;
  const form = { many: relationship.many, identifiers, links: related ? { related } : undefined };
  const condition: Condition = { kind: 'memberOf', relationship, parent };
  if (plan) return pageDocument(call, { ...plan, condition: allOf(condition, plan.condition) }, reader, form);
  return rowsDocument(call, selection, await reader.rows({ selection, condition, limit: 1 }), reader, form);
}

/** Reads the entities' rows again, so that what the caller cannot see stays out however the app came by it. */
export async function readEntities(call: Call, entities: readonly object[], many: boolean): Promise<Document> {
  const selection = await planned(call, (planning) => planResources(call.type, planning));
  const source = call.api.sourceOf(call.type);
  const reader = readerFor(call);
  const ids = [...new Set(entities.map((entity) => source.idOf(call.type, entity)))];
  const rows = ids.length > 0 ? inOrderOf(ids, await reader.rows({ selection, condition: { kind: 'ids', ids } })) : [];
  if (!many && ids[0] !== undefined && rows.length === 0)
    throw problem('resource_not_found', 'There is no such resource.');
  return rowsDocument(call, selection, rows, reader, { many });
}

export function planOne(call: Call): Promise<Selection> {
  return planned(call, (planning) => {
    refuseCollectionParameters(planning);
    return planResources(call.type, planning);
  });
}

/** The document of one resource, whose state it keeps for the `ETag`. */
export async function resourceDocument(call: Call, selection: Selection, row: Row, reader: Reader): Promise<Document> {
  const fetched = await new IncludeFetcher(reader, call.api.settings.limits).fetch(selection, [row]);
  if (call.conditions) call.conditions.state = stateOf(fetched, call.access.fieldsOf(row.type));
  return buildDocument(call, fetched, { many: false }, new Linker(call));
}

function planned<Plan>(call: Call, plan: (planning: Planning) => Plan): Promise<Plan> {
  return settle(() => plan(planningFor(call)));
}

async function rowsDocument(
  call: Call,
  selection: Selection,
  rows: readonly Row[],
  reader: Reader,
  form: Form,
): Promise<Document> {
  const fetched = await new IncludeFetcher(reader, call.api.settings.limits).fetch(selection, rows);
  return buildDocument(call, fetched, form, new Linker(call));
}

async function pageDocument(call: Call, plan: CollectionPlan, reader: Reader, form: Form): Promise<Document> {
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

  const context = { request: call.access.request };
  const { options } = call.type;
  const self = linker.self();
  const meta = { ...compute(call.api.settings.meta, context), ...compute(options.meta, context), ...page?.meta };
  const includes = form.identifiers
    ? selection.shapes.size > 0
    : selection.edges.some(({ purpose }) => purpose === 'include');
  const links = { ...(self && { self }), ...form.links, ...page?.links, ...compute(options.links, context) };
  return dataDocument(
    { profile: page?.profile ? [page.profile] : undefined, links, meta },
    form.many ? primary : (primary[0] ?? null),
    includes || call.query.include ? resources : undefined,
  );
}

async function findRow(reader: Reader, selection: Selection, reference: Reference): Promise<Row> {
  const ids = [reference.id];
  const [row] = inOrderOf(ids, await reader.rows({ selection, condition: { kind: 'ids', ids } }));
  if (!row) throw notFound(reference);
  return row;
}

function readerFor({ api, type, access }: Call): Reader {
  return api.sourceOf(type).reader(access);
}
