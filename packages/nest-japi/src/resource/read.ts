import { problem } from '../document/error-catalogue.js';
import type { Document } from '../document/types.js';
import { queryableFields, reach } from '../plan/permissions.js';
import { planCollection, planLinkage, planResources, refuseCollectionParameters } from '../plan/plan-read.js';
import { allOf, type Condition, identifiersOf, type Reference, type Selection } from '../plan/plan.js';
import type { Planning } from '../plan/planning.js';
import { familyOf, type ResourceType } from '../schema/resource-type.js';
import type { Reader, Row } from '../source/data-source.js';
import { type Call, planningFor, readerFor } from './api.js';
import { pageDocument, resourceDocument, rowsDocument, withAppMembers } from './documents.js';
import { inOrderOf } from './fetch-includes.js';
import { Linker } from './linker.js';
import { notFound, referenceTo, relationshipNamed } from './lookup.js';
import { settle } from './settle.js';

export async function readCollection(call: Call): Promise<Document> {
  const plan = await planned(call, (planning) => planCollection(planResources(call.type, planning), planning));
  return answer(call, plan, (reader) => pageDocument(call, plan, reader, { many: true }));
}

export async function readResource(call: Call, id: string): Promise<Document> {
  const selection = await planOne(call);
  const reference = referenceTo(call.type, id);
  return answer(call, [selection, reference], async (reader) =>
    resourceDocument(call, selection, await findRow(reader, selection, reference), reader),
  );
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

  const linker = new Linker(call);
  const related = identifiers ? linker.relationship(linker.location(parent), relationship)?.related : undefined;
  const form = { many: relationship.many, identifiers, links: related ? { related } : undefined };
  const condition: Condition = { kind: 'memberOf', relationship, parent };
  return answer(call, [plan ?? selection, condition, form], async (reader) => {
    await findRow(reader, identifiersOf(call.type), parent);
    if (plan) return pageDocument(call, { ...plan, condition: allOf(condition, plan.condition) }, reader, form);
    return rowsDocument(call, selection, await reader.rows({ selection, condition, limit: 1 }), reader, form);
  });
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
  return withAppMembers(call, await rowsDocument(call, selection, rows, reader, { many }));
}

export function planOne(call: Call): Promise<Selection> {
  return planned(call, (planning) => {
    refuseCollectionParameters(planning);
    return planResources(call.type, planning);
  });
}

function planned<Plan>(call: Call, plan: (planning: Planning) => Plan): Promise<Plan> {
  return settle(() => plan(planningFor(call)));
}

/** Every read of a route ends here, after its guards and its planning, so a cache can skip neither. */
async function answer(call: Call, plan: unknown, load: (reader: Reader) => Promise<Document>): Promise<Document> {
  const { api, type, access, conditions } = call;
  const reader = readerFor(call);
  if (!api.cache || !type.options.cache) return withAppMembers(call, await load(reader));
  const { lifetimeSeconds = 60 } = type.options.cache === true ? {} : type.options.cache;
  const fields = await settle(() => familyOf(type).map((member) => access.fieldsOf(member).all.map(({ key }) => key)));
  const read = {
    ...{ reader, lifetimeSeconds, plan: [type, plan, fields, call.url, !call.query.include, !conditions] },
    pathOf: (each: ResourceType) => api.pathOf(each, access.request),
  };
  const { document, state } = await api.cache.remember(read, async () => ({
    document: await load(reader),
    state: conditions?.state,
  }));
  if (conditions && state !== undefined) conditions.state = state;
  return withAppMembers(call, document);
}

async function findRow(reader: Reader, selection: Selection, reference: Reference): Promise<Row> {
  const ids = [reference.id];
  const [row] = inOrderOf(ids, await reader.rows({ selection, condition: { kind: 'ids', ids } }));
  if (!row) throw notFound(reference);
  return row;
}
