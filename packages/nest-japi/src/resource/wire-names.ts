import { type Naming, wireName } from '../document/naming.js';
import { renameFields } from '../document/rename-fields.js';
import type { Document } from '../document/types.js';

/** Renames fields as the last step, so that the documents which overrides handle match their TypeScript types. */
export function withWireNames(document: Partial<Document>, naming: Naming | undefined): Partial<Document> {
  return naming ? renameFields(document, (key) => wireName(key, naming)) : document;
}
