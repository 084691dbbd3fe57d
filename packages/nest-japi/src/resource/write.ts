import { bodyProblem, problem } from '../document/error-catalogue.js';
import type { Document } from '../document/types.js';
import { quote } from '../document/wording.js';
import type { Selection } from '../plan/plan.js';
import type { MethodName } from '../schema/options.js';
import { canonicalId } from '../schema/resource-id.js';
import type { Field, ResourceType, WriteAction } from '../schema/resource-type.js';
import type { Change, Stored, Writer } from '../source/data-source.js';
import type { Call } from './api.js';
import { Linker } from './linker.js';
import { checkSubtypeAllows, notFound, referenceTo, sentType } from './lookup.js';
import { formatQueryString } from '../query/query-string.js';
import { planOne, rowsDocument } from './read.js';
import { type RelationshipBody, type ResourceBody, writableRelationship } from './validate-body.js';
import { checkReplaceable, LinkWriter, type SentLinkage } from './write-links.js';

export async function createResource(call: Call, { data }: ResourceBody): Promise<Document> {
  const type = sentType(call.type, data.type, 'postOne');
  const id = data.id === undefined ? undefined : referenceTo(type, data.id).id;
  const { values, linkages } = sentFields(type, 'create', data);
  const selection = planOne(call);
  return inTransaction(call, async (writer, links) => {
    const stored = await writer.create(type, id, [...values, ...(await links.keyChanges(linkages))]);
    for (const sent of linkages.filter(isHeldElsewhere)) await links.add(stored, sent);
    return answer(call, selection, stored, writer);
  });
}

export async function updateResource(call: Call, id: string, { data }: ResourceBody): Promise<Document> {
  const type = sentType(call.type, data.type, 'patchOne');
  if (data.id !== undefined && (canonicalId(type, data.id) ?? data.id) !== (canonicalId(type, id) ?? id)) {
    throw bodyProblem(
      'id_mismatch',
      ['data', 'id'],
      `The id must be ${quote(id)}, as in the URL, not ${quote(data.id)}.`,
    );
  }
  const { values, linkages } = sentFields(type, 'update', data);
  const selection = planOne(call);
  return inTransaction(call, async (writer, links) => {
    const stored = await open(call, id, 'patchOne', writer);
    if (stored.type !== type) {
      throw bodyProblem('type_mismatch', ['data', 'type'], `The type of this resource is ${quote(stored.type.name)}.`);
    }
    await change(stored, values, linkages, writer, links);
    return answer(call, selection, stored, writer);
  });
}

export async function deleteResource(call: Call, id: string): Promise<void> {
  await inTransaction(call, async (writer) => writer.remove(await open(call, id, 'deleteOne', writer)));
}

export async function writeRelationship(
  call: Call,
  method: 'patchRelationship' | 'postRelationship' | 'deleteRelationship',
  id: string,
  name: string,
  { data }: RelationshipBody,
): Promise<void> {
  const sent = { field: writableRelationship(call.type, name), data, path: ['data'] };
  if (method === 'patchRelationship') checkReplaceable(sent);
  else if (!sent.field.many) throw new Error(`${method} takes a to-many, and "${name}" is a to-one.`);
  await inTransaction(call, async (writer, links) => {
    const stored = await open(call, id, method, writer);
    if (stored.type !== call.type) writableRelationship(stored.type, name);
    if (method === 'postRelationship') await links.add(stored, sent);
    else if (method === 'deleteRelationship') await links.remove(stored, sent);
    else await change(stored, [], [sent], writer, links);
  });
}

function inTransaction<Result>(
  { api, type }: Call,
  work: (writer: Writer, links: LinkWriter) => Promise<Result>,
): Promise<Result> {
  return api.sourceOf(type).transaction((writer) => work(writer, new LinkWriter(writer, api.settings.limits)));
}

async function open({ type }: Call, id: string, method: MethodName, writer: Writer): Promise<Stored> {
  const stored = await writer.open(referenceTo(type, id));
  if (!stored) throw notFound({ type, id });
  checkSubtypeAllows(stored.type, type, method);
  return stored;
}

async function change(
  stored: Stored,
  values: readonly Change[],
  linkages: readonly SentLinkage[],
  writer: Writer,
  links: LinkWriter,
): Promise<void> {
  await writer.update(stored, [...values, ...(await links.keyChanges(linkages, stored))]);
  for (const sent of linkages.filter(isHeldElsewhere)) await links.replace(stored, sent);
}

/** Read before the commit, so that an answer which cannot be given leaves nothing written. */
async function answer(call: Call, selection: Selection, stored: Stored, writer: Writer): Promise<Document> {
  const rows = await writer.rows({ selection, condition: { kind: 'ids', ids: [stored.id] } });
  if (rows.length === 0) {
    throw problem('out_of_scope', `With these values the resource would be hidden from you. Nothing was written.`);
  }
  // The request's own URL may be the collection's, or a route that cannot be fetched.
  const document = await rowsDocument({ ...call, url: undefined }, selection, rows, writer, { many: false });
  const self = new Linker(call).resource(stored);
  if (self !== undefined) document.links = { self: self + formatQueryString(call.url?.pairs ?? []), ...document.links };
  return document;
}

/** An override may add any declared field to a body, including one that clients cannot write. */
function sentFields(
  type: ResourceType,
  action: WriteAction,
  { attributes = {}, relationships = {} }: ResourceBody['data'],
): { values: Change[]; linkages: SentLinkage[] } {
  const declared = <Kind extends Field['kind']>(key: string, kind: Kind): Field & { kind: Kind } => {
    const field = type.writable[action].get(key) ?? type.declared.get(key);
    if (field?.kind !== kind) throw new Error(`No schema of ${type.className} declares the ${kind} "${key}".`);
    return field as Field & { kind: Kind };
  };
  const values = Object.entries(attributes).flatMap(([key, value]) => {
    const field = declared(key, 'attribute');
    return value === undefined ? [] : [{ field, value, path: ['data', 'attributes', field.name] }];
  });
  const linkages = Object.entries(relationships).flatMap(([key, sent]) => {
    const field = declared(key, 'relationship');
    return sent ? [{ field, data: sent.data, path: ['data', 'relationships', field.name, 'data'] }] : [];
  });
  return { values, linkages };
}

function isHeldElsewhere({ field }: SentLinkage): boolean {
  return !field.property.holdsKey;
}
