import { ALWAYS, type Condition, not } from './plan.js';

type Junction = 'and' | 'or';
type Related = Condition & { kind: 'related' };

/** The same test, where conditions on one relationship cross it together whenever logic allows. */
export function withSharedJoins(condition: Condition): Condition {
  if (condition.kind === 'not') return not(withSharedJoins(condition.operand));
  if (condition.kind === 'related') return { ...condition, condition: withSharedJoins(condition.condition) };
  if (!('operands' in condition) || condition.operands.length === 0) return condition;

  const { kind } = condition;
  const operands: Condition[] = [];
  for (const operand of flattened(kind, condition)) {
    const merges = operands.map((earlier) => merged(kind, earlier, operand));
    const place = merges.findIndex((each) => each !== undefined);
    operands[place === -1 ? operands.length : place] = merges[place] ?? operand;
  }
  const [only, second] = operands;
  return only && !second ? withSharedJoins(only) : { kind, operands: operands.map(withSharedJoins) };
}

/** How many times a condition has to read the other end of a relationship. */
export function joinsIn(condition: Condition): number {
  if ('operands' in condition) return condition.operands.reduce((sum, operand) => sum + joinsIn(operand), 0);
  if (condition.kind === 'not') return joinsIn(condition.operand);
  return isJoin(condition) ? 1 + joinsIn(condition.condition) : 0;
}

function flattened(kind: Junction, condition: Condition): readonly Condition[] {
  return condition.kind === kind ? condition.operands.flatMap((operand) => flattened(kind, operand)) : [condition];
}

function merged(kind: Junction, one: Condition, other: Condition): Condition | undefined {
  if (one.kind === 'not' && other.kind === 'not') {
    const opposite = merged(kind === 'and' ? 'or' : 'and', one.operand, other.operand);
    return opposite && not(opposite);
  }
  if (!isJoin(one) || !isJoin(other) || one.relationship !== other.relationship) return undefined;
  // Two conditions on a to-many may be met by different members.
  if (kind === 'and' && one.relationship.many) return undefined;
  return { ...one, condition: { kind, operands: [one.condition, other.condition] } };
}

// A foreign key alone tells whether a to-one is empty, and which id it has.
function isJoin(condition: Condition): condition is Related {
  if (condition.kind !== 'related') return false;
  const testsKey = condition.condition === ALWAYS || condition.condition.kind === 'ids';
  return !(testsKey && condition.relationship.property.holdsKey);
}
