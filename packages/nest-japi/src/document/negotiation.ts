import { problem } from './error-catalogue.js';
import { MEDIA_TYPE, type MediaType, parseMediaTypes } from './media-type.js';
import { quote } from './wording.js';

const COMPATIBLE_RANGES = new Set(['*/*', 'application/*', 'application/json']);

export function isJsonApiContent(contentType: string | undefined): boolean {
  return parseMediaTypes(contentType ?? '')[0]?.name === MEDIA_TYPE;
}

/** Throws 415 unless a body with this `Content-Type` can be read. */
export function checkContentType(contentType: string | undefined): void {
  const [type, ...others] = parseMediaTypes(contentType ?? '');
  const sent = contentType ? `is ${quote(contentType)}` : 'is missing';
  const fault = type?.name === MEDIA_TYPE && others.length === 0 ? faultIn(type.parameters) : sent;
  if (fault === undefined) return;
  throw problem('unsupported_media_type', `Content-Type ${fault}. Send the body as ${MEDIA_TYPE}.`, {
    source: { header: 'Content-Type' },
  });
}

/** Throws 406 unless a client with this `Accept` takes a JSON:API document. */
export function checkAccept(accept: string | undefined): void {
  if (accept === undefined || accept === MEDIA_TYPE) return;
  const fault = acceptFault(parseMediaTypes(accept));
  if (fault === undefined) return;
  throw problem('not_acceptable', `Accept ${fault}. Accept ${MEDIA_TYPE}.`, { source: { header: 'Accept' } });
}

function acceptFault(ranges: readonly MediaType[]): string | undefined {
  // Once a client names the JSON:API media type, the specification lets no wildcard make up for it.
  const named = ranges.filter((range) => range.name === MEDIA_TYPE);
  if (named.length > 0) {
    const faults = named.map((range) =>
      isDeclined(range) ? 'declines JSON:API' : faultIn(range.parameters.filter(([name]) => name !== 'q')),
    );
    return faults.includes(undefined) ? undefined : faults[0];
  }
  const isServed = ranges.some((range) => COMPATIBLE_RANGES.has(range.name) && !isDeclined(range));
  return isServed || ranges.length === 0 ? undefined : 'names no media type that this API sends';
}

function isDeclined(range: MediaType): boolean {
  return range.parameters.some(([name, value]) => name === 'q' && Number.parseFloat(value) === 0);
}

function faultIn(parameters: MediaType['parameters']): string | undefined {
  for (const [name, value] of parameters) {
    if (name === 'ext' && value.trim() !== '') return `asks for the unsupported extension ${quote(value)}`;
    if (name !== 'ext' && name !== 'profile') return `has the parameter ${quote(name)}, which JSON:API forbids`;
  }
  return undefined;
}
