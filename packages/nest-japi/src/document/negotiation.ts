import { problem } from './error-catalogue.js';
import { formatMediaType, MEDIA_TYPE, type MediaType, parseMediaTypes } from './media-type.js';
import { quote } from './wording.js';

const COMPATIBLE_RANGES = new Set(['*/*', 'application/*', 'application/json']);

export function isJsonApiContent(contentType: string | undefined): boolean {
  return parseMediaTypes(contentType ?? '')[0]?.name === MEDIA_TYPE;
}

/** Throws 415 unless a body with this `Content-Type` can be read. */
export function checkContentType(contentType: string | undefined, extensions: readonly string[]): void {
  const [type, ...others] = parseMediaTypes(contentType ?? '');
  const sent = contentType ? `is ${quote(contentType)}` : 'is missing';
  const fault = type?.name === MEDIA_TYPE && others.length === 0 ? faultIn(type.parameters, extensions) : sent;
  if (fault === undefined) return;
  throw problem('unsupported_media_type', `Content-Type ${fault}. Send the body as ${MEDIA_TYPE}.`, {
    source: { header: 'Content-Type' },
  });
}

/** Throws 415 unless the `Content-Type` applies the extension. */
export function checkExtensionApplied(contentType: string | undefined, extension: string): void {
  const [type] = parseMediaTypes(contentType ?? '');
  if (
    type?.name === MEDIA_TYPE &&
    type.parameters.some(([name, value]) => name === 'ext' && urisIn(value).includes(extension))
  )
    return;
  throw problem('unsupported_media_type', `Send the body as ${formatMediaType({ ext: [extension] })}.`, {
    source: { header: 'Content-Type' },
  });
}

/** Throws 406 unless a client with this `Accept` takes a JSON:API document. */
export function checkAccept(accept: string | undefined, extensions: readonly string[]): void {
  if (accept === undefined || accept === MEDIA_TYPE) return;
  const fault = acceptFault(parseMediaTypes(accept), extensions);
  if (fault === undefined) return;
  throw problem('not_acceptable', `Accept ${fault}. Accept ${MEDIA_TYPE}.`, { source: { header: 'Accept' } });
}

/** The URIs of the extensions and profiles that a document applies. */
export interface Applied {
  readonly ext: string[];
  readonly profile: string[];
}

/** Those that are supported, and that the body or the most wanted acceptable media range names. */
export function appliedTo(
  headers: { readonly accept?: string; readonly 'content-type'?: string },
  extensions: readonly string[],
  profiles: readonly string[],
): Applied {
  const isUsable = (range: MediaType): boolean =>
    range.name === MEDIA_TYPE && acceptFault([range], extensions) === undefined;
  const weightOf = ({ parameters }: MediaType): number => Number(parameters.find(([name]) => name === 'q')?.[1] ?? 1);
  const [wanted] = parseMediaTypes(headers.accept ?? '')
    .filter(isUsable)
    .sort((one, other) => weightOf(other) - weightOf(one));
  const [sent] = parseMediaTypes(headers['content-type'] ?? '').filter(isUsable);
  const parameters = [...(wanted?.parameters ?? []), ...(sent?.parameters ?? [])];
  const named = (kind: string, supported: readonly string[]): string[] =>
    supported.filter((uri) => parameters.some(([name, value]) => name === kind && urisIn(value).includes(uri)));
  return { ext: named('ext', extensions), profile: named('profile', profiles) };
}

function acceptFault(ranges: readonly MediaType[], extensions: readonly string[]): string | undefined {
  // Once a client names the JSON:API media type, the specification lets no wildcard make up for it.
  const named = ranges.filter((range) => range.name === MEDIA_TYPE);
  if (named.length > 0) {
    const faults = named.map((range) =>
      isDeclined(range)
        ? 'declines JSON:API'
        : faultIn(
            range.parameters.filter(([name]) => name !== 'q'),
            extensions,
          ),
    );
    return faults.includes(undefined) ? undefined : faults[0];
  }
  const isServed = ranges.some((range) => COMPATIBLE_RANGES.has(range.name) && !isDeclined(range));
  return isServed || ranges.length === 0 ? undefined : 'names no media type that this API sends';
}

function urisIn(value: string): string[] {
  return value.split(' ').filter(Boolean);
}

function isDeclined(range: MediaType): boolean {
  return range.parameters.some(([name, value]) => name === 'q' && Number.parseFloat(value) === 0);
}

function faultIn(parameters: MediaType['parameters'], extensions: readonly string[]): string | undefined {
  for (const [name, value] of parameters) {
    const foreign = name === 'ext' ? urisIn(value).find((uri) => !extensions.includes(uri)) : undefined;
    if (foreign !== undefined) return `asks for the unsupported extension ${quote(foreign)}`;
    if (name !== 'ext' && name !== 'profile') return `has the parameter ${quote(name)}, which JSON:API forbids`;
  }
  return undefined;
}
