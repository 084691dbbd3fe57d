import { isList, isObject, type JsonObject, jsonPointer } from '../json.js';
import { isMemberName } from '../member-name.js';
import { hint, quote } from '../wording.js';

/** One way in which a document breaks the specification. */
export interface Violation {
  /** A JSON Pointer to the wrong member, or to the object that lacks one. `''` is the document. */
  pointer: string;
  detail: string;
}

export type Rule = (value: unknown, place: Place) => void;

/** A position in the document under validation. */
export class Place {
  constructor(
    private readonly violations: Violation[],
    private readonly namespaces: readonly string[],
    private readonly pointer = '',
  ) {}

  at(step: string | number): Place {
    return new Place(this.violations, this.namespaces, this.pointer + jsonPointer([step]));
  }

  report(detail: string): void {
    this.violations.push({ pointer: this.pointer, detail });
  }

  isExtensionMember(name: string): boolean {
    const colon = name.indexOf(':');
    return colon > 0 && this.namespaces.includes(name.slice(0, colon)) && isMemberName(name.slice(colon + 1));
  }

  /** Whether the object has one of these members, or one of an extension. */
  hasAny(object: JsonObject, names: readonly string[]): boolean {
    return membersOf(object).some(([name]) => names.includes(name) || this.isExtensionMember(name));
  }
}

/** Without @ members, which are to be ignored, and without what JSON would drop. */
export function membersOf(object: JsonObject): [string, unknown][] {
  return Object.entries(object).filter(
    ([name, value]) => value !== undefined && !(name.startsWith('@') && isMemberName(name.slice(1))),
  );
}

/** An object that the specification defines: these members only. `whole` checks how they go together. */
export function objectOf(
  noun: string,
  members: Readonly<Record<string, Rule>>,
  whole?: (object: JsonObject, place: Place) => void,
): Rule {
  const rules = new Map(Object.entries(members));
  return (value, place) => {
    if (!isObject(value)) {
      place.report(`Expected ${noun}.`);
      return;
    }
    for (const [name, member] of membersOf(value)) {
      const rule = rules.get(name);
      if (rule) rule(member, place.at(name));
      else if (!place.isExtensionMember(name)) {
        place.at(name).report(`${quote(name)} is not a member of ${noun}. ${hint(name, rules.keys())}`);
      }
    }
    whole?.(value, place);
  };
}

/** An object whose member names are the app's. */
export function namedMembers(noun: string, rule?: Rule): Rule {
  return (value, place) => {
    if (!isObject(value)) {
      place.report(`Expected ${noun}.`);
      return;
    }
    for (const [name, member] of membersOf(value)) {
      if (place.isExtensionMember(name)) continue;
      if (!isMemberName(name)) place.at(name).report(`${quote(name)} is not a legal member name.`);
      rule?.(member, place.at(name));
    }
  };
}

export function listOf(rule: Rule): Rule {
  return (value, place) => {
    if (!isList(value)) place.report('Expected an array.');
    else for (const [index, item] of value.entries()) rule(item, place.at(index));
  };
}

export function oneOrMany(rule: Rule): Rule {
  const list = listOf(rule);
  return (value, place) => {
    (isList(value) ? list : rule)(value, place);
  };
}

export function nullOr(rule: Rule): Rule {
  return (value, place) => {
    if (value !== null) rule(value, place);
  };
}

export function textOf(noun: string, isValid: (text: string) => boolean): Rule {
  return (value, place) => {
    if (typeof value !== 'string') place.report('Expected a string.');
    else if (!isValid(value)) place.report(`${quote(value)} is not ${noun}.`);
  };
}

export const text = textOf('a string', () => true);
export const meta = namedMembers('a meta object');
