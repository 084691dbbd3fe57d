import { ERROR_CATALOGUE, type ErrorCode } from '../document/error-catalogue.js';
import { MEDIA_TYPE } from '../document/media-type.js';
import { appliesTo, type Route, ROUTES } from '../resource/routes.js';
import { type MethodName, METHOD_NAMES, type OpenApiSchema, type Settings } from '../schema/options.js';
import { isEnabled, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import { errorDocumentSchema } from './common-schemas.js';
import { object, pascalCase } from './components.js';
import { headerParameters, isConditional } from './headers.js';
import { collectionParameters, documentParameters, type Parameter, toManyParameters } from './parameters.js';
import { isReplaceable, type TypeSchemas } from './type-schemas.js';
import { zodSchema } from './zod-schema.js';

/** One route as OpenAPI shows it. A relationship method has one for each relationship, with that one's types. */
export interface Operation {
  readonly method: MethodName;
  readonly relationship?: RelationshipField;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
  readonly body?: OpenApiSchema;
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

const NOT_MODIFIED: Operation['responses'] = { 304: { description: '`If-None-Match` has the ETag of the document.' } };

// Each status goes by one of its codes, which makes its example.
const ERRORS: readonly (readonly [code: ErrorCode, description: string, applies: (route: Route) => boolean])[] = [
  ['invalid_parameter', 'The query or the body is malformed, or passes a limit.', () => true],
  ['write_disabled', 'The write is not allowed.', ({ verb }) => verb !== 'GET'],
  ['resource_not_found', 'The resource does not exist.', (route) => !hasBody(route) && route.path !== ''],
  ['related_not_found', 'A resource that the request names does not exist.', hasBody],
  ['not_acceptable', '`Accept` allows no JSON:API document.', () => true],
  ['foreign_key_conflict', 'The write conflicts with the URL or with stored data.', ({ verb }) => verb !== 'GET'],
  ['precondition_failed', 'The resource has changed since the ETag in `If-Match`.', isConditional],
  ['body_too_large', 'The body is too large.', hasBody],
  ['unsupported_media_type', `The body is not \`${MEDIA_TYPE}\`.`, hasBody],
  ['invalid_value', 'Fields are invalid, missing or unknown. Each has its own error.', hasBody],
];

export async function describeOperations(
  type: ResourceType,
  schemas: TypeSchemas,
  settings: Settings,
): Promise<Operation[]> {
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
      if (!hasBody(ROUTES[method])) operations.push(describe(type, method, schemas, undefined, relationship));
      else if (writable && (method !== 'patchRelationship' || isReplaceable(writable)))
        operations.push(describe(type, method, schemas, schemas.linkageBody(writable), relationship));
    }
  }
  return operations.map((operation) => ({
    ...operation,
    parameters: [...operation.parameters, ...headerParameters(ROUTES[operation.method], settings)],
  }));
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
  const through = method === 'getRelationship' ? relationship : undefined;
  return {
    method,
    relationship,
    summary: SUMMARIES[method](relationship?.name ?? type.name),
    parameters: [
      ...(route.path === '' ? [] : [{ name: 'id', in: 'path', required: true, schema: schemas.id(type) } as const]),
      ...(answers ? documentParameters(primary, through) : []),
      ...(answers && isCollection ? collectionParameters(primary) : []),
      ...(route.verb === 'GET' && !through ? toManyParameters(primary) : []),
    ],
    body,
    responses: {
      [route.status]: answers ? success(type, method, schemas, relationship) : { description: 'Done.' },
      ...(route.verb === 'GET' ? NOT_MODIFIED : {}),
      ...failures(route, schemas),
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
  const ETag = { description: 'The version of this answer.', schema: { type: 'string' } };
  if (method !== 'postOne') return { description: 'The document.', headers: { ETag }, ...content(document) };
  const headers = { ETag, Location: { description: 'The URL of the new resource.', schema: { type: 'string' } } };
  return { description: 'The stored resource.', headers, ...content(document) };
}

function failures(route: Route, { components }: TypeSchemas): Record<number, object> {
  const schema = errorDocumentSchema(components);
  return Object.fromEntries(
    ERRORS.filter(([, , applies]) => applies(route)).map(([code, description]) => {
      const [status, title] = ERROR_CATALOGUE[code];
      const example = { errors: [{ status: String(status), code, title }] };
      return [status, { description, content: { [MEDIA_TYPE]: { schema, example } } }];
    }),
  );
}

function hasBody(route: Route): boolean {
  return route.arguments.includes('body');
}

function content(schema: OpenApiSchema): object {
  return { content: { [MEDIA_TYPE]: { schema } } };
}
