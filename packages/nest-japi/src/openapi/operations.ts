import { MEDIA_TYPE } from '../document/media-type.js';
import { appliesTo, type Route, ROUTES } from '../resource/routes.js';
import { type MethodName, METHOD_NAMES, type OpenApiSchema } from '../schema/options.js';
import { isEnabled, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import { errorDocumentSchema } from './common-schemas.js';
import { object, pascalCase } from './components.js';
import { collectionParameters, documentParameters, type Parameter } from './parameters.js';
import type { TypeSchemas } from './type-schemas.js';
import { zodSchema } from './zod-schema.js';

/** One route as OpenAPI shows it. A relationship method has one for each relationship, with that one's types. */
export interface Operation {
  readonly method: MethodName;
  readonly relationship?: RelationshipField;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  readonly requestBody?: object;
  readonly responses: Record<number, object>;
}

const SUMMARIES: Record<MethodName, (subject: string) => string> = {
  getAll: (type) => `List ${type}`,
  getOne: (type) => `Read one of the ${type}`,
  postOne: (type) => `Add to the ${type}`,
  patchOne: (type) => `Change one of the ${type}`,
  deleteOne: (type) => `Delete one of the ${type}`,
  getRelationshipData: (name) => `Read its ${name}`,
  getRelationship: (name) => `Identify its ${name}`,
  patchRelationship: (name) => `Replace its ${name}`,
  postRelationship: (name) => `Add to its ${name}`,
  deleteRelationship: (name) => `Remove from its ${name}`,
};

const ERRORS: readonly (readonly [status: number, description: string, applies: (route: Route) => boolean])[] = [
  [400, 'The query or the body is malformed, or passes a limit.', () => true],
  [403, 'The write is not allowed.', ({ verb }) => verb !== 'GET'],
  [
    404,
    'The resource, or one that it is to be linked to, does not exist.',
    ({ verb, path }) => verb !== 'GET' || path !== '',
  ],
  [406, '`Accept` allows no JSON:API document.', () => true],
  [409, 'The write conflicts with the URL or with stored data.', ({ verb }) => verb !== 'GET'],
  [413, 'The body is too large.', hasBody],
  [415, `The body is not \`${MEDIA_TYPE}\`.`, hasBody],
  [422, 'Fields are invalid, missing or unknown. Each has its own error.', hasBody],
];

export async function describeOperations(type: ResourceType, schemas: TypeSchemas): Promise<Operation[]> {
  const enabled = METHOD_NAMES.filter((method) => isEnabled(type, method));
  const isOnRelationship = (method: MethodName): boolean => ROUTES[method].arguments.includes('name');
  const operations: Operation[] = [];
  for (const method of enabled.filter((each) => !isOnRelationship(each))) {
    const action = method === 'postOne' ? 'create' : 'update';
    const body = hasBody(ROUTES[method]) ? await schemas.resourceBody(type, action) : undefined;
    operations.push(describe(type, method, schemas, body));
  }
  for (const relationship of type.fields.relationships) {
    const writable = type.writable.update.relationship(relationship.key);
    for (const method of enabled.filter((each) => isOnRelationship(each) && appliesTo(each, relationship))) {
      const isRefused = method === 'patchRelationship' && relationship.many && writable?.options.replaceable === false;
      if (!hasBody(ROUTES[method])) operations.push(describe(type, method, schemas, undefined, relationship));
      else if (writable && !isRefused)
        operations.push(describe(type, method, schemas, schemas.linkageBody(writable), relationship));
    }
  }
  return operations;
}

function describe(
  type: ResourceType,
  method: MethodName,
  schemas: TypeSchemas,
  body: OpenApiSchema | undefined,
  relationship?: RelationshipField,
): Operation {
  const route = ROUTES[method];
  const isCollection = relationship ? relationship.many : method === 'getAll';
  const primary = relationship?.target ?? type;
  const answers = route.status !== 204;
  const error = content(errorDocumentSchema(schemas.components));
  const errors = ERRORS.filter(([, , applies]) => applies(route)).map(([status, description]) => [
    status,
    { description, ...error },
  ]);
  return {
    method,
    relationship,
    summary: SUMMARIES[method](relationship?.name ?? type.name),
    parameters: [
      ...(route.path === '' ? [] : [{ name: 'id', in: 'path', required: true, schema: schemas.id(type) } as const]),
      ...(answers && isCollection ? collectionParameters(primary) : []),
      ...(answers ? documentParameters(primary, method === 'getRelationship' ? relationship : undefined) : []),
    ],
    requestBody: body && { required: true, ...content(body) },
    responses: {
      [route.status]: answers ? success(type, method, schemas, relationship) : { description: 'Done.' },
      ...(Object.fromEntries(errors) as Record<number, object>),
    },
  };
}

function success(
  type: ResourceType,
  method: MethodName,
  schemas: TypeSchemas,
  relationship?: RelationshipField,
): object {
  let document: OpenApiSchema;
  if (!relationship) document = schemas.document(type, method === 'getAll' ? 'many' : 'one');
  else if (method === 'getRelationship') document = schemas.linkageDocument(relationship);
  else document = schemas.document(relationship.target, relationship.many ? 'many' : 'optional');

  const meta = type.options.metaSchemas?.[method];
  if (meta) {
    const name = schemas.nameOf(type, `${pascalCase(method)}Meta`);
    document = { allOf: [document, object({ meta: zodSchema(meta, 'input', name, schemas.components) })] };
  }
  if (method !== 'postOne') return { description: 'The document.', ...content(document) };
  const headers = { Location: { description: 'The URL of the new resource.', schema: { type: 'string' } } };
  return { description: 'The stored resource.', headers, ...content(document) };
}

function hasBody(route: Route): boolean {
  return route.arguments.includes('body');
}

function content(schema: OpenApiSchema): object {
  return { content: { [MEDIA_TYPE]: { schema } } };
}
