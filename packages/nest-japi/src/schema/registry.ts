import type { SchemaClass } from './base-schema.js';
import { buildFields } from './build-fields.js';
import { optionMistakes } from './check-options.js';
import { declaredFields, declaredSchema } from './declarations.js';
import { type EntityModel, extendsModel } from './entity-model.js';
import { Mistake } from './mistake.js';
import type { SchemaOptions, Settings, TypeOptions } from './options.js';
import { type Field, FieldSet, type ResourceType } from './resource-type.js';

export interface TypeDefinition {
  readonly className: string;
  readonly schema: SchemaOptions;
  readonly options: TypeOptions;
  readonly model: EntityModel;
}

type Draft = { -readonly [Member in keyof ResourceType]: ResourceType[Member] };

export function misconfigured(mistakes: readonly string[]): Error {
  return new Error(`nest-japi cannot start:${[...new Set(mistakes)].map((mistake) => `\n  - ${mistake}`).join('')}`);
}

/** Stops the app with every mistake at once. */
export function throwIfMisconfigured(mistakes: readonly string[]): void {
  if (mistakes.length > 0) throw misconfigured(mistakes);
}

/** Builds the graph of resource types, and returns each definition with its type. */
export function buildRegistry<Definition extends TypeDefinition>(
  definitions: readonly Definition[],
  settings: Settings,
): (Definition & { type: ResourceType })[] {
  const mistakes: string[] = [];
  const report = (place: string, fix: string): void => void mistakes.push(`${place}: ${fix}`);
  const entries = definitions.map((definition) => ({ ...definition, type: draftType(definition, settings) }));
  const types = entries.map(({ type }) => type);

  for (const type of types) {
    const findTarget = (schema: unknown, entity?: EntityModel): ResourceType => targetOf(schema, entity, type, types);
    addFields(type, (schema) => buildFields(schema, { naming: settings.naming, owner: type, findTarget, report }));
    type.subtypes = subtypesOf(type, types, report);
  }
  for (const type of types) addRules(type, types, settings, report);
  throwIfMisconfigured(mistakes);
  throwIfMisconfigured(types.flatMap((type) => optionMistakes(type).map((fix) => `${type.className}: ${fix}`)));
  for (const type of types) Object.freeze(type);
  return entries;
}

function draftType({ className, schema, options, model }: TypeDefinition, settings: Settings): Draft {
  const id = declaredFields(options.schemas.schema).get('id');
  const maxPageSize = options.maxPaginationSize ?? settings.maxPaginationSize;
  const none = new FieldSet();
  return {
    ...{ className, schema, options, model },
    name: schema.jsonapiType,
    idValidator: id?.kind === 'attribute' ? id.options.validate : undefined,
    maxPageSize,
    defaultPageSize: options.defaultPageSize ?? Math.min(settings.defaultPageSize, maxPageSize),
    fields: none,
    declared: none,
    writable: { create: none, update: none },
    subtypes: [],
    supertypes: [],
    hasRules: false,
  };
}

function addFields(type: Draft, build: (schema: SchemaClass) => Field[]): void {
  const { schema, createSchema, updateSchema } = type.options.schemas;
  const view = build(schema);
  const create = createSchema ? build(createSchema) : view;
  const update = updateSchema ? build(updateSchema) : view;
  type.fields = new FieldSet(view.filter((field) => field.readable));
  type.declared = new FieldSet([...update, ...create, ...view]);
  type.writable = {
    create: new FieldSet(create.filter((field) => field.writable)),
    update: new FieldSet(update.filter((field) => field.writable)),
  };
}

function addRules(
  type: Draft,
  types: readonly ResourceType[],
  settings: Settings,
  report: (place: string, fix: string) => void,
): void {
  type.supertypes = types.filter(({ subtypes }) => subtypes.includes(type));
  const hasPolicy = [type, ...type.supertypes].some(({ options }) => options.policy);
  const grouped = type.declared.all.find(({ options }) => options.groups);
  type.hasRules = hasPolicy || grouped !== undefined;
  if (grouped && !hasPolicy && !settings.groups) {
    report(
      type.className,
      `"${grouped.key}" has groups, and nothing names a caller's. Set groups in forRoot or in a policy.`,
    );
  }
  // A circular import leaves the class undefined, which would leave the type open.
  if ('policy' in type.options && typeof type.options.policy !== 'function') {
    report(type.className, 'policy must be a class. A circular import can leave it undefined.');
  }
}

function targetOf(
  schema: unknown,
  entity: EntityModel | undefined,
  from: ResourceType,
  types: ResourceType[],
): ResourceType {
  const name = declaredSchema(schema)?.jsonapiType;
  if (name === undefined) throw new Mistake('schema must return a class that has @Schema.');
  const named = types.filter((type) => type.name === name);
  if (named.length === 0) {
    const feature = `JsonApiModule.forFeature({ schemas: { schema: ${(schema as SchemaClass).name} } })`;
    throw new Mistake(`the type "${name}" has no resource. Import ${feature}, or a resource class for it.`);
  }
  const onEntity = named.filter((type) => !entity || type.model === entity);
  const exact = onEntity.filter((type) => type.options.schemas.schema === schema);
  const candidates = exact.length > 0 ? exact : onEntity;
  if (candidates.includes(from)) return from;
  const [target, rival] = candidates;
  if (!target) {
    throw new Mistake(
      `the relation leads to ${entity?.name ?? ''}, and "${name}" is on another entity or ORM context.`,
    );
  }
  if (rival) {
    const resources = `${target.className} and ${rival.className}`;
    throw new Mistake(`${resources} both serve "${name}". Give each a schema class of its own, and name one here.`);
  }
  return target;
}

function subtypesOf(
  type: ResourceType,
  types: readonly ResourceType[],
  report: (place: string, fix: string) => void,
): ResourceType[] {
  const descendants = types.filter(({ model }) => extendsModel(model.parent, type.model));
  return descendants.filter((subtype) => {
    const rivals = descendants.filter(({ model }) => model === subtype.model);
    const heirs = rivals.filter(
      (rival) => rival.options.schemas.schema.prototype instanceof type.options.schemas.schema,
    );
    if (rivals.length === 1 || heirs.length === 1) return rivals.length === 1 || heirs.includes(subtype);
    const fix = `Let the schema of exactly one of them extend ${type.options.schemas.schema.name}.`;
    report(type.className, `several resources serve its subtype ${subtype.model.name}. ${fix}`);
    return false;
  });
}
