export interface Token {
  readonly kind: 'word' | 'literal' | 'text' | 'mark' | 'stray' | 'end';
  /** For quoted text, its content. */
  readonly text: string;
  /** Counted from 1. */
  readonly position: number;
}

const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['text', /'(?:[^']|'')*'(?!')/y],
  ['literal', /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/iy],
  // A space before the offset is a plus that the client did not encode.
  ['literal', /\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+\- ]\d\d(?::?\d\d)?)?/iy],
  ['literal', /\d\d:\d\d(?::[\d.]+)?/y],
  ['literal', /[+-]?\.?\d[\w./+-]*/y],
  ['word', /[a-z_\u0080-\uffff][\w\u0080-\uffff./-]*/iy],
  ['mark', /[(),:]/y],
  ['stray', /./sy],
];

/** The token that starts at `offset` or after the white space there, and the offset behind it. */
export function readToken(expression: string, offset: number): [token: Token, end: number] {
  let start = offset;
  while (/\s/.test(expression.charAt(start))) start++;
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const written = pattern.exec(expression)?.[0];
    if (written === undefined) continue;
    const text = kind === 'text' ? written.slice(1, -1).replaceAll("''", "'") : written;
    return [{ kind, text, position: start + 1 }, start + written.length];
  }
  return [{ kind: 'end', text: '', position: start + 1 }, start];
}
