import type { MethodName } from '../schema/options.js';

export type Argument = 'id' | 'name' | 'query' | 'request' | 'body';

export interface Route {
  readonly verb: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  /** Below the resource's path. */
  readonly path: '' | ':id' | ':id/:name' | ':id/relationships/:name';
  readonly status: 200 | 201 | 204;
  readonly arguments: readonly Argument[];
}

const RELATIONSHIP_WRITE = { path: ':id/relationships/:name', status: 204, arguments: ['id', 'name', 'body'] } as const;

export const ROUTES: Readonly<Record<MethodName, Route>> = {
  getAll: { verb: 'GET', path: '', status: 200, arguments: ['query', 'request'] },
  postOne: { verb: 'POST', path: '', status: 201, arguments: ['body'] },
  getOne: { verb: 'GET', path: ':id', status: 200, arguments: ['id', 'query'] },
  patchOne: { verb: 'PATCH', path: ':id', status: 200, arguments: ['id', 'body'] },
  deleteOne: { verb: 'DELETE', path: ':id', status: 204, arguments: ['id'] },
  getRelationshipData: { verb: 'GET', path: ':id/:name', status: 200, arguments: ['id', 'name'] },
  getRelationship: { verb: 'GET', path: ':id/relationships/:name', status: 200, arguments: ['id', 'name'] },
  patchRelationship: { verb: 'PATCH', ...RELATIONSHIP_WRITE },
  postRelationship: { verb: 'POST', ...RELATIONSHIP_WRITE },
  deleteRelationship: { verb: 'DELETE', ...RELATIONSHIP_WRITE },
};

/** Whether the route exists for a relationship: members are added to and removed from a to-many only. */
export function appliesTo(method: MethodName, { many }: { many: boolean }): boolean {
  return many || (method !== 'postRelationship' && method !== 'deleteRelationship');
}
