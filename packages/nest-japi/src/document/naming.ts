export type Naming = 'camel' | 'kebab' | 'snake';

/** The name of a field on the wire. Without a convention it is the name as declared. */
export function wireName(key: string, naming: Naming | undefined): string {
  if (naming === undefined) return key;
  if (naming === 'camel') return key.replace(/[_-]+(.)/g, (_, letter: string) => letter.toUpperCase());
  return key
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[_-]/gu, naming === 'kebab' ? '-' : '_')
    .toLowerCase();
}
