import { parameterProblem } from '../document/error-catalogue.js';
import { checkLimit } from '../document/limits.js';
import { hint, quote } from '../document/wording.js';
import { type FilterNode, junction } from '../query/filter-tree.js';
import type { SortField } from '../query/query.js';
import { familyOf, namesOf, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import { type Permissions, queryableFields, reach } from './permissions.js';
import { fieldFor } from './plan.js';
import type { Planning } from './planning.js';

/** One relationship of the include tree, with what the query says about it. */
export interface IncludeNode {
  /** Dotted, as on the wire. */
  readonly path: string;
  readonly children: IncludeTree;
  included: boolean;
  counted: boolean;
  filter?: FilterNode;
  sort?: SortField[];
  size?: number;
}

export type IncludeTree = Map<RelationshipField, IncludeNode>;

/** Gathers `include`, `withCount` and the parameters that shape an include into one checked tree. */
export function buildIncludeTree(root: ResourceType, paths: readonly string[], planning: Planning): IncludeTree {
  const { query, limits, spent, permissions } = planning;
  const tree: IncludeTree = new Map();

  const nodesAlong = (path: string, parameter: string): Step[] => {
    const names = path.split('.');
    checkLimit(limits, 'pathLength', names.length, parameter);
    const steps: Step[] = [];
    for (const name of names) {
      const previous = steps.at(-1);
      const siblings = previous?.node.children ?? tree;
      const step = stepFrom(previous?.relationship.target ?? root, name, parameter, permissions);
      reach(step.relationship.target, permissions);
      let node = siblings.get(step.relationship);
      if (!node) {
        checkLimit(limits, 'includePaths', ++spent.includePaths, parameter);
        const path = (previous ? `${previous.node.path}.` : '') + step.relationship.name;
        siblings.set(step.relationship, (node = { path, children: new Map(), included: false, counted: false }));
      }
      steps.push({ ...step, node });
    }
    return steps;
  };

  const toMany = (path: string, parameter: string): IncludeNode => {
    const steps = nodesAlong(path, parameter);
    const last = steps.at(-1);
    const missing = (parameter === 'withCount' ? steps.slice(0, -1) : steps).findLast(({ node }) => !node.included);
    if (!last?.relationship.many) throw refuse(parameter, `${quote(path)} is not a to-many relationship.`);
    if (missing) throw refuse(parameter, `${quote(missing.node.path)} is not included. Add it to include.`);
    return last.node;
  };

  for (const path of paths) {
    const steps = nodesAlong(path, 'include');
    if (!isIncludable(steps)) throw refuse('include', `${quote(path)} may not be included. Fetch it by its link.`);
    for (const { node } of steps) node.included = true;
  }
  for (const path of query.withCount ?? []) toMany(path, 'withCount').counted = true;
  for (const [path, filter] of entries(query.includeFilter)) {
    const node = toMany(path, `includeFilter[${path}]`);
    // With `naming`, a path has two spellings.
    node.filter = node.filter ? junction('and', [node.filter, filter]) : filter;
  }
  for (const [path, sort] of entries(query.includeSort)) toMany(path, `includeSort[${path}]`).sort = sort;
  for (const [path, size] of entries(query.includeSize)) toMany(path, `includeSize[${path}]`).size = size;
  return tree;
}

interface Hop {
  readonly from: ResourceType;
  readonly relationship: RelationshipField;
}

interface Step extends Hop {
  readonly node: IncludeNode;
}

function stepFrom(from: ResourceType, name: string, parameter: string, permissions: Permissions): Hop {
  const family = familyOf(from).map((type) =>
    queryableFields(type, permissions).without(hiddenInBase(type, from, permissions)),
  );
  for (const fields of family) {
    const relationship = fields.relationship(name);
    if (relationship) return { from, relationship };
  }
  const names = new Set(family.flatMap((fields) => namesOf(fields.relationships)));
  throw refuse(parameter, `${from.name} has no relationship ${quote(name)}. ${hint(name, names)}`);
}

/** A relationship that one subtype hides must not be found again on its sibling. */
function hiddenInBase(type: ResourceType, base: ResourceType, permissions: Permissions): Set<string> {
  const open = type === base ? base.fields : queryableFields(base, permissions);
  return new Set(base.fields.all.filter(({ key }) => !open.get(key)).map(({ property }) => property.name));
}

/** The lists of every type on the way hold for the rest of the path, so a detour cannot get round them. */
export function isIncludable(hops: readonly Hop[]): boolean {
  return hops.every(({ from, relationship }, index) => {
    const rest = hops.slice(index).map((hop) => hop.relationship);
    const agreesWith = (listed: readonly string[]): boolean =>
      rest.every(({ key, name }, place) => place >= listed.length || [key, name].includes(listed[place] ?? ''));
    const lists = (paths: readonly string[] = []): string[][] => paths.map((path) => path.split('.'));

    return familyOf(from).every((type) => {
      const field = fieldFor(type, relationship);
      if (!field && type !== from) return true;
      const { allowInclude, denyInclude } = type.options;
      const isDenied = lists(denyInclude).some((listed) => listed.length <= rest.length && agreesWith(listed));
      const isAllowed = lists(allowInclude).some((listed) => listed.length >= rest.length && agreesWith(listed));
      return field?.options.includable !== false && !isDenied && (isAllowed || !allowInclude);
    });
  });
}

function entries<Value>(table: Record<string, Value> = {}): [string, Value][] {
  return Object.entries(table);
}

function refuse(parameter: string, detail: string): Error {
  return parameterProblem('invalid_include', parameter, detail);
}
