import type { EntityModel } from './entity-model.js';
import { readScalar } from './read-scalar.js';
import type { ResourceType } from './resource-type.js';
import { toWire } from './wire-value.js';

// Not a comma, which separates the ids of a list, and a character that URLs need not encode.
const SEPARATOR = '~';

/** The id of the row with these key values: `7`, or `7~rock` for a composite key. */
export function formatId(model: EntityModel, values: readonly unknown[]): string {
  const parts = model.key.map(({ type }, index) => String(toWire(values[index], type)));
  if (parts.length === 1) return parts.join();
  return parts.map((part) => part.replaceAll('%', '%25').replaceAll(SEPARATOR, '%7E')).join(SEPARATOR);
}

/** The key values in an id, or `undefined` when no row could have it. */
export function parseId({ model, idValidator }: ResourceType, id: string): unknown[] | undefined {
  const isComposite = model.key.length > 1;
  const parts = isComposite ? id.split(SEPARATOR).map(unescapePart) : [id];
  if (parts.length !== model.key.length) return undefined;
  const validator = isComposite ? undefined : idValidator;
  const values = model.key.map(({ type }, index) => readScalar(parts[index] ?? '', type, validator));
  return values.includes(undefined) ? undefined : values;
}

/** A client's id as documents spell it, or `undefined` when it is malformed. `007` is not 7; a UUID has any case. */
export function canonicalId(type: ResourceType, id: string): string | undefined {
  const { model } = type;
  const values = parseId(type, id);
  if (!values || formatId(model, values) !== id) return undefined;
  const isUuid = (index: number): boolean => model.key[index]?.type.kind === 'uuid';
  return formatId(
    model,
    values.map((value, index) => (isUuid(index) ? (value as string).toLowerCase() : value)),
  );
}

function unescapePart(part: string): string {
  return part.replaceAll('%7E', SEPARATOR).replaceAll('%25', '%');
}
