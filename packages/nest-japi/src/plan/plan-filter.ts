import { problem } from '../document/error-catalogue.js';
import { isJapiError } from '../document/japi-error.js';
import { checkLimit } from '../document/limits.js';
import { quote } from '../document/wording.js';
import { readJsonFilter } from '../query/filter-json.js';
import type { Comparison, FilterNode, Origin, Quantifier } from '../query/filter-tree.js';
import type { NamedFilter } from '../schema/options.js';
import { isStorableText } from '../schema/read-scalar.js';
import type { RelationshipField, ResourceType } from '../schema/resource-type.js';
import { type Refusal, resolvePath } from './field-path.js';
import { joinsIn, withSharedJoins } from './join-sharing.js';
import { UNRESTRICTED } from './permissions.js';
import { ComparisonPlanner } from './plan-comparison.js';
import { allOf, type Condition, not } from './plan.js';
import { nothingSpent, type Planning } from './planning.js';

export function planFilter(node: FilterNode, type: ResourceType, planning: Planning, parameter = 'filter'): Condition {
  const { limits, spent } = planning;
  const condition = withSharedJoins(planNode(node, type, planning, 0));
  spent.joins += joinsIn(condition);
  checkLimit(limits, 'filterJoins', spent.joins, parameter);
  return condition;
}

/** `depth` counts the relationships that enclosing quantifiers have already crossed. */
function planNode(node: FilterNode, type: ResourceType, planning: Planning, depth: number): Condition {
  switch (node.kind) {
    case 'and':
      return allOf(...node.operands.map((operand) => planNode(operand, type, planning, depth)));
    case 'or':
      return { kind: 'or', operands: node.operands.map((operand) => planNode(operand, type, planning, depth)) };
    case 'not':
      return not(planNode(node.operand, type, planning, depth));
    default:
      checkLimit(planning.limits, 'filterConditions', ++planning.spent.conditions, node.parameter);
      checkLimit(planning.limits, 'pathLength', depth + node.path.length, node.parameter);
      return node.kind === 'comparison'
        ? planComparison(node, type, planning, depth)
        : planQuantifier(node, type, planning, depth);
  }
}

function planComparison(node: Comparison, type: ResourceType, planning: Planning, depth: number): Condition {
  const { filters = {} } = type.options;
  const name = node.path.join('.');
  const named = Object.hasOwn(filters, name) ? filters[name] : undefined;
  if (named) return planNamedFilter(named, node, type, planning, depth);

  const refuse = refusal(node);
  const path = resolvePath(type, node.path, 'filterable', planning.permissions, refuse);
  const { through } = path;
  const planner = new ComparisonPlanner(node, path, planning.limits, refuse);
  // A path through a to-many means "some member", so `ne` and `null` apply to that member. `filter[tracks]=null` and
  // `filter[tracks][ne]=1` name the relationship itself, and so apply to it as a whole.
  const namesRelationship = node.path.length === through.length;
  const members = (namesRelationship ? through.slice(0, -1) : through).findLastIndex(({ many }) => many) + 1;
  const onMember = planner.plan((condition) => across(through.slice(members), condition));
  return across(through.slice(0, members), onMember);
}

function planQuantifier(node: Quantifier, type: ResourceType, planning: Planning, depth: number): Condition {
  const { through, type: memberType } = resolvePath(type, node.path, 'filterable', planning.permissions, refusal(node));
  if (through.length < node.path.length) {
    throw refusal(node)(`"${node.kind}" takes a relationship, and ${quote(node.path.join('.'))} is not one.`);
  }
  const test = planNode(node.operand, memberType, planning, depth + through.length);
  const members = through.slice(0, -1).findLastIndex(({ many }) => many) + 1;
  const exists = across(through.slice(members), node.kind === 'every' ? not(test) : test);
  return across(through.slice(0, members), node.kind === 'some' ? exists : not(exists));
}

function planNamedFilter(
  named: NamedFilter,
  node: Comparison,
  type: ResourceType,
  planning: Planning,
  depth: number,
): Condition {
  const { operator, parameter, path } = node;
  const [value, second] = node.values;
  if ((operator !== 'eq' && operator !== 'in') || typeof value !== 'string' || second !== undefined) {
    throw refusal(node)(`The filter ${quote(path.join('.'))} takes one value and no operator.`);
  }
  if (!isStorableText(value)) throw refusal(node)('A filter cannot hold NUL characters or unpaired surrogates.');
  if ('where' in named) return { kind: 'native', where: named.where(value, planning.context) };
  const filter = (typeof named === 'function' ? named : named.filter)(value, planning.context);
  const written = readJsonFilter(filter, parameter, planning.limits);
  try {
    return planNode(written, type, planning, depth);
  } catch (error) {
    if (!isJapiError(error) || error.code !== 'invalid_filter') throw error;
    // If it plans without the caller's restrictions, it failed on a hidden field, which its error would name.
    planNode(written, type, { ...planning, permissions: UNRESTRICTED, spent: nothingSpent() }, depth);
    throw refusal(node)(`The filter ${quote(path.join('.'))} is not available to you.`);
  }
}

function across(relationships: readonly RelationshipField[], last: Condition): Condition {
  return relationships.reduceRight<Condition>(
    (condition, relationship) => ({ kind: 'related', relationship, condition }),
    last,
  );
}

function refusal({ parameter, position }: Origin): Refusal {
  return (detail) =>
    problem('invalid_filter', position === undefined ? detail : `At position ${position}: ${detail}`, {
      source: { parameter },
      meta: position === undefined ? undefined : { position },
    });
}
