import { type EntityManager, ReferenceKind } from '@mikro-orm/core';
import type { EntityModel, Property, RelationProperty, ValueType } from '../../schema/entity-model.js';
import type { RelationshipField, ResourceType } from '../../schema/resource-type.js';
import { Column } from './column.js';
import type { Dialect } from './dialect.js';
import type { Sql } from './sql.js';
import { valueTypeOf } from './value-types.js';
import { type Metadata, type PropertyMetadata, unsupportedRelation } from './versions.js';

/** The tables of one ORM. */
export interface Catalogue {
  readonly dialect: Dialect;
  readonly entities: readonly Metadata[];
  table(meta: Metadata): Table;
  /** Takes what the metadata holds for another entity: a class, a schema or a name. */
  find(reference: unknown): Metadata | undefined;
}

/** A relation. A parent and a member are linked where the parent's `near` equals `far`. */
export interface Link extends RelationProperty {
  readonly metadata: PropertyMetadata;
  readonly parent: Table;
  readonly target: Table;
  /** The parent's foreign key, or else its primary key. */
  readonly near: readonly Column[];
  /** On the pivot if there is one, and else on the target. */
  readonly far: readonly Column[];
  readonly pivot?: Pivot;
}

export interface Pivot {
  readonly table: Table;
  readonly toParent: Link;
  readonly toTarget: Link;
}

/** An entity's metadata, read on demand because entities refer to each other in circles. */
export class Table implements EntityModel {
  readonly name: string;
  readonly abstract: boolean;
  private knownKey?: Column[];
  private knownProperties?: Map<string, Property>;

  constructor(
    readonly meta: Metadata,
    readonly catalogue: Catalogue,
  ) {
    this.name = meta.className;
    this.abstract = meta.abstract;
  }

  get key(): readonly Column[] {
    return (this.knownKey ??= this.meta.getPrimaryProps().flatMap((property) => {
      return isRelation(property) ? this.foreignKey(property) : [this.column(property)];
    }));
  }

  get properties(): ReadonlyMap<string, Property> {
    if (this.knownProperties) return this.knownProperties;
    const mapped = Object.values(this.meta.properties).filter((property) => !property.embedded);
    const own = (property: PropertyMetadata): Column =>
      this.key.find(({ metadata }) => metadata === property) ?? this.column(property);
    const properties = [
      ...accessorsOf(this.meta.prototype).map((accessor) => this.column(accessor)),
      ...mapped.map((property) => (isRelation(property) ? this.link(property) : own(property))),
    ];
    return (this.knownProperties = new Map(properties.map((property) => [property.name, property])));
  }

  get parent(): Table | undefined {
    const { meta, catalogue } = this;
    if (meta.root.className === meta.className || !this.discriminator) return undefined;
    return catalogue.table(catalogue.find(meta.extends) ?? meta.root);
  }

  get root(): Table {
    return this.parent?.root ?? this;
  }

  /** The column that tells apart the entities which share the table. */
  get discriminator(): string | undefined {
    const { discriminatorColumn, properties } = this.meta.root;
    return discriminatorColumn ? properties[discriminatorColumn]?.fieldNames[0] : undefined;
  }

  /** This entity and those that extend it. */
  get family(): Table[] {
    const isWithin = (table: Table | undefined): boolean =>
      table !== undefined && (table === this || isWithin(table.parent));
    const sharers = this.catalogue.entities.filter(({ tableName }) => tableName === this.meta.tableName);
    return sharers.map((meta) => this.catalogue.table(meta)).filter(isWithin);
  }

  private column(metadata: PropertyMetadata, name: string = metadata.name): Column {
    const { meta, catalogue } = this;
    const field = (metadata as Partial<PropertyMetadata>).fieldNames?.[0] ?? name;
    const nullable = metadata.nullable === true || metadata.formula !== undefined;
    const type = this.typeOf(metadata);
    return new Column({ dialect: catalogue.dialect, meta, metadata, type, path: [name], field, nullable });
  }

  private typeOf(metadata: PropertyMetadata): ValueType {
    if (metadata.kind === ReferenceKind.EMBEDDED) {
      const members = Object.entries(metadata.embeddedProps as Record<string, PropertyMetadata>)
        .filter(([, member]) => !isRelation(member))
        .map(([name, member]) => [name, this.column(member, name)] as const);
      return { kind: 'embedded', many: metadata.array === true, members: new Map(members) };
    }
    const isVirtual = metadata.persist === false && !metadata.formula && !metadata.embedded;
    return isVirtual ? { kind: 'computed' } : valueTypeOf(metadata, this.catalogue.dialect.platform);
  }

