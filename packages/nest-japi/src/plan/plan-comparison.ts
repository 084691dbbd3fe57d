import { checkLimit, type Limits } from '../document/limits.js';
import { quote } from '../document/wording.js';
import type { Comparison, Operator } from '../query/filter-tree.js';
import { isScalar, type ValueProperty, type ValueType } from '../schema/entity-model.js';
import { describeType, readScalar } from '../schema/read-scalar.js';
import { canonicalId, parseId } from '../schema/resource-id.js';
import type { FieldPath, Refusal } from './field-path.js';
import { ALWAYS, type Condition, not, type Ordering, type Pattern } from './plan.js';

const ORDERINGS: Partial<Record<Operator, Ordering>> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };
const ANY = { wildcard: 'any' } as const;

const PATTERNS: Partial<Record<Operator, (text: string) => Pattern>> = {
  contains: (text) => [ANY, text, ANY],
  startsWith: (text) => [text, ANY],
  endsWith: (text) => [ANY, text],
  like: parsePattern,
  ilike: parsePattern,
};

/** The operators that a value of the type takes. */
function operatorsFor(type: ValueType): readonly Operator[] {
  if (type.kind === 'array') return isScalar(type.item) ? ['null', 'contains'] : ['null'];
  if (!isScalar(type)) return ['null'];
  const equality = ['eq', 'ne', 'in', 'nin', 'null'] as const;
  if (type.kind === 'enum' || type.kind === 'boolean') return equality;
  const patterns = type.kind === 'text' ? (Object.keys(PATTERNS) as Operator[]) : [];
  return [...equality, ...(Object.keys(ORDERINGS) as Operator[]), ...patterns];
}

/** Carries a test of the row at the end of a path back over the to-ones before it. An empty one makes it false. */
export type Reach = (condition: Condition) => Condition;

/** Reads a comparison's values by the type of its field. */
export class ComparisonPlanner {
  private readonly name: string;

  constructor(
    private readonly node: Comparison,
    private readonly path: FieldPath,
    private readonly limits: Limits,
    private readonly refuse: Refusal,
  ) {
    this.name = quote(node.path.join('.'));
  }

  plan(reach: Reach): Condition {
    const { operator } = this.node;
    const values = this.values();
    const isNegated = operator === 'ne' || operator === 'nin';
    if (operator === 'null') return this.isTrue(values[0]) ? this.isNull(reach) : not(this.isNull(reach));
    if (!isNegated && operator !== 'eq' && operator !== 'in') return reach(this.test(operator, values[0] ?? null));

    const texts = values.filter((value) => value !== null);
    const operands = [
      ...(texts.length > 0 ? [reach(this.isOneOf(texts))] : []),
      ...(texts.length < values.length ? [this.isNull(reach)] : []),
    ];
    const [only] = operands;
    const equals: Condition = only && operands.length === 1 ? only : { kind: 'or', operands };
    return isNegated ? not(equals) : equals;
  }

  private values(): readonly (string | null)[] {
    const { unquoted, parameter } = this.node;
    const type = this.path.property?.type;
    let { values } = this.node;
    if (unquoted && type?.kind !== 'text' && type?.kind !== 'array') {
      const isItem = (text: string): boolean => type?.kind === 'enum' && type.items.includes(text);
      const split = (text: string): string[] => (unquoted === 'null' || isItem(text) ? [text] : text.split(','));
      values = values
        .flatMap((text) => split(text ?? 'null'))
        .map((text) => (text === 'null' && !isItem(text) ? null : text));
    }
    checkLimit(this.limits, 'listValues', values.length, parameter);
    return values;
  }

  private isTrue(value: string | null | undefined): boolean {
    if (value !== 'true' && value !== 'false') throw this.refuse(`"null" on ${this.name} takes true or false.`);
    return value === 'true';
  }

  // A value behind an empty to-one is null too, as it is in a sort.
  private isNull(reach: Reach): Condition {
    const { property } = this.path;
    return not(reach(property ? not({ kind: 'null', property }) : ALWAYS));
  }

  private isOneOf(texts: readonly string[]): Condition {
    const { property } = this.path;
    if (!property) return { kind: 'ids', ids: texts.map((text) => this.readId(text)) };
    this.checkOperator(property.type, 'in');
    return { kind: 'in', property, values: texts.map((text) => this.read(text, property.type)) };
  }

  private test(operator: Operator, text: string | null): Condition {
    const property = this.path.property ?? this.keyProperty();
    const { type } = property;
    this.checkOperator(type, operator);
    if (text === null) return not(ALWAYS);
    if (PATTERNS[operator]) checkLimit(this.limits, 'patternLength', text.length, this.node.parameter);
    if (type.kind === 'array') return { kind: 'hasItem', property, value: this.read(text, type.item) };
    const value = this.path.property ? this.read(text, type) : this.readKey(text);
    const ordering = ORDERINGS[operator];
    if (ordering) return { kind: 'compare', property, operator: ordering, value };
    return { kind: 'match', property, pattern: PATTERNS[operator]?.(text) ?? [], anyCase: operator !== 'like' };
  }

  private keyProperty(): ValueProperty {
    const [property, second] = this.path.type.model.key;
    if (!property || second) throw this.refuse(`${this.name} is a composite id, which takes eq, ne, in, nin and null.`);
    return property;
  }

  private checkOperator(type: ValueType, operator: Operator): void {
    const operators = operatorsFor(type);
    if (operators.includes(operator)) return;
    const attempt = operator === 'in' ? 'be compared with a value' : `take "${operator}"`;
    throw this.refuse(`${this.name} cannot ${attempt}. Its operators are: ${operators.join(', ')}.`);
  }

  private read(text: string, type: ValueType): unknown {
    const { attribute, property } = this.path;
    const value = readScalar(text, type, attribute?.property === property ? attribute?.options.validate : undefined);
    if (value === undefined) throw this.refuse(`${this.name} takes ${describeType(type)}, not ${quote(text)}.`);
    return type.kind === 'uuid' ? (value as string).toLowerCase() : value;
  }

  private readId(text: string): string {
    const id = canonicalId(this.path.type, text);
    if (id === undefined) throw this.refuse(`${this.name} takes ids of ${this.path.type.name}, not ${quote(text)}.`);
    return id;
  }

  private readKey(text: string): unknown {
    return parseId(this.path.type, this.readId(text))?.[0];
  }
}

/** `%` is any text, `_` is one character, and `\` makes the next character literal. */
function parsePattern(text: string): Pattern {
  return Array.from(text.matchAll(/%+|_|\\(.)|./gsu), ([written, escaped]) => {
    if (written.startsWith('%')) return ANY;
    return written === '_' ? { wildcard: 'one' } : (escaped ?? written);
  });
}
