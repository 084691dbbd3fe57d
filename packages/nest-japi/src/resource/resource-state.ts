import { hash } from 'node:crypto';
import { problem } from '../document/error-catalogue.js';
import { ALWAYS, type Edge, fieldFor, identifiersOf, type Reference, type Selection } from '../plan/plan.js';
import type { Field, FieldSet } from '../schema/resource-type.js';
import type { Reader } from '../source/data-source.js';
import type { Call } from './api.js';
import { type Fetched, IncludeFetcher } from './fetch-includes.js';
import { settle } from './settle.js';

// A state is `<fields>.<hash>`: which fields of the resource a document showed, as bits, and a hash of their values.
// `If-Match` reads those same fields again. So it needs no version column, works whatever the document included, and
// never changes with data that the caller cannot see.
const STATE = /^([\da-f]{1,256})\.[\w-]+/;
const MOST_TAGS = 10;

export function digest(content: string | Buffer): string {
  return hash('sha256', content, 'base64url').slice(0, 22);
}

/** The state of the one resource that was fetched. `fields` are those that the caller can read. */
export function stateOf(fetched: Fetched, fields: FieldSet): string {
  const values = fields.all.map((field) => shownValue(field, fetched));
  const bits = BigInt(`0b0${values.reduce<string>((all, value) => (value === undefined ? '0' : '1') + all, '')}`);
  const [row] = fetched.rows;
  return `${bits.toString(16)}.${digest(JSON.stringify([row?.type.name, row?.id, values]))}`;
}

/** Throws 412 unless one of the tags has the state of the resource, which the transaction has locked. */
export async function checkPrecondition(
  call: Call,
  tags: readonly string[],
  locked: Reference,
  reader: Reader,
): Promise<void> {
  if (tags.includes('*')) return;
  const { access, api } = call;
  const fields = await settle(() => access.fieldsOf(locked.type));
  for (const tag of tags.slice(0, MOST_TAGS)) {
    const [state, bits] = STATE.exec(tag) ?? [];
    if (bits === undefined) continue;
    const shown = fields.all.filter((_, index) => (BigInt(`0x${bits}`) >> BigInt(index)) & 1n);
    // A tag is the client's word, so it must not count the members of a type that the guards refuse.
    const permitted = await settle(() => shown.filter((field) => !isRefusedList(field, call)));
    const selection = selectionOf(locked, permitted);
    const rows = await reader.rows({ selection, condition: { kind: 'ids', ids: [locked.id] } });
    if (stateOf(await new IncludeFetcher(reader, api.settings.limits).fetch(selection, rows), fields) === state) return;
  }
  throw problem('precondition_failed', 'The resource has changed since it had that ETag. Fetch it again.', {
    source: { header: 'If-Match' },
  });
}

function isRefusedList(field: Field, { access }: Call): boolean {
  if (field.kind === 'attribute' || !field.many || field.options.linkage === 'always') return false;
  return access.refusalOf(field.target) !== undefined;
}

function shownValue(field: Field, { rows: [row], selection, edges }: Fetched): unknown {
  const shape = row && selection.shapes.get(row.type);
  if (!shape) return undefined;
  // A getter may depend on the time, and what it depends on in the row is in other fields.
  if (field.kind === 'attribute') return field.property.queryable ? row.attributes[field.key] : undefined;
  if (!shape.relationships.includes(field)) return undefined;
  if (!field.many) return row.linkage[field.key]?.id ?? null;
  const isWhole = ({ condition, size }: Edge): boolean => condition === ALWAYS && size === undefined;
  const listed = edges.find(
    ({ edge, members }) => members && isWhole(edge) && fieldFor(row.type, edge.relationship) === field,
  );
  return listed?.members
    ?.get(row.id)
    ?.map(({ id }) => id)
    .sort();
}

function selectionOf({ type }: Reference, fields: readonly Field[]): Selection {
  const relationships = fields.filter((field) => field.kind === 'relationship');
  const attributes = fields.filter((field) => field.kind === 'attribute');
  const shape = { attributes, relationships, linked: relationships.filter(({ many }) => !many), needsEntity: false };
  const edges = relationships
    .filter(({ many }) => many)
    .map((relationship): Edge => {
      const selection = identifiersOf(relationship.target);
      return { relationship, selection, purpose: 'linkage', condition: ALWAYS, order: [], reportsTotal: false };
    });
  return { type, shapes: new Map([[type, shape]]), edges };
}
