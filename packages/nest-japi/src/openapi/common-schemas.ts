import type { OpenApiSchema } from '../schema/options.js';
import { arrayOf, type Components, object } from './components.js';

const TEXT = { type: 'string' };

export const META: OpenApiSchema = { type: 'object', additionalProperties: true, example: {} };

export function linksSchema(components: Components): OpenApiSchema {
  return components.named('JsonApiLinks', () => ({
    type: 'object',
    additionalProperties: { anyOf: [{ type: 'string', nullable: true }, object({ href: TEXT }, ['href'])] },
    example: { self: '/path' },
  }));
}

export function jsonapiSchema(components: Components): OpenApiSchema {
  return components.named('JsonApiVersion', () => ({
    ...object({ version: TEXT, profile: arrayOf(TEXT) }, ['version']),
    example: { version: '1.1' },
  }));
}

export function errorDocumentSchema(components: Components): OpenApiSchema {
  const error = components.named('JsonApiError', () =>
    object(
      {
        id: { type: 'string', description: 'On a server error, the id of its entry in the log.' },
        status: TEXT,
        code: { type: 'string', description: 'A stable name for the kind of problem.' },
        title: TEXT,
        detail: { type: 'string', description: 'What to change.' },
        source: object({ pointer: TEXT, parameter: TEXT, header: TEXT }),
        links: linksSchema(components),
        meta: META,
      },
      ['status', 'code', 'title'],
    ),
  );
  return components.named('JsonApiErrorDocument', () =>
    object({ jsonapi: jsonapiSchema(components), errors: arrayOf(error) }, ['errors']),
  );
}
