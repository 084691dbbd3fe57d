import { MEDIA_TYPE } from '../document/media-type.js';
import { appliesTo, ROUTES } from '../resource/routes.js';
import { type MethodName, type OpenApiSchema, type Settings } from '../schema/options.js';
import { isEnabled, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import { object, pascalCase } from './components.js';
import { hasBody, type Responses } from './error-responses.js';
import { headerParameters } from './headers.js';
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
  readonly success: object;
  readonly failures: Responses;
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

export async function describeOperations(
  type: ResourceType,
  schemas: TypeSchemas,
  settings: Settings,
): Promise<Operation[]> {
  // Swagger UI keeps this order, which has a relationship's resources before its linkage.
  const enabled = (Object.keys(ROUTES) as MethodName[]).filter((method) => isEnabled(type, method));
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
    success: answers ? success(type, method, schemas, relationship) : { description: 'Done.' },
    failures: schemas.failures(route),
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
    const { components } = schemas;
    const schema = components.named(name, () => zodSchema(meta, 'input', `${name}Value`, components));
    document = { allOf: [document, object({ meta: schema })] };
  }
  const ETag = { description: 'The version of this answer.', schema: { type: 'string' } };
  if (method !== 'postOne') return { description: 'The document.', headers: { ETag }, ...content(document) };
  const headers = { ETag, Location: { description: 'The URL of the new resource.', schema: { type: 'string' } } };
  return { description: 'The stored resource.', headers, ...content(document) };
}

function content(schema: OpenApiSchema): object {
  return { content: { [MEDIA_TYPE]: { schema } } };
}
