/** The media type of JSON:API. */
export const MEDIA_TYPE = 'application/vnd.api+json';

export interface MediaType {
  /** Such as `application/json`, in lower case. */
  readonly name: string;
  /** In the order written, with names in lower case. */
  readonly parameters: readonly (readonly [name: string, value: string])[];
}

/** Reads a `Content-Type` or `Accept` header. Values may be unquoted even where they should not be, as Ember's are. */
export function parseMediaTypes(header: string): MediaType[] {
  return splitOutsideQuotes(header, ',').map((entry) => {
    const [name = '', ...parameters] = splitOutsideQuotes(entry, ';');
    return { name: name.toLowerCase(), parameters: parameters.map(parseParameter) };
  });
}

/** The media type of a document that applies these extensions and profiles. */
export function formatMediaType({
  ext = [],
  profile = [],
}: {
  ext?: readonly string[];
  profile?: readonly string[];
}): string {
  const parameter = (name: string, uris: readonly string[]): string =>
    uris.length ? `; ${name}="${uris.join(' ')}"` : '';
  return MEDIA_TYPE + parameter('ext', ext) + parameter('profile', profile);
}

function parseParameter(text: string): [string, string] {
  const [name = '', ...rest] = text.split('=');
  const value = rest.join('=').trim();
  const isQuoted = value.length > 1 && value.startsWith('"') && value.endsWith('"');
  return [name.trim().toLowerCase(), isQuoted ? value.slice(1, -1).replace(/\\(.)/g, '$1') : value];
}

function splitOutsideQuotes(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let quoted = false;
  for (let index = 0; index < text.length; index++) {
    if (quoted && text[index] === '\\') index++;
    else if (text[index] === '"') quoted = !quoted;
    else if (!quoted && text[index] === separator) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}
