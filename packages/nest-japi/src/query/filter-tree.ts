export const OPERATORS = [
  'eq',
  'ne',
  'gt',
  'gte',
  'lt',
  'lte',
  'in',
  'nin',
  'null',
  'contains',
  'startsWith',
  'endsWith',
  'like',
  'ilike',
] as const;

export type Operator = (typeof OPERATORS)[number];

/** A filter as the client wrote it, in any spelling, before it meets a schema. */
export type FilterNode = Junction | Negation | Quantifier | Comparison;

export interface Junction {
  readonly kind: 'and' | 'or';
  readonly operands: readonly FilterNode[];
}

export interface Negation {
  readonly kind: 'not';
  readonly operand: FilterNode;
}

/** Where a node came from, for error messages. */
export interface Origin {
  readonly parameter: string;
  /** In an expression, counted from 1. */
  readonly position?: number;
}

export interface Quantifier extends Origin {
  readonly kind: 'some' | 'none' | 'every';
  readonly path: readonly string[];
  readonly operand: FilterNode;
}

export interface Comparison extends Origin {
  readonly kind: 'comparison';
  readonly path: readonly string[];
  readonly operator: Operator;
  /** Text, because only the field's type can say what it means. */
  readonly values: readonly (string | null)[];
  /** What a field that is not text reads into bracket values, which have no quotes: the word null, and commas. */
  readonly unquoted?: 'null' | 'null and commas';
}

const ALIASES = { neq: 'ne', ge: 'gte', le: 'lte' } as const;

const BY_NAME = new Map<string, Operator>([
  ...OPERATORS.map((operator) => [operator.toLowerCase(), operator] as const),
  ...Object.entries(ALIASES),
]);

export function operatorNamed(name: string): Operator | undefined {
  return BY_NAME.get(name.toLowerCase());
}

export function takesList(operator: Operator): operator is 'in' | 'nin' {
  return operator === 'in' || operator === 'nin';
}

export function junction(kind: Junction['kind'], operands: readonly FilterNode[]): FilterNode {
  const [only] = operands;
  return only && operands.length === 1 ? only : { kind, operands };
}
