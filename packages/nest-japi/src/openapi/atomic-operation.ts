import { ATOMIC_EXTENSION, OPERATIONS, RESULTS } from '../document/atomic.js';
import { formatMediaType, MEDIA_TYPE } from '../document/media-type.js';
import type { OpenApiSchema, Settings } from '../schema/options.js';
import { isEnabled, type ResourceType } from '../schema/resource-type.js';
import { exampleOperations } from './atomic-example.js';
import { errorDocumentSchema, jsonapiSchema, META } from './common-schemas.js';
import { anyOf, arrayOf, nullable, object } from './components.js';
import { otherErrors } from './error-responses.js';
import type { TypeSchemas } from './type-schemas.js';

const TEXT = { type: 'string' };

/** `POST /operations` over the types that take part. */
export async function describeAtomicOperations(
  types: readonly ResourceType[],
  schemas: TypeSchemas,
  { limits }: Settings,
): Promise<{ summary: string; description: string; requestBody: object; responses: object }> {
  const { components } = schemas;
  const type = { type: 'string', enum: [...new Set(types.map(({ name }) => name))] };
  const identifier = components.named('JsonApiAtomicIdentifier', () =>
    object({ type: TEXT, id: TEXT, lid: TEXT }, ['type']),
  );
  const resources: OpenApiSchema[] = [];
  for (const each of types) {
    if (isEnabled(each, 'postOne')) resources.push(await schemas.atomicResource(each, 'create', identifier));
    if (isEnabled(each, 'patchOne')) resources.push(await schemas.atomicResource(each, 'update', identifier));
  }
  const operation = components.named('JsonApiAtomicOperation', () =>
    object(
      {
        op: { type: 'string', enum: ['add', 'update', 'remove'] },
        ref: object({ type, id: TEXT, lid: TEXT, relationship: TEXT }, ['type']),
        href: { type: 'string', description: 'The link of the target, in place of `ref`.' },
        data: anyOf([...resources, nullable(identifier), arrayOf(identifier)]),
        meta: META,
      },
      ['op'],
    ),
  );
  const body = object({ [OPERATIONS]: { ...arrayOf(operation), minItems: 1, maxItems: limits.operations } }, [
    OPERATIONS,
  ]);
  const result = object({
    ...(types.length > 0 && { data: anyOf(types.map((each) => schemas.resource(each))) }),
    meta: META,
  });
  const answer = object({ jsonapi: jsonapiSchema(components), [RESULTS]: arrayOf(result) }, [RESULTS]);

  const mediaType = formatMediaType({ ext: [ATOMIC_EXTENSION] });
  const operations = await exampleOperations(types);
  const example = operations && { [OPERATIONS]: operations };
  const failure = { [MEDIA_TYPE]: { schema: errorDocumentSchema(components) } };
  return {
    summary: 'Write several resources in one transaction',
    description:
      'Each operation passes the guards and rules of the route that it stands for. If one fails, none is applied.',
    requestBody: {
      required: true,
      content: { [mediaType]: { schema: components.named('JsonApiAtomicRequest', () => body), example } },
    },
    responses: {
      200: {
        description: 'One result for each operation.',
        content: { [mediaType]: { schema: components.named('JsonApiAtomicResults', () => answer) } },
      },
      '4XX': { description: 'Nothing was written. The pointer of an error names its operation.', content: failure },
      ...otherErrors(components),
    },
  };
}
