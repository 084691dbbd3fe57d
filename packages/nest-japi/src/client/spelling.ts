import type { JsonObject } from '../document/json.js';
import { type Naming, wireName } from '../document/naming.js';
import { renameFields } from '../document/rename-fields.js';
import { quote } from '../document/wording.js';

interface SpellingOptions {
  paths?: Partial<Record<string, string>>;
  naming?: Naming;
  irregularNames?: readonly string[];
}

/** How one server spells its paths and the names of fields. */
export class Spelling {
  private readonly paths: Map<string, string | undefined>;
  private readonly naming?: Naming;
  private readonly irregular: Map<string, string>;

  constructor({ paths = {}, naming, irregularNames = [] }: SpellingOptions) {
    if (naming !== undefined && !['camel', 'kebab', 'snake'].includes(naming)) {
      throw new TypeError(`naming must be "camel", "kebab" or "snake", not ${JSON.stringify(naming)}.`);
    }
    this.paths = new Map(Object.entries(paths));
    this.naming = naming;
    this.irregular = new Map(irregularNames.map((name) => [this.field(name), name]));
  }

  hasOwnPath(type: string): boolean {
    return this.paths.get(type) !== undefined;
  }

  /** Paths are relative to the base URL. */
  collection(type: string): string {
    return this.paths.get(type)?.replace(/^\/+|\/+$/g, '') ?? segment(type, 'type');
  }

  resource(type: string, id: unknown): string {
    return `${this.collection(type)}/${segment(id, 'id')}`;
  }

  related(type: string, id: string, name: string): string {
    return `${this.resource(type, id)}/${segment(this.field(name), 'relationship')}`;
  }

  relationship(type: string, id: string, name: string): string {
    return `${this.resource(type, id)}/relationships/${segment(this.field(name), 'relationship')}`;
  }

  field(declared: string): string {
    return wireName(declared, this.naming);
  }

  /** The document with the names that the schemas declare. What is malformed is left for its reader to refuse. */
  declared(document: JsonObject): JsonObject {
    if (this.naming === undefined) return document;
    return renameFields(document, (name) => this.irregular.get(name) ?? wireName(name, 'camel'));
  }
}

// URLs resolve `.` and `..` even when they are percent-encoded, so such an id would aim the request at another path.
function segment(text: unknown, role: string): string {
  if (typeof text !== 'string') throw new TypeError(`The ${role} must be a string, not ${String(text)}.`);
  if (/^\.{0,2}$/.test(text) || /\p{Surrogate}/u.test(text)) {
    throw new TypeError(`The ${role} ${quote(text)} cannot stand in a URL.`);
  }
  return encodeURIComponent(text);
}
