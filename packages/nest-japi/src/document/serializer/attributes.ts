import { isList, type JsonObject, setMember } from '../json.js';
import type { Accessor, TypeDefinition } from './definitions.js';

type Definition = TypeDefinition<JsonObject, string, unknown>;

export type Fieldset = ReadonlySet<string> | undefined;

export interface AttributeLayout {
  /** Absent when they are whatever each record has. */
  readonly names?: readonly string[];
  /** Copies a record's attributes, and says whether another record of the resource could add any. */
  copy(record: JsonObject, into: JsonObject, fieldset: Fieldset, context: unknown): boolean;
}

export function attributeLayout(definition: Definition): AttributeLayout {
  const { attributes, omit = [] } = definition;
  if (!attributes) return ownProperties(definition);
  const sources = isList(attributes) ? attributes.map((name) => [name, name] as const) : Object.entries(attributes);
  return declared(sources.filter(([name]) => !omit.includes(name)).map(([name, source]) => ({ name, source })));
}

function declared(sources: readonly { name: string; source: Accessor<JsonObject, unknown> }[]): AttributeLayout {
  return {
    names: sources.map(({ name }) => name),
    copy(record, into, fieldset, context) {
      let hasGaps = false;
      for (const { name, source } of sources) {
        if (fieldset && !isWanted(name, fieldset)) continue;
        const value = typeof source === 'string' ? record[source] : source(record, context);
        if (value === undefined) hasGaps = true;
        else into[name] = wireValue(value);
      }
      return hasGaps;
    },
  };
}

function ownProperties({ id = 'id', omit = [], relationships = {} }: Definition): AttributeLayout {
  const related = Object.entries(relationships);
  const taken = new Set<unknown>(['id', 'type', id, ...omit, ...related.flatMap(([name, { from }]) => [name, from])]);
  const prefixes = related.flatMap(([, { prefix }]) => prefix ?? []);
  return {
    copy(record, into, fieldset) {
      for (const name of Object.keys(record)) {
        if (taken.has(name) || (fieldset && !isWanted(name, fieldset))) continue;
        if (prefixes.length > 0 && prefixes.some((prefix) => name.startsWith(prefix))) continue;
        const value = record[name];
        if (value !== undefined) setMember(into, name, wireValue(value));
      }
      return true;
    },
  };
}

// An @ member is not a field, so a fieldset does not drop it.
function isWanted(name: string, fieldset: ReadonlySet<string>): boolean {
  return fieldset.has(name) || name.startsWith('@');
}

function wireValue(value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
