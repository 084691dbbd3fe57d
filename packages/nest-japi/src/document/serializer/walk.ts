import type { JsonObject } from '../json.js';
import type { Linkage, ResourceIdentifier } from '../types.js';
import { idText } from './accessors.js';
import { asRecord, type Entries, type Entry, idOf } from './entries.js';
import type { RelationshipLayout } from './layout.js';
import { Resolutions } from './resolutions.js';
import type { IncludeTree } from './selection.js';

/** One record of a resource, at one place of the include tree. */
interface Visit {
  readonly entry: Entry;
  readonly record: JsonObject;
  readonly tree: IncludeTree;
}

/** Follows relationships level by level, so that resolvers get all their parents and long chains need no stack. */
export class Walk {
  private queue: Visit[] = [];
  // Made on first use: empty maps are much of the cost of a small document.
  private resolutions?: Resolutions;
  private reached?: Map<IncludeTree, Map<JsonObject, Entry>>;
  private followed?: Map<RelationshipLayout, Map<Entry, IncludeTree>>;

  constructor(
    private readonly entries: Entries,
    private readonly context: unknown,
  ) {}

  enqueue(entry: Entry, record: JsonObject, tree: IncludeTree): void {
    if (entry.type.relationships.length === 0) return;
    this.reached ??= new Map();
    let reached = this.reached.get(tree);
    if (!reached) this.reached.set(tree, (reached = new Map<JsonObject, Entry>()));
    if (reached.get(record) === entry) return;
    reached.set(record, entry);
    this.queue.push({ entry, record, tree });
  }

  /** Has the relationship's resolver, if there is one, called for this parent before its level is linked. */
  load(relationship: RelationshipLayout, entry: Entry): void {
    if (relationship.definition.resolve)
      (this.resolutions ??= new Resolutions(this.context)).request(relationship, entry);
  }

  /** Returns a promise only if a resolver is needed. */
  run(): Promise<void> | undefined {
    while (this.queue.length > 0) {
      const level = this.queue;
      this.queue = [];
      for (const visit of level) this.requestResolvers(visit);
      if (this.resolutions?.isWaiting) return this.resume(level, this.resolutions);
      this.link(level);
    }
    return undefined;
  }

  private async resume(level: readonly Visit[], resolutions: Resolutions): Promise<void> {
    await resolutions.settle();
    this.link(level);
    await this.run();
  }

  private link(level: readonly Visit[]): void {
    for (const visit of level) for (const each of visit.entry.type.relationships) this.relate(visit, each);
  }

  private requestResolvers({ entry, tree }: Visit): void {
    for (const relationship of entry.type.relationships) {
      const { definition, name } = relationship;
      if (!definition.resolve) continue;
      const isAlwaysLinked = definition.linkage === 'always' && (entry.fieldset?.has(name) ?? true);
      if (isAlwaysLinked || tree.branch(name)) this.load(relationship, entry);
    }
  }

  private relate(visit: Visit, relationship: RelationshipLayout): void {
    const { entry, record, tree } = visit;
    const isShown = entry.fieldset?.has(relationship.name) ?? true;
    let branch = tree.branch(relationship.name);
    if (!isShown && !branch) return;
    let value = relationship.definition.resolve && this.resolutions?.answer(relationship, entry);
    if (value === undefined) value = relationship.read(record, this.context);
    if (value !== undefined && tree.depth > 0 && !this.isFirstLevelFor(visit, relationship)) branch = undefined;
    const data = value === undefined ? undefined : this.linkage(value, relationship, record, branch);
    if (isShown) this.entries.link(entry, relationship, data, branch !== undefined);
  }

  // By resource and not by record, so that a cycle ends even when each step makes new objects.
  private isFirstLevelFor({ entry, tree }: Visit, relationship: RelationshipLayout): boolean {
    this.followed ??= new Map();
    let levels = this.followed.get(relationship);
    if (!levels) this.followed.set(relationship, (levels = new Map<Entry, IncludeTree>()));
    if (!levels.has(entry)) levels.set(entry, tree);
    return levels.get(entry) === tree;
  }

  private linkage(value: unknown, relationship: RelationshipLayout, parent: JsonObject, branch?: IncludeTree): Linkage {
    const isSeveral = typeof value === 'object' && value !== null && Symbol.iterator in value;
    if (!relationship.many) {
      if (isSeveral) throw new TypeError(`${relationship.label} holds a list. Give it "many: true".`);
      return this.identifier(value, relationship, parent, branch);
    }
    const members: ResourceIdentifier[] = [];
    for (const each of isSeveral ? (value as Iterable<unknown>) : [value]) {
      const member = this.identifier(each, relationship, parent, branch);
      if (member) members.push(member);
    }
    return members;
  }

  private identifier(
    value: unknown,
    relationship: RelationshipLayout,
    parent: JsonObject,
    branch?: IncludeTree,
  ): ResourceIdentifier | null {
    if (value === null || value === undefined) return null;
    const identifier =
      typeof value === 'object' ? this.ofRecord(value, relationship, branch) : ofBareId(value, relationship);
    const meta = identifier && relationship.definition.identifierMeta?.(value as never, parent, this.context);
    return meta ? { ...identifier, meta } : identifier;
  }

  private ofRecord(value: object, relationship: RelationshipLayout, branch?: IncludeTree): ResourceIdentifier | null {
    const { target, label, definition } = relationship;
    const record = asRecord(value, label);
    // An outer join that matched nothing.
    if (definition.prefix !== undefined && Object.values(record).every((column) => column === null)) return null;
    const type = target.only ?? target.typeOf(record);
    if (definition.prefix !== undefined && type.readId(record, this.context) === null) return null;
    const id = idOf(type, record, this.context);
    if (branch) this.enqueue(this.entries.add(type, id, record), record, branch);
    return { type: type.name, id };
  }
}

function ofBareId(value: unknown, { target, label }: RelationshipLayout): ResourceIdentifier {
  const id = idText(value);
  if (id === undefined) throw new TypeError(`Expected a record or an id in ${label}, but found ${typeof value}.`);
  if (!target.only) throw new TypeError(`${label} has mixed types, so it needs records and not bare ids.`);
  return { type: target.only.name, id };
}
