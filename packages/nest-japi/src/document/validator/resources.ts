import { isObject, type JsonObject } from '../json.js';
import { isMemberName } from '../member-name.js';
import { quote } from '../wording.js';
import { linksNamed, PAGINATION } from './links.js';
import {
  membersOf,
  meta,
  namedMembers,
  nullOr,
  objectOf,
  oneOrMany,
  type Place,
  type Rule,
  text,
  textOf,
} from './place.js';

/** Who wrote a document. A client may name a new resource by `lid`, and must send linkage. */
export type Author = 'server' | 'client';

const IDENTITY = { type: textOf('a legal name for a type', isMemberName), id: text, lid: text, meta };

function requireMember(object: JsonObject, name: string, place: Place): void {
  if (object[name] === undefined) place.report(`"${name}" is required.`);
}

export function linkage(author: Author): Rule {
  const identifier = objectOf('a resource identifier', IDENTITY, (object, place) => {
    requireMember(object, 'type', place);
    if (author === 'server' || object.lid === undefined) requireMember(object, 'id', place);
  });
  return nullOr(oneOrMany(identifier));
}

function relationship(author: Author): Rule {
  const links = linksNamed(['self', 'related', ...PAGINATION], (object, place) => {
    if (!place.hasAny(object, ['self', 'related']))
      place.report('The links of a relationship need "self" or "related".');
  });
  return objectOf('a relationship object', { links, data: linkage(author), meta }, (object, place) => {
    if (author === 'client') requireMember(object, 'data', place);
    else if (!place.hasAny(object, ['links', 'data', 'meta']))
      place.report('A relationship needs "links", "data" or "meta".');
    if (object.data === undefined || Array.isArray(object.data) || !isObject(object.links)) return;
    for (const [name] of membersOf(object.links)) {
      if (PAGINATION.includes(name)) place.at('links').at(name).report('A to-one relationship has no pages.');
    }
  });
}

export function resource(author: Author, { needsId }: { needsId: boolean }): Rule {
  const members = {
    ...IDENTITY,
    attributes: namedMembers('an attributes object'),
    relationships: namedMembers('a relationships object', relationship(author)),
    links: linksNamed(['self']),
  };
  return objectOf('a resource object', members, (object, place) => {
    requireMember(object, 'type', place);
    if (needsId) requireMember(object, 'id', place);
    checkFieldNames(object, place);
  });
}

function checkFieldNames(object: JsonObject, place: Place): void {
  const taken = new Set(['type', 'id']);
  for (const group of ['attributes', 'relationships']) {
    const fields = object[group];
    for (const [name] of isObject(fields) ? membersOf(fields) : []) {
      if (taken.has(name)) {
        place
          .at(group)
          .at(name)
          .report(`${quote(name)} is taken: fields share one namespace with "type" and "id".`);
      }
      taken.add(name);
    }
  }
}
