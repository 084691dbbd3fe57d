import { parameterProblem, problem } from '../error-catalogue.js';
import { isList } from '../json.js';
import { relationshipIn } from '../resource-object.js';
import { dataDocument } from '../top-level.js';
import type { Document, Linkage, ResourceIdentifier } from '../types.js';
import { hint, quote } from '../wording.js';
import type { Annotator } from './annotator.js';
import { asRecord, Entries, idOf } from './entries.js';
import { headOf } from './head.js';
import type { Layouts, RelationshipLayout, Target } from './layout.js';
import type { SerializeOptions } from './options.js';
import { fieldsets, IncludeTree, includeTree } from './selection.js';
import { Walk } from './walk.js';

export const PRIMARY = 'the primary data';

/** One call of a serializer. */
export interface Job {
  readonly layouts: Layouts;
  readonly target: Target;
  readonly annotator: Annotator;
  readonly options: SerializeOptions<unknown>;
}

/** Waits only for resolvers, since each promise weighs on a small document. */
export function resourceDocument(job: Job, data: unknown): Document | Promise<Document> {
  const { layouts, target, annotator, options } = job;
  const { include, context } = options;
  const head = headOf(options, annotator);
  const tree = includeTree(target.types, include);
  const entries = new Entries(annotator, fieldsets(layouts, options.fields));
  const walk = new Walk(entries, context);
  for (const value of listOf(data)) {
    const record = asRecord(value, PRIMARY);
    const type = target.typeOf(record);
    walk.enqueue(entries.add(type, idOf(type, record, context), record), record, tree);
  }
  const primaryCount = entries.count;
  const finish = (): Document => {
    const resources = entries.finish();
    const primary = resources.splice(0, primaryCount);
    return dataDocument(head, isList(data) ? primary : (primary[0] ?? null), include ? resources : undefined);
  };
  return walk.run()?.then(finish) ?? finish();
}

export function identifierDocument({ target, annotator, options }: Job, data: unknown): Document<Linkage> {
  const identifiers = new Map<string, ResourceIdentifier>();
  for (const value of listOf(data)) {
    const record = asRecord(value, PRIMARY);
    const type = target.typeOf(record);
    const id = idOf(type, record, options.context);
    identifiers.set(`${type.name}/${id}`, { type: type.name, id });
  }
  const primary = [...identifiers.values()];
  return dataDocument(headOf(options, annotator), isList(data) ? primary : (primary[0] ?? null));
}

/** `data` is the parent, or the joined rows that make it up. */
export async function relationshipDocument(job: Job, data: unknown, name: string): Promise<Document<Linkage>> {
  const { layouts, target, annotator, options } = job;
  const { include, context } = options;
  const records = listOf(data).map((value) => asRecord(value, PRIMARY));
  const first = asRecord(records[0], PRIMARY);
  const type = target.typeOf(first);
  const id = idOf(type, first, context);
  if (records.some((record) => idOf(type, record, context) !== id)) {
    throw new TypeError(`A relationship has one parent, but these records of ${type.name} have several ids.`);
  }
  const relationship = relationshipNamed(type.relationships, name);
  const entries = new Entries(annotator, fieldsets(layouts, options.fields));
  const walk = new Walk(entries, context);
  const parent = entries.create(type, id, first, new Set([name]));
  const tree = onlyBranch(includeTree([type], include), name);
  for (const record of records) walk.enqueue(parent, record, tree);
  walk.load(relationship, parent);
  await walk.run();

  const { data: linkage, links, meta } = relationshipIn(parent.resource, name) ?? {};
  if (linkage === undefined) throw new TypeError(`The record has no value for ${relationship.label}, and no resolver.`);
  const head = headOf({ ...options, meta: { ...meta, ...options.meta } }, annotator, links);
  return dataDocument(head, linkage, include ? entries.finish() : undefined);
}

function relationshipNamed(relationships: readonly RelationshipLayout[], name: string): RelationshipLayout {
  const relationship = relationships.find((each) => each.name === name);
  if (relationship) return relationship;
  const names = relationships.map((each) => each.name);
  throw problem('relationship_not_found', `${quote(name)} is not a relationship. ${hint(name, names)}`);
}

// What another relationship led to would not be linked from the primary data.
function onlyBranch(tree: IncludeTree, name: string): IncludeTree {
  const stray = [...tree.branches.keys()].find((each) => each !== name);
  if (stray !== undefined) {
    throw parameterProblem('invalid_include', 'include', `Paths here start with ${quote(name)}, not ${quote(stray)}.`);
  }
  const only = new IncludeTree();
  const branch = tree.branch(name);
  if (branch) only.branches.set(name, branch);
  return only;
}

function listOf(data: unknown): readonly unknown[] {
  if (isList(data)) return data;
  return data === null || data === undefined ? [] : [data];
}
