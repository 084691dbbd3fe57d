import { ATOMIC_EXTENSION } from '../document/atomic.js';
import { type Applied, appliedTo } from '../document/negotiation.js';
import type { JsonApiObject } from '../document/types.js';
import { CURSOR_PROFILE } from '../plan/cursor.js';
import type { Settings } from '../schema/options.js';

/** The app's own extensions and profiles that a request asks for. */
export function appliedBy({ headers }: { readonly headers: object }, { extensions, profiles }: Settings): Applied {
  const hasOwn = profiles.length > 0 || extensions.some((uri) => uri !== ATOMIC_EXTENSION);
  const { ext, profile } = hasOwn ? appliedTo(headers, extensions, profiles) : { ext: [], profile: [] };
  return { ext: ext.filter((uri) => uri !== ATOMIC_EXTENSION), profile };
}

/** Whether the request, if there is one, names the cursor profile in the media range that it wants most. */
export function asksForCursors(request: unknown, { extensions }: Settings): boolean {
  const accept = (request as { headers?: { accept?: string } } | undefined)?.headers?.accept;
  if (!accept?.includes(CURSOR_PROFILE)) return false;
  return appliedTo({ accept }, extensions, [CURSOR_PROFILE]).profile.length > 0;
}

/** Declares extensions and profiles in a document, beside those that it has. */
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
