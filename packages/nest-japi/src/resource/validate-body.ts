import { type BodyPath, bodyProblem, problem } from '../document/error-catalogue.js';
import { type JapiError, throwIfAny } from '../document/japi-error.js';
import { isObject } from '../document/json.js';
import {
  holdsOnlyLinksOrMeta,
  readLinkageDocument,
  readResourceDocument,
  type SentResource,
} from '../document/request-document.js';
import type { Linkage, Meta } from '../document/types.js';
import { hint, quote } from '../document/wording.js';
import { columnFaults } from '../schema/column-faults.js';
import { canonicalId, parseId } from '../schema/resource-id.js';
import {
  type AttributeField,
  type Field,
  type FieldSet,
  namesOf,
  type RelationshipField,
  type ResourceType,
  type WriteAction,
} from '../schema/resource-type.js';
import { memberOf, validateJson, type ValidationIssue } from '../schema/validator.js';
import type { Access } from './access.js';
import { relationshipNamed, sentType } from './lookup.js';

/** A create or update request after validation. Fields go by their keys, and values are what their validators gave. */
export interface ResourceBody {
  data: {
    type: string;
    id?: string;
    lid?: string;
    attributes?: Record<string, unknown>;
    relationships?: Record<string, { data: Linkage } | undefined>;
    meta?: Meta;
  };
  meta?: Meta;
}

/** A request to a relationship URL. */
export interface RelationshipBody {
  data: Linkage;
}

// Enough to mend a form, and few enough that a huge bad body does not make a huger answer.
const MOST_ERRORS = 100;

/** The validated body, and the keys of the fields in it that the client sent and no default gave. */
export async function validateResourceBody(
  access: Access,
  action: WriteAction,
  document: unknown,
): Promise<{ body: ResourceBody; sentFields: Set<string> }> {
  const sent = readResourceDocument(document);
  const method = action === 'create' ? 'postOne' : 'patchOne';
  const type = sentType(access.route, sent.type, method);
  if (type !== access.route) await access.enter({ type, id: sent.id }, method);
  checkIdPresence(type, action, sent);

  const hidden = await access.hiddenIn(type);
  const writable = type.writable[action].without(hidden);
  const errors: JapiError[] = action === 'create' ? await clientIdErrors(type, sent) : [];
  const attributes: Record<string, unknown> = {};
  const relationships: Record<string, { data: Linkage }> = {};
  for (const field of type.writable[action].attributes) {
    // A hidden field still gets its default.
    const value = writable.get(field.key)
      ? await validateAttribute(field, action, sent, errors)
      : await validateAttribute(field, action, { type: sent.type }, []);
    if (value !== undefined) attributes[field.key] = value;
  }
  for (const field of writable.relationships) {
    const data = sent.relationships?.get(field.name);
    const path = ['data', 'relationships', field.name];
    if (data === undefined && field.required && action === 'create') errors.push(missing(field, sent));
    if (data !== undefined) errors.push(...linkageErrors(field, data, path));
    if (data !== undefined) relationships[field.key] = { data };
  }
  throwIfAny([...errors, ...unknownFields(sent, writable, type.fields.without(hidden))].slice(0, MOST_ERRORS));

  const meta = memberOf(document, 'meta');
  const { id, lid } = sent;
  const isSent = ({ name }: Field): boolean =>
    sent.attributes?.has(name) === true || sent.relationships?.has(name) === true;
  return {
    body: {
      data: { type: type.name, id, lid, attributes, relationships, meta: sent.meta },
      meta: isObject(meta) ? meta : undefined,
    },
    sentFields: new Set(writable.all.filter(isSent).map(({ key }) => key)),
  };
}

export function validateRelationshipBody(field: RelationshipField, document: unknown): RelationshipBody {
  const data = readLinkageDocument(document);
  throwIfAny(linkageErrors(field, data, ['data']));
  return { data };
}

/** The relationship behind a write to a relationship URL. */
export async function writableRelationship(
  type: ResourceType,
  name: string,
  access: Access,
): Promise<RelationshipField> {
  const { key } = relationshipNamed(type, name, type.fields.without(await access.hiddenIn(type)));
  const field = type.writable.update.relationship(key);
  if (field) return field;
  throw problem('write_disabled', `The relationship ${quote(name)} of ${type.name} is read-only.`);
}

