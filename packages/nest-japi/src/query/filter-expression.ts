import { problem } from '../document/error-catalogue.js';
import type { JapiError } from '../document/japi-error.js';
import { checkLimit, type Limits } from '../document/limits.js';
import { quote } from '../document/wording.js';
import { readToken, type Token } from './expression-tokens.js';
import { type FilterNode, junction, type Operator, operatorNamed, type Quantifier, takesList } from './filter-tree.js';

const FUNCTIONS = new Set<Operator | undefined>(['contains', 'startsWith', 'endsWith', 'like', 'ilike']);
const QUANTIFIERS = ['some', 'none', 'every'] as const;
const LAMBDAS = new Map<string | undefined, Quantifier['kind']>([
  ['any', 'some'],
  ['all', 'every'],
]);

/** Reads `bytes lt 9 or genre.id in (1,2) and not contains(name,'it''s')`. */
export function parseExpressionFilter(expression: string, parameter: string, limits: Limits): FilterNode {
  return new ExpressionParser(expression, parameter, limits).parse();
}

interface Scope {
  readonly depth: number;
  /** Inside `tracks/any(t: …)`, the name that every path starts with. */
  readonly variable?: string;
}

class ExpressionParser {
  private token: Token;
  private offset: number;

  constructor(
    private readonly expression: string,
    private readonly parameter: string,
    private readonly limits: Limits,
  ) {
    [this.token, this.offset] = readToken(expression, 0);
  }

  parse(): FilterNode {
    const filter = this.disjunction({ depth: 0 });
    if (this.token.kind !== 'end') throw this.expected('"and", "or" or the end of the filter');
    return filter;
  }

  private disjunction(scope: Scope): FilterNode {
    const conjunction = (): FilterNode =>
      junction(
        'and',
        this.separatedBy('and', () => this.term(scope)),
      );
    return junction('or', this.separatedBy('or', conjunction));
  }

  private term(scope: Scope): FilterNode {
    checkLimit(this.limits, 'filterDepth', scope.depth, this.parameter);
    const inner = { ...scope, depth: scope.depth + 1 };
    if (this.accept('not')) return { kind: 'not', operand: this.term(inner) };
    if (this.accept('(')) return this.closed(this.disjunction(inner));
    const word = this.word('a field name, a function, "not" or "("');
    return this.accept('(') ? this.closed(this.call(word, inner)) : this.comparison(word, scope);
  }

  private comparison(field: Token, scope: Scope): FilterNode {
    const operator = this.token.kind === 'word' ? operatorNamed(this.token.text) : undefined;
    if (!operator) throw this.expected('an operator (eq, ne, gt, ge, lt, le, in, nin)');
    this.advance();
    const values = takesList(operator) ? this.list() : [this.value()];
    return { kind: 'comparison', operator, values, ...this.field(field, scope) };
  }

  private call(name: Token, scope: Scope): FilterNode {
    const lambda = /^(.+)[./](any|all)$/.exec(name.text);
    const lambdaKind = LAMBDAS.get(lambda?.[2]);
    if (lambdaKind) return this.lambda(lambdaKind, { ...name, text: lambda?.[1] ?? '' }, scope);

    const kind = QUANTIFIERS.find((quantifier) => quantifier === name.text.toLowerCase());
    const operator = operatorNamed(name.text);
    if (kind) {
      const field = this.field(this.word('a relationship'), scope);
      const operand = this.accept(',') ? this.disjunction({ depth: scope.depth }) : junction('and', []);
      return { kind, operand, ...field };
    }
    if (!operator || !FUNCTIONS.has(operator)) {
      throw this.expected(`a function (${[...FUNCTIONS, ...QUANTIFIERS].join(', ')})`, name);
    }
    const field = this.field(this.word('a field name'), scope);
    this.require(',');
    return { kind: 'comparison', operator, values: [this.value()], ...field };
  }

  private lambda(kind: Quantifier['kind'], relationship: Token, scope: Scope): FilterNode {
    const field = this.field(relationship, scope);
    if (this.token.kind !== 'word') return { kind, operand: junction('and', []), ...field };
    const variable = this.advance().text;
    this.require(':');
    return { kind, operand: this.disjunction({ depth: scope.depth, variable }), ...field };
  }

  private field(word: Token, { variable }: Scope): Pick<Quantifier, 'path' | 'parameter' | 'position'> {
    const path = word.text.split(/[./]/);
    if (variable !== undefined && (path.shift() !== variable || path.length === 0)) {
      throw this.expected(`a path that starts with ${quote(`${variable}/`)}`, word);
    }
    return { path, parameter: this.parameter, position: word.position };
  }

  private list(): (string | null)[] {
    this.require('(');
    return this.accept(')') ? [] : this.closed(this.separatedBy(',', () => this.value()));
  }

  private value(): string | null {
    if (this.token.kind === 'text' || this.token.kind === 'literal') return this.advance().text;
    if (this.accept('null')) return null;
    if (this.accept('true')) return 'true';
    if (this.accept('false')) return 'false';
    throw this.expected('a value (text goes in single quotes)');
  }

  private separatedBy<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  private closed<Content>(content: Content): Content {
    this.require(')');
    return content;
  }

  private word(expectation: string): Token {
    if (this.token.kind !== 'word') throw this.expected(expectation);
    return this.advance();
  }

  private require(mark: string): void {
    if (!this.accept(mark)) throw this.expected(`"${mark}"`);
  }

  private accept(keyword: string): boolean {
    const isNext = this.token.kind !== 'text' && this.token.text.toLowerCase() === keyword;
    if (isNext) this.advance();
    return isNext;
  }

  private advance(): Token {
    const { token } = this;
    [this.token, this.offset] = readToken(this.expression, this.offset);
    return token;
  }

  private expected(expectation: string, { kind, text, position }: Token = this.token): JapiError {
    const unclosed = kind === 'stray' && text === "'";
    const found = kind === 'end' ? 'the filter ends' : `found ${unclosed ? 'a quote that never closes' : quote(text)}`;
    return problem('invalid_filter', `Expected ${expectation} at position ${position}, but ${found}.`, {
      source: { parameter: this.parameter },
      meta: { position },
    });
  }
}
