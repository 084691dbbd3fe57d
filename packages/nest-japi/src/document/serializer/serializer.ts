import { documentHead } from '../top-level.js';
import type { AnyResource, Document, Linkage, Meta, MetaDocument, ResourceIdentifier } from '../types.js';
import { quote } from '../wording.js';
import { Annotator } from './annotator.js';
import type { MixedTypes, TypeDefinitions } from './definitions.js';
import { identifierDocument, type Job, PRIMARY, relationshipDocument, resourceDocument } from './documents.js';
import { headOf } from './head.js';
import { type AnyDefinition, Layouts } from './layout.js';
import type { DocumentOptions, SerializeOptions, SerializerOptions } from './options.js';

type Choice<Name extends string> = Name | MixedTypes<Name>;

type Input<Item> = Item | readonly Item[] | null | undefined;

type Primary<Data, Made> = Data extends readonly unknown[] ? Made[] : Data extends null | undefined ? null : Made;

/** The options may be left out unless the serializer has a context. */
type Rest<Options, Context> = undefined extends Context
  ? [options?: Options]
  : [options: Options & { readonly context: Context }];

/**
 * Makes JSON:API documents from plain objects. It keeps nothing between calls.
 * `Records` gives the record of each type; `Context` is what each call hands to the functions in the definitions.
 */
export class Serializer<Records = Record<string, object>, Context = undefined> {
  private readonly layouts: Layouts;
  private readonly settings: SerializerOptions;

  /** Throws a `TypeError` for a definition that could not give a valid document. */
  constructor(types: NoInfer<TypeDefinitions<Records, Context>>, options: SerializerOptions = {}) {
    const illegal = Object.keys(options.extensions ?? {}).find((namespace) => !/^[a-z\d]+$/i.test(namespace));
    if (illegal !== undefined) throw new TypeError(`The namespace ${quote(illegal)} may hold only letters and digits.`);
    this.settings = { ...options, baseUrl: options.baseUrl?.replace(/\/$/, '') };
    this.layouts = new Layouts(types as Record<string, AnyDefinition>, this.settings.baseUrl);
  }

  /** The document of a record, a list of them, or `null`. Records with the same type and id become one resource. */
  async serialize<Name extends keyof Records & string, Data extends Input<Records[Name]>>(
    type: Choice<Name>,
    data: Data,
    ...[options]: Rest<SerializeOptions<Context>, Context>
  ): Promise<Document<Primary<Data, AnyResource>>> {
    const job = this.job(type, options);
    const made = resourceDocument(job, data);
    return withMembers(made instanceof Promise ? await made : made, job) as Document<Primary<Data, AnyResource>>;
  }

  /** A document whose primary data are resource identifiers. */
  identifiers<Name extends keyof Records & string, Data extends Input<Records[Name]>>(
    type: Choice<Name>,
    data: Data,
    ...[options]: Rest<Omit<SerializeOptions<Context>, 'include' | 'fields'>, Context>
  ): Document<Primary<Data, ResourceIdentifier>> {
    const job = this.job(type, options);
    return withMembers(identifierDocument(job, data), job) as Document<Primary<Data, ResourceIdentifier>>;
  }

  /** The document of a relationship URL, from the parent or its joined rows. Include paths start with `name`. */
  async relationship<Name extends keyof Records & string>(
    type: Choice<Name>,
    parent: Records[Name] | readonly Records[Name][],
    name: string,
    ...[options]: Rest<SerializeOptions<Context>, Context>
  ): Promise<Document<Linkage>> {
    const job = this.job(type, options);
    return withMembers(await relationshipDocument(job, parent, name), job);
  }

  /** A document with `meta` and no primary data. */
  meta(meta: Meta, options: Omit<DocumentOptions, 'meta'> = {}): MetaDocument {
    const annotator = new Annotator(this.settings, undefined, options.ext);
    return withMembers({ ...documentHead(headOf(options, annotator)), meta }, { annotator, options });
  }

  private job(type: Choice<string>, options: SerializeOptions<Context> = {}): Job {
    const { layouts, settings } = this;
    const annotator = new Annotator(settings, options.context, options.ext);
    return { layouts, target: layouts.target(type, PRIMARY), annotator, options };
  }
}

function withMembers<Made extends object>(document: Made, job: Pick<Job, 'annotator' | 'options'>): Made {
  job.annotator.addMembers(document, job.options.members);
  return document;
}
