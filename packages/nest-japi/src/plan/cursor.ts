import { createHash } from 'node:crypto';
import { parameterProblem } from '../document/error-catalogue.js';
import { isList, isObject } from '../document/json.js';
import type { ValueType } from '../schema/entity-model.js';
import { isStorableText, readScalar } from '../schema/read-scalar.js';
import type { ResourceType } from '../schema/resource-type.js';
import type { Position, SortKey } from './plan.js';

export const CURSOR_PROFILE = 'https://jsonapi.org/profiles/ethanresnick/cursor-pagination/';

// What a column can hold although no request can send it, as PostgreSQL spells it.
const ODD_NUMBER = /^(-?Infinity|NaN)$/;
const ODD_DATE = /^(-?infinity|\d{5,7}-[\d :.+-]+|\d{4}-[\d :.+-]+( BC|[+-]\d\d:\d\d:\d\d))$/;
const ODD_VALUES: Partial<Record<ValueType['kind'], RegExp>> = {
  float: ODD_NUMBER,
  decimal: ODD_NUMBER,
  date: ODD_DATE,
  datetime: ODD_DATE,
};

/** Turns positions in one order into opaque text and back. A cursor is not signed, so it is read as any input is. */
export class Cursors {
  private readonly signature: string;

  constructor(
    type: ResourceType,
    private readonly order: readonly SortKey[],
  ) {
    const keys = order.map(({ through, property, descending }) => [
      through.map(({ key }) => key),
      property.name,
      descending,
    ]);
    this.signature = createHash('sha256')
      .update(JSON.stringify([type.name, keys]))
      .digest('base64url')
      .slice(0, 6);
  }

  encode(position: Position): string {
    return Buffer.from(JSON.stringify([this.signature, ...position])).toString('base64url');
  }

  decode(cursor: string, parameter: string): Position {
    const refuse = (fault: string): Error =>
      parameterProblem('invalid_cursor', parameter, `${fault} Take it from a link, or leave ${parameter} empty.`);
    const [signature, ...position] = listIn(cursor);
    if (typeof signature === 'string' && signature !== this.signature)
      throw refuse('The cursor is of another type or sort.');
    const fits =
      signature === this.signature &&
      position.length === this.order.length &&
      this.order.every(({ property }, index) => couldBeStored(position[index], property.type));
    if (!fits) throw refuse('The cursor is damaged.');
    return position as Position;
  }
}

function listIn(cursor: string): readonly unknown[] {
  try {
    const list: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return isList(list) ? list : [];
  } catch {
    return [];
  }
}

function couldBeStored(value: unknown, type: ValueType): boolean {
  if (value === null) return true;
  if (typeof value === 'boolean') return type.kind === 'boolean';
  if (isObject(value))
    return type.kind === 'custom' && typeof value.hex === 'string' && /^([\da-f]{2})*$/.test(value.hex);
  if (typeof value === 'number') return Number.isFinite(value) && !['text', 'uuid', 'time'].includes(type.kind);
  if (typeof value !== 'string') return false;
  if (ODD_VALUES[type.kind]?.test(value)) return true;
  // A column may still hold a value that its enum has dropped.
  return type.kind === 'enum' ? isStorableText(value) : readScalar(value, type) !== undefined;
}
