import { bodyProblem, problem } from '../document/error-catalogue.js';
import { isJapiError } from '../document/japi-error.js';
import type { Document } from '../document/types.js';
import { quote } from '../document/wording.js';
import { refuseCollectionParameters } from '../plan/plan-read.js';
import type { Selection } from '../plan/plan.js';
import { formatQueryString } from '../query/query-string.js';
import type { MethodName } from '../schema/options.js';
import { canonicalId } from '../schema/resource-id.js';
import type { Field, ResourceType, WriteAction } from '../schema/resource-type.js';
import { type Change, outOfScope, type Reader, type Stored, type Writer } from '../source/data-source.js';
import { type Call, readerFor } from './api.js';
import { resourceDocument, withAppMembers } from './documents.js';
import { Linker } from './linker.js';
import { notFound, referenceTo, sentType } from './lookup.js';
import { planOne } from './read.js';
import { checkPrecondition } from './resource-state.js';
import type { SentLinkage } from './target-finder.js';
import { type RelationshipBody, type ResourceBody, writableRelationship } from './validate-body.js';
import { checkReplaceable, LinkWriter } from './write-links.js';
import { RowWriter } from './write-rows.js';

interface Transaction {
  readonly writer: Writer;
  readonly reader: Reader;
  readonly rows: RowWriter;
  readonly links: LinkWriter;
}

export async function createResource(call: Call, body: ResourceBody): Promise<Document> {
  return only(await createResources(call, body.data.type, [body]));
}

