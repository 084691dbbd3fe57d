import { ATOMIC_EXTENSION } from '../document/atomic.js';
import { DEFAULT_LIMITS, type Limits } from '../document/limits.js';
import type { Naming } from '../document/naming.js';
import type { Meta } from '../document/types.js';
import { hint } from '../document/wording.js';
import type { CacheStore } from '../resource/memory-store.js';
import type { Computed, RequestContext, Settings } from '../schema/options.js';
import type { GroupChooser } from '../schema/policy.js';
import { throwIfMisconfigured } from '../schema/registry.js';

export interface JsonApiOptions {
  /** Put before every link, such as `https://api.example.com`. Without it links start at `/`. */
  baseUrl?: string;
  /** Default 20. */
  defaultPageSize?: number;
  /** Default 100. */
  maxPaginationSize?: number;
  limits?: Partial<Limits>;
  /** The case of field names on the wire. By default they go as declared. */
  naming?: Naming;
  /** Added to the top level of every document with data. */
  meta?: Computed<Meta, RequestContext>;
  /** The named MikroORM context of resources that name none. */
  contextName?: string;
  /** The caller's groups, for the fields that have `groups`. */
  groups?: GroupChooser;
  /** `false` keeps PostgreSQL from preparing the reads that recur. */
  preparedStatements?: boolean;
  /** Serves a document that links every collection, at `/` or at this path. */
  index?: boolean | string;
  /** The URIs of the app's own extensions. A request may then name them, and its answer declares them. */
  extensions?: readonly string[];
  /** The URIs of the app's own profiles. An answer declares those that its request names. */
  profiles?: readonly string[];
  /** A Keyv instance for the resources that have `cache`. By default they are cached in this process's memory. */
  cacheStore?: CacheStore;
  /** Adds the SQL run, timings and error traces to `meta.debug`, and indents documents. Not for production. */
  debug?: boolean;
  /** Serves the Atomic Operations extension at `POST /operations`. */
  operations?: boolean;
  /** Runs a POST with an `Idempotency-Key` once. Needs `IdempotencyRecord` among the ORM's entities. */
  idempotency?: boolean | IdempotencyOptions;
}

export interface IdempotencyOptions {
  /** How long a key is remembered. Default 24 hours. */
  lifetimeSeconds?: number;
  /** Whose key it is. By default `request.user.id` or `.sub`, and without those the request's credentials. */
  caller?: (context: RequestContext) => string | number | Promise<string | number>;
}

const NAMINGS = ['camel', 'kebab', 'snake'];

export function settingsFrom(options: JsonApiOptions): Settings {
  const {
    baseUrl = '',
    defaultPageSize = 20,
    maxPaginationSize = 100,
    naming,
    extensions = [],
    profiles = [],
  } = options;
  const limits = Object.entries<number | undefined>(options.limits ?? {}).filter(([, value]) => value !== undefined);
  const { lifetimeSeconds = 86_400, caller } = typeof options.idempotency === 'object' ? options.idempotency : {};
  const mistakes: string[] = [];
  for (const [name, value = 0] of [
    ...limits,
    ...Object.entries({ defaultPageSize, maxPaginationSize, lifetimeSeconds }),
  ]) {
    if (!Number.isSafeInteger(value) || value < 1)
      mistakes.push(`${name} must be a whole number from 1, not ${value}.`);
  }
  for (const [name] of limits.filter(([limit]) => !Object.hasOwn(DEFAULT_LIMITS, limit))) {
    mistakes.push(`there is no limit "${name}". ${hint(name, Object.keys(DEFAULT_LIMITS))}`);
  }
  if (naming !== undefined && !NAMINGS.includes(naming))
    mistakes.push(`naming cannot be "${naming}". ${hint(naming, NAMINGS)}`);
  for (const uri of [...extensions, ...profiles].filter((each) => !URL.canParse(each) || /[^!-~]|["\\]/.test(each))) {
    mistakes.push(`an extension or a profile is named by a URI, and "${uri}" is none.`);
  }
  if (extensions.includes(ATOMIC_EXTENSION)) mistakes.push('the atomic extension is turned on by operations: true.');
  const isUrl = /^https?:\/\/[^?#]+$/i.test(baseUrl) && URL.canParse(baseUrl);
  if (baseUrl !== '' && !isUrl) mistakes.push(`baseUrl must be like https://api.example.com, not "${baseUrl}".`);
  throwIfMisconfigured(mistakes.map((mistake) => `JsonApiModule.forRoot: ${mistake}`));

  return {
    ...options,
    baseUrl: isUrl ? new URL(baseUrl).href.replace(/\/+$/, '') : '',
    defaultPageSize,
    maxPaginationSize,
    preparedStatements: options.preparedStatements ?? true,
    extensions: options.operations ? [ATOMIC_EXTENSION, ...extensions] : extensions,
    profiles,
    idempotency: options.idempotency ? { lifetimeSeconds, caller } : undefined,
    limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(limits) },
  };
}
