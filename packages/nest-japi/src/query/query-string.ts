import { parameterProblem } from '../document/error-catalogue.js';
import { quote } from '../document/wording.js';

export type QueryPair = readonly [name: string, value: string];

/** One parameter with all its values, however the client spelled the list. */
export interface Parameter {
  /** As the client wrote it, without a list suffix: `filter[id][in]`. */
  readonly name: string;
  /** `filter` in `filter[id][in]`. */
  readonly family: string;
  /** `id` and `in` in `filter[id][in]`. Absent when the brackets do not pair up. */
  readonly members?: readonly string[];
  readonly values: string[];
  /** Written with `[]` or `[0]`, so that each value is one item, commas and all. */
  itemized: boolean;
}

export function parseQueryString(search: string): QueryPair[] {
  return search
    .split('&')
    .filter(Boolean)
    .map((pair) => {
      const [written = '', ...value] = pair.split('=');
      const name = decode(written, written);
      return [name, decode(value.join('='), name)];
    });
}

/** `?a=1&b=2`, or nothing when there are no pairs. */
export function formatQueryString(pairs: readonly QueryPair[]): string {
  const encode = (text: string): string => encodeURIComponent(text).replaceAll('%2C', ',');
  return pairs.length === 0 ? '' : `?${pairs.map(([name, value]) => `${encode(name)}=${encode(value)}`).join('&')}`;
}

export function groupParameters(pairs: readonly QueryPair[]): Parameter[] {
  const parameters = new Map<string, Parameter>();
  for (const [written, value] of pairs) {
    const name = written.replace(/\[\d*\]$/, '');
    let parameter = parameters.get(name);
    if (!parameter) parameters.set(name, (parameter = { name, ...splitName(name), values: [], itemized: false }));
    parameter.values.push(value);
    parameter.itemized ||= name !== written;
  }
  return [...parameters.values()];
}

function splitName(name: string): Pick<Parameter, 'family' | 'members'> {
  const opening = name.indexOf('[');
  if (opening === -1) return { family: name, members: [] };
  const members = name.slice(opening + 1, -1).split('][');
  const isPaired = name.endsWith(']') && members.every((member) => /^[^[\]]+$/.test(member));
  return { family: name.slice(0, opening), members: isPaired ? members : undefined };
}

// URLSearchParams would turn bytes that are not UTF-8 into U+FFFD, and the filter would quietly match nothing.
function decode(text: string, parameter: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' ').replace(/%(?![\da-f]{2})/gi, '%25'));
  } catch {
    const detail = `${quote(text)} is not percent-encoded UTF-8. Write a literal % as %25.`;
    throw parameterProblem('invalid_parameter', parameter, detail);
  }
}