  private foreignKey(metadata: PropertyMetadata): Column[] {
    return this.targetOf(metadata).key.map(({ options }, index) => {
      const field = metadata.fieldNames[index] ?? '';
      return new Column({ ...options, field, path: [metadata.name, ...options.path], nullable: !!metadata.nullable });
    });
  }

  private targetOf(metadata: PropertyMetadata): Table {
    return this.catalogue.table(metadata.targetMeta ?? this.meta);
  }

  private link(metadata: PropertyMetadata): Link {
    const target = this.targetOf(metadata);
    const many = metadata.kind === ReferenceKind.ONE_TO_MANY || metadata.kind === ReferenceKind.MANY_TO_MANY;
    const holdsKey = metadata.kind === ReferenceKind.MANY_TO_ONE || (!many && metadata.owner);
    const isFilledIn = metadata.default !== undefined || metadata.defaultRaw !== undefined || !!metadata.onCreate;
    const unsupported = metadata.formula ? 'is a formula, which is not supported' : unsupportedRelation(metadata);
    const pivotMeta =
      metadata.kind === ReferenceKind.MANY_TO_MANY ? this.catalogue.find(metadata.pivotEntity) : undefined;
    const pivotTable = pivotMeta && this.catalogue.table(pivotMeta);
    const near = unsupported ? [] : holdsKey ? this.foreignKey(metadata) : this.key;
    let pivot: Pivot | undefined;
    return {
      kind: 'relation',
      name: metadata.name,
      nullable: !many && (!holdsKey || metadata.nullable === true),
      required: holdsKey && !metadata.nullable && !isFilledIn,
      hidden: metadata.hidden === true,
      primary: metadata.primary === true,
      writable: metadata.persist !== false,
      parent: this,
      hasLinkRows: pivotTable !== undefined,
      owningSide: holdsKey || metadata.owner ? undefined : metadata.mappedBy,
      orphans: pivotTable ? 'kept' : orphansOf(metadata),
      ...{ metadata, target, many, holdsKey, unsupported, near },
      get pivot() {
        return (pivot ??= pivotTable && {
          table: pivotTable,
          toParent: pivotTable.linkOn(metadata.joinColumns),
          toTarget: pivotTable.linkOn(metadata.inverseJoinColumns),
        });
      },
      get far() {
        if (holdsKey) return target.key;
        return (this.pivot?.toParent ?? (target.properties.get(metadata.mappedBy) as Link)).near;
      },
    };
  }

  get links(): Link[] {
    return [...this.properties.values()].filter((property): property is Link => property.kind === 'relation');
  }

  private linkOn(fields: readonly string[]): Link {
    const link = this.links.find(({ holdsKey, metadata }) => holdsKey && metadata.fieldNames.join() === fields.join());
    if (!link) throw new Error(`The pivot entity ${this.name} has no many-to-one on ${fields.join(', ')}.`);
    return link;
  }
}

function orphansOf({ orphanRemoval, mappedBy, targetMeta }: PropertyMetadata): Link['orphans'] {
  if (orphanRemoval) return 'deleted';
  const key = targetMeta?.properties[mappedBy] as PropertyMetadata | undefined;
  return key?.nullable ? 'kept' : 'refused';
}

function isRelation({ kind }: Partial<PropertyMetadata>): boolean {
  return kind !== undefined && kind !== ReferenceKind.SCALAR && kind !== ReferenceKind.EMBEDDED;
}

/** Getters and setters that the ORM was not told about, described as it would describe them. */
function accessorsOf(prototype: object | null | undefined): PropertyMetadata[] {
  if (!prototype || prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, descriptor]) => !name.startsWith('__') && 'get' in descriptor)
    .map(([name, descriptor]) => ({
      name,
      persist: false,
      nullable: true,
      getter: true,
      setter: descriptor.set !== undefined,
    }));
  return [...accessorsOf(Object.getPrototypeOf(prototype) as object | null), ...(own as PropertyMetadata[])];
}

/** In the schema that the entity or the request's entity manager names. */
export function tableName({ meta, catalogue: { dialect } }: Table, em: EntityManager): Sql {
  const schema = em.getDriver().getSchemaName(meta, { schema: em.schema });
  const isQualified = schema !== undefined && schema !== dialect.platform.getDefaultSchemaName();
  return dialect.identifier(isQualified ? `${schema}.${meta.tableName}` : meta.tableName);
}

/** Every model and relation that this source described is a table and a link. */
export function tableOf({ model }: ResourceType): Table {
  return model as Table;
}

export function linkOf({ property }: RelationshipField): Link {
  return property as Link;
}
