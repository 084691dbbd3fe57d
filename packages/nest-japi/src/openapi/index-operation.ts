import { MEDIA_TYPE } from '../document/media-type.js';
import { jsonapiSchema, linksSchema } from './common-schemas.js';
import { arrayOf, type Components, object } from './components.js';
import { errorResponse, otherErrors, type Responses } from './error-responses.js';

/** The route of the `index` option. */
export function describeIndex(components: Components): { summary: string; responses: Responses } {
  const collection = object({ type: { type: 'string' }, href: { type: 'string' } }, ['type', 'href']);
  const meta = object({ collections: arrayOf(collection) }, ['collections']);
  const schema = components.named('JsonApiIndexDocument', () =>
    object({ jsonapi: jsonapiSchema(components), links: linksSchema(components), meta }, ['meta']),
  );
  return {
    summary: 'List the collections',
    responses: {
      200: { description: 'The collections that the caller can fetch.', content: { [MEDIA_TYPE]: { schema } } },
      406: errorResponse('not_acceptable', '`Accept` allows no JSON:API document.', components),
      ...otherErrors(components),
    },
  };
}
