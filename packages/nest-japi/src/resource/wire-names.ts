import { isObject } from '../document/json.js';
import type { AnyResource, Document } from '../document/types.js';
import { type Naming, wireName } from '../document/naming.js';

/** Renames fields as the last step, so that the documents which overrides handle match their TypeScript types. */
export function withWireNames(document: Partial<Document>, naming: Naming): Partial<Document> {
  const names = new Map<string, string>();
  const rename = <Value>(fields: Record<string, Value>): Record<string, Value> => {
    const entries = Object.entries(fields).map(([key, value]): [string, Value] => {
      let name = names.get(key);
      if (name === undefined) names.set(key, (name = wireName(key, naming)));
      return [name, value];
    });
    return Object.fromEntries(entries);
  };
  const renameResource = (resource: AnyResource): AnyResource => ({
    ...resource,
    ...(resource.attributes && { attributes: rename(resource.attributes) }),
    ...(resource.relationships && { relationships: rename(resource.relationships) }),
  });

  const { data, included, meta } = document;
  return {
    ...document,
    ...(isObject(meta?.stats) && { meta: { ...meta, stats: rename(meta.stats) } }),
    ...(data && { data: Array.isArray(data) ? data.map(renameResource) : renameResource(data) }),
    ...(included && { included: included.map(renameResource) }),
  };
}
