import { ATOMIC_EXTENSION } from '../document/atomic.js';
import { type Applied, appliedTo } from '../document/negotiation.js';
import type { JsonApiObject } from '../document/types.js';
import type { Settings } from '../schema/options.js';

/** The app's own extensions and profiles that a request asks for. */
export function appliedBy({ headers }: { readonly headers: object }, { extensions, profiles }: Settings): Applied {
  const hasOwn = profiles.length > 0 || extensions.some((uri) => uri !== ATOMIC_EXTENSION);
  const { ext, profile } = hasOwn ? appliedTo(headers, extensions, profiles) : { ext: [], profile: [] };
  return { ext: ext.filter((uri) => uri !== ATOMIC_EXTENSION), profile };
}

/** Declares them in a document, beside those that it has. */
export function withApplied<Document extends { jsonapi?: JsonApiObject }>(
  document: Document,
  { ext, profile }: Applied,
): Document {
  if (!document.jsonapi || ext.length + profile.length === 0) return document;
  const jsonapi = { ...document.jsonapi };
  if (ext.length > 0) jsonapi.ext = [...new Set([...(jsonapi.ext ?? []), ...ext])];
  if (profile.length > 0) jsonapi.profile = [...new Set([...(jsonapi.profile ?? []), ...profile])];
  return { ...document, jsonapi };
}
