import { isList, isObject, type JsonObject } from './json.js';

/** A copy of a document with other names for its fields. What is malformed is left as it is. */
export function renameFields<Document extends object>(document: Document, nameOf: (name: string) => string): Document {
  const names = new Map<string, string>();
  const renamed = (fields: JsonObject): JsonObject => {
    const entries = Object.entries(fields).map(([key, value]): [string, unknown] => {
      let name = names.get(key);
      if (name === undefined) names.set(key, (name = nameOf(key)));
      return [name, value];
    });
    return Object.fromEntries(entries);
  };
  const resources = (value: unknown): unknown => {
    if (isList(value)) return value.map(resources);
    if (!isObject(value)) return value;
    const { attributes, relationships } = value;
    return {
      ...value,
      ...(isObject(attributes) && { attributes: renamed(attributes) }),
      ...(isObject(relationships) && { relationships: renamed(relationships) }),
    };
  };

  const { data, included, meta } = document as JsonObject;
  return {
    ...document,
    ...(isObject(meta) && isObject(meta.stats) && { meta: { ...meta, stats: renamed(meta.stats) } }),
    ...(data !== undefined && { data: resources(data) }),
    ...(included !== undefined && { included: resources(included) }),
  };
}
