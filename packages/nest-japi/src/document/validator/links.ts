import { isObject, type JsonObject } from '../json.js';
import { meta, objectOf, oneOrMany, type Place, type Rule, text, textOf } from './place.js';

const ILLEGAL_IN_URI = /[^\w.~:/?#@!$&'()*+,;=%[\]-]|%(?![\da-f]{2})|#[^#]*#/i;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
// The only place for brackets.
const IPV6_HOST = /^(?:[a-z][a-z\d+.-]*:)?\/\/(?:[^/?#@[\]]*@)?\[[\da-f:.]+\]/i;

function isUriReference(link: string): boolean {
  if (ILLEGAL_IN_URI.test(link) || /[[\]]/.test(link.replace(IPV6_HOST, ''))) return false;
  return SCHEME.test(link) || !/^[^/?#]*:/.test(link);
}

function isUri(link: string): boolean {
  return SCHEME.test(link) && isUriReference(link);
}

export const uri = textOf('an absolute URI', isUri);
const uriReference = textOf('a percent-encoded URI reference', isUriReference);

const linkObject = objectOf(
  'a link (a string, a link object or null)',
  {
    href: uriReference,
    rel: textOf('a link relation type', (rel) => /^[a-z][a-z\d.-]*$/i.test(rel) || isUri(rel)),
    describedby: () => undefined,
    title: text,
    type: text,
    hreflang: oneOrMany(textOf('a language tag', (tag) => /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(tag))),
    meta,
  },
  (object, place) => {
    if (object.href === undefined) place.report('A link object needs "href".');
  },
);

// `describedby` is the one member that nests without end, so it is followed by a loop and not by recursion.
const link: Rule = (first, start) => {
  let [value, place] = [first, start];
  while (value !== null && value !== undefined) {
    (typeof value === 'string' ? uriReference : linkObject)(value, place);
    [value, place] = [isObject(value) ? value.describedby : undefined, place.at('describedby')];
  }
};

export const PAGINATION = ['first', 'prev', 'next', 'last'];

export function linksNamed(names: readonly string[], whole?: (links: JsonObject, place: Place) => void): Rule {
  return objectOf('a links object', Object.fromEntries(names.map((name) => [name, link])), whole);
}
