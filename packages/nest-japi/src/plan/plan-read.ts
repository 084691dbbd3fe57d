import { parameterProblem } from '../document/error-catalogue.js';
import { quote } from '../document/wording.js';
import { readJsonFilter } from '../query/filter-json.js';
import type { RelationshipField, ResourceType } from '../schema/resource-type.js';
import { buildIncludeTree } from './include-tree.js';
import { permitsPath, queryableFields, UNRESTRICTED } from './permissions.js';
import { planFilter } from './plan-filter.js';
import { planPage } from './plan-page.js';
import { checkFieldsets, planSelection } from './plan-selection.js';
import { planSort } from './plan-sort.js';
import { planStatistics } from './plan-statistics.js';
import { allOf, type CollectionPlan, identifiersOf, type Selection } from './plan.js';
import type { Planning } from './planning.js';

const COLLECTION_PARAMETERS = ['filter', 'sort', 'page', 'withStats'] as const;

/** The fields and includes of a document whose primary data are resources of the type. */
export function planResources(type: ResourceType, planning: Planning): Selection {
  checkFieldsets(planning);
  const isPermitted = (path: string): boolean => permitsPath(type, path.split('.'), planning.permissions);
  const paths = planning.query.include ?? type.options.defaultInclude?.filter(isPermitted) ?? [];
  return planSelection(type, buildIncludeTree(type, paths, planning), planning);
}

/** The same for a relationship URL, where include paths start at the parent and so with the relationship's name. */
export function planLinkage(parent: ResourceType, relationship: RelationshipField, planning: Planning): Selection {
  checkFieldsets(planning);
  const tree = buildIncludeTree(parent, planning.query.include ?? [], planning);
  const name = quote(relationship.name);
  if ([...tree.keys()].some((first) => first !== relationship)) {
    throw parameterProblem('invalid_include', 'include', `On this URL every path must start with ${name}.`);
  }
  const node = tree.get(relationship);
  if (node && (node.counted || node.filter || node.sort || node.size)) {
    const detail = `${name} is the primary data here. Shape it with filter, sort and page, and read meta.total.`;
    throw parameterProblem('invalid_include', 'include', detail);
  }
  return node ? planSelection(relationship.target, node.children, planning) : identifiersOf(relationship.target);
}

export function planCollection(selection: Selection, planning: Planning): CollectionPlan {
  const { type } = selection;
  const { query, limits, permissions } = planning;
  const condition = allOf(
    query.filter && planFilter(query.filter, type, planning),
    query.where &&
      planFilter(readJsonFilter(query.where, 'filter', limits), type, { ...planning, permissions: UNRESTRICTED }),
  );
  const order = planSort(query.sort, type, planning, 'sort');
  const page = planPage(query.page, type, condition, order, planning.prefersCursors);
  const statistics = query.withStats ? planStatistics(query.withStats, type, queryableFields(type, permissions)) : [];
  return { selection, condition, order, page, statistics };
}

/** Ignoring a filter would let a client believe that it had been applied. */
export function refuseCollectionParameters({ query }: Pick<Planning, 'query'>): void {
  if (query.where) throw new Error('"where" narrows collections only, and this method answers with one resource.');
  const parameter = COLLECTION_PARAMETERS.find((name) => query[name] !== undefined);
  if (parameter === undefined) return;
  throw parameterProblem('invalid_parameter', parameter, `${parameter} applies to collections only. Leave it out.`);
}
