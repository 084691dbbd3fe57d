import { type BodyPath, bodyProblem } from './error-catalogue.js';
import { JapiError } from './japi-error.js';
import { isList, isObject, type JsonObject } from './json.js';
import { limitExceeded, type Limits } from './limits.js';
import { quote } from './wording.js';

export const ATOMIC_EXTENSION = 'https://jsonapi.org/ext/atomic';
export const OPERATIONS = 'atomic:operations';
export const RESULTS = 'atomic:results';

/** An operation object whose own structure is sound. Its `data` is checked as the body of the route it stands for. */
export interface AtomicOperation {
  readonly op: 'add' | 'update' | 'remove';
  readonly ref?: JsonObject & { readonly type: string; readonly relationship?: string };
  readonly href?: string;
  readonly data?: unknown;
  readonly meta?: unknown;
}

export function readOperations(document: unknown, limits: Limits): AtomicOperation[] {
  const operations = isObject(document) ? document[OPERATIONS] : undefined;
  if (!isObject(document) || !isList(operations) || operations.length === 0) {
    throw invalidOperation(
      operations === undefined ? [] : [OPERATIONS],
      `The body needs "${OPERATIONS}", an array of one or more.`,
    );
  }
  const stray = ['data', 'included', 'errors', RESULTS].find((member) => document[member] !== undefined);
  if (stray !== undefined)
    throw invalidOperation([stray], `"${stray}" cannot stand beside "${OPERATIONS}". Remove it.`);
  if (operations.length > limits.operations) throw limitExceeded(limits, 'operations', { pointer: `/${OPERATIONS}` });
  return operations.map((operation, index) => readOperation(operation, [OPERATIONS, index]));
}

function readOperation(operation: unknown, path: BodyPath): AtomicOperation {
  if (!isObject(operation)) throw invalidOperation(path, 'An operation must be an object.');
  const { op, ref, href } = operation;
  if (op !== 'add' && op !== 'update' && op !== 'remove') {
    throw invalidOperation(op === undefined ? path : [...path, 'op'], '"op" must be "add", "update" or "remove".');
  }
  if (ref !== undefined && href !== undefined) throw invalidOperation(path, 'Give "ref" or "href", not both.');
  if (href !== undefined && typeof href !== 'string')
    throw invalidOperation([...path, 'href'], '"href" must be a string.');
  if (ref !== undefined && !isRef(ref)) {
    throw invalidOperation(
      [...path, 'ref'],
      '"ref" needs "type", "id" or "lid", and optionally "relationship", as strings.',
    );
  }
  return { op, ref, href, data: operation.data, meta: operation.meta };
}

function isRef(ref: unknown): ref is AtomicOperation['ref'] {
  if (!isObject(ref) || typeof ref.type !== 'string') return false;
  const isNamed =
    typeof ref.id === 'string' || Number.isSafeInteger(ref.id) || (!hasId(ref) && typeof ref.lid === 'string');
  return isNamed && (ref.relationship === undefined || typeof ref.relationship === 'string');
}

/** The ids that earlier operations gave to local ids. Paths start at the operation. */
export class LocalIds {
  private readonly ids = new Map<string, string>();

  /** Refuses to add a second resource with the same local id. */
  checkUnused(operations: readonly AtomicOperation[]): void {
    const keys = new Set<string>();
    for (const { data } of operations) {
      if (!isObject(data) || typeof data.lid !== 'string') continue;
      const key = localKey(data);
      if (this.ids.has(key) || keys.has(key)) {
        throw invalidOperation(['data', 'lid'], `The lid ${quote(data.lid)} is in use. Choose another.`);
      }
      keys.add(key);
    }
  }

  record({ data }: AtomicOperation, id: string): void {
    if (isObject(data) && typeof data.lid === 'string') this.ids.set(localKey(data), id);
  }

  /** Whatever is no identifier with a local id alone is left for the route to judge. */
  identifier<Value>(value: Value, path: BodyPath): Value {
    if (!isObject(value) || hasId(value) || typeof value.lid !== 'string') return value;
    const id = this.ids.get(localKey(value));
    if (id !== undefined) return { ...value, id };
    throw invalidOperation(
      [...path, 'lid'],
      `No earlier operation added a resource of this type with the lid ${quote(value.lid)}.`,
    );
  }

  linkage(data: unknown, path: BodyPath): unknown {
    return isList(data)
      ? data.map((each, index) => this.identifier(each, [...path, index]))
      : this.identifier(data, path);
  }

  relationships(resource: unknown): unknown {
    if (!isObject(resource) || !isObject(resource.relationships)) return resource;
    const entries = Object.entries(resource.relationships).map(([name, relationship]) => {
      if (!isObject(relationship) || relationship.data === undefined) return [name, relationship];
      return [
        name,
        { ...relationship, data: this.linkage(relationship.data, ['data', 'relationships', name, 'data']) },
      ];
    });
    return { ...resource, relationships: Object.fromEntries(entries) as JsonObject };
  }
}

/** The error of one operation, pointing into the whole request. */
export function inOperation(index: number, error: JapiError): JapiError {
  const { status, code, title, detail, id, links, meta, cause } = error;
  const source = { pointer: `/${OPERATIONS}/${index}${error.source?.pointer ?? ''}` };
  return new JapiError({ status, code, title, detail, id, links, meta, cause, source });
}

export function invalidOperation(path: BodyPath, detail: string): JapiError {
  return bodyProblem('invalid_operation', path, detail);
}

function localKey({ type, lid }: JsonObject): string {
  return JSON.stringify([type, lid]);
}

function hasId({ id }: JsonObject): boolean {
  return id !== undefined && id !== null;
}
