import { hint } from '../document/wording.js';
import type { RelationProperty, ValueProperty } from './entity-model.js';
import { Mistake } from './mistake.js';
import type { RelationOptions } from './options.js';
import { recordProperty } from './record-model.js';
import type { AttributeField, Field, RelationshipField, ResourceType } from './resource-type.js';

/** A relationship with a custom source at one end or both. Ids in a plain property are its only link. */
export function buildCrossing(
  names: Pick<Field, 'name' | 'key'>,
  options: RelationOptions,
  owner: ResourceType,
  target: ResourceType,
): RelationshipField {
  const { many = false, inverse } = options;
  if (inverse !== undefined && !many) throw new Mistake('only a to-many can have an inverse. Set many: true.');
  const key = inverse === undefined ? keyProperty(options.dataKey ?? names.key, many, owner, target) : undefined;
  const holdsKey = key !== undefined && !many;
  const access = { readable: !key?.hidden, writable: holdsKey && key.writable && !options.readOnly };
  const required = options.required ?? (holdsKey && !key.nullable);
  const nullable = options.nullable ?? (holdsKey && key.nullable && !required);
  const property: RelationProperty = {
    ...{ kind: 'relation', name: key?.name ?? names.key, target: target.model, hasLinkRows: false, orphans: 'kept' },
    ...{ many, holdsKey, required, nullable, hidden: !access.readable, writable: access.writable, primary: false },
  };
  const unqueried = { filterable: false, sortable: false };
  const attribute: AttributeField | undefined = key && {
    kind: 'attribute',
    ...names,
    ...access,
    ...unqueried,
    options: {},
    property: key,
  };
  const across = attribute ? { key: attribute } : { inverse: inverse ?? '' };
  return {
    kind: 'relationship',
    ...names,
    ...access,
    options,
    property,
    owner,
    target,
    many,
    required,
    nullable,
    across,
  };
}

/** The attribute of the members that holds their parent's id, for a relationship that has an `inverse`. */
export function inverseKeyOf({ across, target, owner }: RelationshipField): AttributeField | undefined {
  const back = across && 'inverse' in across ? target.declared.relationship(across.inverse) : undefined;
  const pointsBack = back?.across && 'key' in back.across && !back.many && back.target.name === owner.name;
  return pointsBack ? back.across.key : undefined;
}

function keyProperty(name: string, many: boolean, owner: ResourceType, target: ResourceType): ValueProperty {
  const { source } = owner.options;
  if (source) {
    const [only, second] = target.model.key;
    const type = only?.type.kind === 'integer' && !second ? only.type : ({ kind: 'text' } as const);
    return recordProperty(name, many ? { kind: 'computed' } : type, source.supports ?? {});
  }
  const property = owner.model.properties.get(name);
  if (property?.kind === 'value' && many === ['array', 'json'].includes(property.type.kind)) return property;
  const fix = many ? 'Set dataKey to an array of ids, or set inverse.' : 'Set dataKey to the property with the id.';
  const choices = property ? '' : ` ${hint(name, owner.model.properties.keys())}`;
  throw new Mistake(
    `${target.name} has a source of its own, and ${owner.model.name}.${name} holds no link to it. ${fix}${choices}`,
  );
}