function checkIdPresence(type: ResourceType, action: WriteAction, { id }: SentResource): void {
  if (action === 'update' && id === undefined) throw bodyProblem('invalid_document', ['data'], '"id" is required.');
  if (action === 'create' && id !== undefined && !type.options.clientIds) {
    throw bodyProblem(
      'client_id_forbidden',
      ['data', 'id'],
      `The server chooses the ids of ${type.name}. Leave "id" out.`,
    );
  }
}

async function clientIdErrors(type: ResourceType, { id }: SentResource): Promise<JapiError[]> {
  if (id === undefined) return [];
  const invalid = (message: string): JapiError =>
    bodyProblem('invalid_value', ['data', 'id'], `"id": ${message}.`, 'id');
  const values = parseId(type, id);
  // No URL could name the other three.
  if (!values || canonicalId(type, id) === undefined || /^\.{0,2}$/.test(id)) {
    return [invalid(`${quote(id)} cannot be an id of ${type.name}`)];
  }
  const faults = type.model.key.flatMap((part, index) => columnFaults(values[index], part));
  const isChecked = !type.idValidator || type.model.key[0]?.type.kind === 'custom';
  const result = isChecked ? undefined : await validateJson(type.idValidator, id, true);
  return (result?.success === false ? result.error.issues : faults).map(({ message }) => invalid(message));
}

/** The value to write, or `undefined` for none. */
async function validateAttribute(
  field: AttributeField,
  action: WriteAction,
  sent: SentResource,
  errors: JapiError[],
): Promise<unknown> {
  const { name, options, property } = field;
  const json = sent.attributes?.get(name);
  // Skipping the validator is what keeps its default from overwriting a stored value.
  if (!options.validate || (json === undefined && action === 'update')) return undefined;
  const result = await validateJson(options.validate, json, ['decimal', 'bigint'].includes(property.type.kind));
  const issues = result.success ? columnFaults(result.data, property) : result.error.issues;
  if (json === undefined && issues.length > 0) errors.push(missing(field, sent));
  else errors.push(...issues.slice(0, MOST_ERRORS).map((issue) => invalidValue(name, json, issue)));
  return result.success ? result.data : undefined;
}

function invalidValue(name: string, json: unknown, { path, message }: ValidationIssue): JapiError {
  const steps = path.map(String);
  const existing: string[] = [];
  let value = json;
  for (const step of steps) {
    value = memberOf(value, step);
    if (value === undefined) break;
    existing.push(step);
  }
  const detail = `${quote([name, ...steps].join('.'))}: ${message.replace(/\.$/, '')}.`;
  return bodyProblem('invalid_value', ['data', 'attributes', name, ...existing], detail, name);
}

function linkageErrors({ name, many, nullable }: RelationshipField, data: Linkage, path: BodyPath): JapiError[] {
  if (many !== Array.isArray(data)) {
    const form = many
      ? 'a to-many, so its data must be an array'
      : 'a to-one, so its data must be one identifier or null';
    throw bodyProblem('invalid_document', path, `${quote(name)} is ${form}.`, name);
  }
  return data === null && !nullable
    ? [bodyProblem('invalid_value', path, `${quote(name)} must not be null.`, name)]
    : [];
}

function missing({ kind, name }: Field, sent: SentResource): JapiError {
  const member = kind === 'attribute' ? 'attributes' : 'relationships';
  return bodyProblem('missing_field', sent[member] ? ['data', member] : ['data'], `${quote(name)} is required.`, name);
}

/** Clients echo what they fetched, so a field that they can read but not write is ignored. */
function unknownFields(sent: SentResource, writable: FieldSet, readable: FieldSet): JapiError[] {
  const strays = (kind: Field['kind'], member: 'attributes' | 'relationships'): JapiError[] => {
    const errors: JapiError[] = [];
    for (const [name, value] of sent[member] ?? []) {
      const field = [writable.get(name), readable.get(name)].find((each) => each?.name === name);
      if (field?.kind === kind || (field && kind === 'attribute' && holdsOnlyLinksOrMeta(value))) continue;
      const detail = field
        ? `${quote(name)} belongs in "${field.kind}s".`
        : `${sent.type} has no ${kind} ${quote(name)}. ${hint(name, namesOf(writable[member]))}`;
      if (errors.push(bodyProblem('unknown_field', ['data', member, name], detail, name)) === MOST_ERRORS) break;
    }
    return errors;
  };
  return [...strays('attribute', 'attributes'), ...strays('relationship', 'relationships')];
}
