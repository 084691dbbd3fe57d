import type { JsonObject } from '../json.js';
import { isMemberName } from '../member-name.js';
import type { Link, Links } from '../types.js';
import { hint, quote } from '../wording.js';
import type { ExtraMembers, PerRecord } from './definitions.js';
import type { SerializerOptions } from './options.js';

/** Works out the links, meta and extra members that an app gives to the parts of one document. */
export class Annotator {
  /** The URIs of the applied extensions. */
  readonly ext: readonly string[];

  constructor(
    readonly settings: SerializerOptions,
    readonly context: unknown,
    ext: readonly string[] | undefined,
  ) {
    const supported = settings.extensions ? Object.values(settings.extensions) : [];
    const foreign = ext?.find((uri) => !supported.includes(uri));
    if (foreign !== undefined) throw new TypeError(`${quote(foreign)} is not among the serializer's "extensions".`);
    this.ext = ext ?? supported;
  }

  value<Value extends object>(
    source: PerRecord<Value, JsonObject, unknown> | undefined,
    record: JsonObject,
  ): Value | undefined {
    return typeof source === 'function' ? source(record, this.context) : source;
  }

  links(source: PerRecord<Links, JsonObject, unknown> | undefined, record: JsonObject): Links | undefined {
    const links = this.value(source, record);
    if (!links || !this.settings.baseUrl) return links;
    return Object.fromEntries(Object.entries(links).map(([name, link]) => [name, this.prefixedLink(link)]));
  }

  prefixed(href: string): string {
    return href.startsWith('/') && !href.startsWith('//') ? (this.settings.baseUrl ?? '') + href : href;
  }

  addMembers(target: object, members: ExtraMembers | undefined): void {
    if (!members) return;
    for (const [name, value] of Object.entries(members)) {
      if (this.isApplied(name)) (target as JsonObject)[name] = value;
    }
  }

  private prefixedLink(link: Link): Link {
    if (typeof link === 'string') return this.prefixed(link);
    if (!link) return link;
    const { href, describedby } = link;
    return { ...link, href: this.prefixed(href), ...(describedby && { describedby: this.prefixedLink(describedby) }) };
  }

  private isApplied(name: string): boolean {
    if (name.startsWith('@') && isMemberName(name.slice(1))) return true;
    const { extensions = {} } = this.settings;
    const [, namespace = '', rest = ''] = /^([^:]*):(.*)$/.exec(name) ?? [];
    if (!isMemberName(rest)) throw new TypeError(`The member ${quote(name)} must be "@name" or "namespace:name".`);
    if (Object.hasOwn(extensions, namespace)) return this.ext.includes(extensions[namespace] ?? '');
    const choices = hint(namespace, Object.keys(extensions));
    throw new TypeError(`The namespace of ${quote(name)} is not among the serializer's "extensions". ${choices}`);
  }
}
