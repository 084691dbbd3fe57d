import type { Limits } from '../document/limits.js';
import type { Query } from '../query/query.js';
import type { RequestContext } from '../schema/options.js';
import type { ResourceType } from '../schema/resource-type.js';
import type { JsonFilter } from '../schema/schema-types.js';
import type { Permissions } from './permissions.js';

/** A client's query, and what server code added to it. */
export interface ServerQuery extends Query {
  where?: JsonFilter;
}

/** What the planning of one request shares. */
export interface Planning {
  readonly query: ServerQuery;
  readonly limits: Limits;
  readonly types: readonly ResourceType[];
  readonly context: RequestContext;
  readonly permissions: Permissions;
  /** The client's `Accept` asks for the cursor profile. */
  readonly prefersCursors?: boolean;
  /** Counted over all the filters and includes of the request. */
  readonly spent: { conditions: number; includePaths: number; joins: number };
}

export function nothingSpent(): Planning['spent'] {
  return { conditions: 0, includePaths: 0, joins: 0 };
}