/** Resources of one type, in as many queries as one takes. */
export async function createResources(
  call: Call,
  typeName: string,
  bodies: readonly ResourceBody[],
): Promise<Document[]> {
  const type = sentType(call.type, typeName, 'postOne');
  if (type !== call.type) await call.access.enter({ type }, 'postOne');
  const sent = bodies.map(({ data }) => ({
    id: data.id === undefined ? undefined : referenceTo(type, data.id).id,
    ...sentFields(type, 'create', data),
  }));
  const selection = await planOne(call);
  return inTransaction(call, type, async ({ reader, rows, links }) => {
    const keys = await links.keyChanges(sent.map(({ linkages }) => linkages));
    const newRows = sent.map(({ id, values }, index) => ({ id, sent: [...values, ...(keys[index] ?? [])] }));
    const stored = await rows.create(type, newRows, async (created, index) => {
      for (const linkage of sent[index]?.linkages.filter(isHeldElsewhere) ?? []) await links.add(created, linkage);
    });
    return answers(call, selection, stored, reader);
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
  const selection = await planOne(call);
  return inTransaction(call, type, async (transaction) => {
    const stored = await open(call, id, 'patchOne', transaction.writer);
    if (stored.type !== type) {
      throw bodyProblem('type_mismatch', ['data', 'type'], `The type of this resource is ${quote(stored.type.name)}.`);
    }
    await change(stored, values, linkages, transaction);
    return only(await answers(call, selection, [stored], transaction.reader));
  });
}

export async function deleteResource(call: Call, id: string): Promise<void> {
  refuseUnappliedQuery(call);
  await inTransaction(call, call.type, async ({ writer, rows }) =>
    rows.remove([await open(call, id, 'deleteOne', writer)]),
  );
}

export async function writeRelationship(
  call: Call,
  method: 'patchRelationship' | 'postRelationship' | 'deleteRelationship',
  id: string,
  name: string,
  { data }: RelationshipBody,
): Promise<void> {
  refuseUnappliedQuery(call);
  const sent = { field: await writableRelationship(call.type, name, call.access), data, path: ['data'] };
  if (method === 'patchRelationship') checkReplaceable(sent);
  else if (!sent.field.many) throw new Error(`${method} takes a to-many, and "${name}" is a to-one.`);
  await inTransaction(call, call.type, async (transaction) => {
    const { writer, rows, links } = transaction;
    const stored = await open(call, id, method, writer);
    if (stored.type !== call.type) await writableRelationship(stored.type, name, call.access);
    if (method === 'postRelationship') await rows.update(stored, [], () => links.add(stored, sent));
    else if (method === 'deleteRelationship') await rows.update(stored, [], () => links.remove(stored, sent));
    else await change(stored, [], [sent], transaction);
    await rows.checkStillVisible(stored.type, [stored]);
  });
}

/** A filter would not narrow the write. A custom route, which has no `conditions`, may have used it to find the row. */
function refuseUnappliedQuery(call: Call): void {
  if (call.conditions) refuseCollectionParameters(call);
}

async function inTransaction<Result>(
  call: Call,
  type: ResourceType,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const source = call.api.sourceOf(type);
  const hidden = await call.access.hiddenIn(type);
  try {
    return await source.transaction(() => {
      const writer = source.writer(call.access);
      const rows = new RowWriter(call, writer);
      const reader = readerFor(call, writer);
      return work({ writer, reader, rows, links: new LinkWriter(call, { writer, reader }, rows) });
    });
  } catch (error) {
    const field =
      isJapiError(error) && typeof error.meta?.field === 'string' ? type.declared.get(error.meta.field) : undefined;
    if (!field || !hidden.has(field.property.name)) throw error;
    throw problem('forbidden', 'This write fails on a field that you cannot set.', { cause: error });
  }
}

/** Locks the row, so that nothing changes between the check of `If-Match` and the write. */
async function open(call: Call, id: string, method: MethodName, writer: Writer): Promise<Stored> {
  const { type, access, conditions } = call;
  const reference = referenceTo(type, id);
  const [stored] = await writer.lock(type, [reference.id]);
  if (stored?.id !== reference.id) throw notFound({ type, id });
  if (stored.type !== type) await access.enter(stored, method);
  if (conditions?.ifMatch) {
    await checkPrecondition(call, conditions.ifMatch, stored, readerFor(call, writer));
    conditions.ifMatch = undefined;
  }
  return stored;
}

async function change(
  stored: Stored,
  values: readonly Change[],
  linkages: readonly SentLinkage[],
  { rows, links }: Transaction,
): Promise<void> {
  const keys = only(await links.keyChanges([linkages], stored));
  await rows.update(stored, [...values, ...keys], async () => {
    for (const sent of linkages.filter(isHeldElsewhere)) await links.replace(stored, sent);
  });
}

/** Read before the commit, so that an answer which cannot be given leaves nothing written. */
async function answers(
  call: Call,
  selection: Selection,
  stored: readonly Stored[],
  reader: Reader,
): Promise<Document[]> {
  const rows = await reader.rows({ selection, condition: { kind: 'ids', ids: stored.map(({ id }) => id) } });
  const byId = new Map(rows.map((row) => [row.id, row]));
  const linker = new Linker(call);
  const search = formatQueryString(call.url?.pairs ?? []);
  const documents: Document[] = [];
  for (const each of stored) {
    // The database may spell a key otherwise than it was given, as it pads a `char` column.
    const row = stored.length === 1 ? rows[0] : byId.get(each.id);
    if (!row) throw outOfScope(each.type);
    // The request's own URL may be the collection's, or a route that cannot be fetched.
    const document = await resourceDocument({ ...call, url: undefined }, selection, row, reader);
    const self = linker.resource(each);
    if (self !== undefined) document.links = { self: self + search, ...document.links };
    documents.push(withAppMembers(call, document));
  }
  return documents;
}

function only<Item>([item]: readonly Item[]): Item {
  if (item === undefined) throw new Error('A write of one resource gave no result.');
  return item;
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
    if (sent && field.across && field.many)
      throw new Error(`"${key}" leads to another source, and cannot be written from this side.`);
    return sent ? [{ field, data: sent.data, path: ['data', 'relationships', field.name, 'data'] }] : [];
  });
  return { values, linkages };
}

function isHeldElsewhere({ field }: SentLinkage): boolean {
  return !field.property.holdsKey;
}
