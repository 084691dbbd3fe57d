import { ReflectMetadataProvider } from '@mikro-orm/decorators/legacy';
import type { INestApplication } from '@nestjs/common';
import { Validator } from '@seriousme/openapi-schema-validator';
import { z } from 'zod';
import { useBlog } from '../example-api/blog.js';
import { workshopEntities } from '../fixtures/workshop/entities.js';
import { workshopFeatures } from '../fixtures/workshop/schemas.js';
import { shops } from '../sources/fixture.js';
import { musicStore } from '../support/music-store.js';
import { createAjv } from '../support/response-check/json-schema.js';
import { type AppOptions, useApp } from '../support/start-app.js';
import { documentOf } from './document.js';

const validator = new Validator();

function objectsIn(value: unknown): any[] {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...Object.values(value).flatMap(objectsIn)];
}

async function expectValid(app: INestApplication) {
  const [old, current, oldAgain] = ['3.0.0', '3.1.0', '3.0.0'].map((version) => documentOf(app, {}, version));
  expect(await validator.validate(structuredClone(old))).toEqual({ valid: true });
  expect(await validator.validate(structuredClone(current))).toEqual({ valid: true });
  expect(oldAgain).toEqual(old);

  // In 3.0 `nullable` does nothing without a type, or against an enum. In 3.1 it does nothing at all.
  const nullables = objectsIn(old).filter(({ nullable }) => nullable === true);
  expect(nullables).not.toEqual([]);
  expect(nullables.filter((each) => !each.type || each.enum?.includes(null) === false)).toEqual([]);
  expect(objectsIn(current).filter(({ nullable }) => nullable === true)).toEqual([]);

  // The schema of OpenAPI 3.1 does not look into Schema Objects.
  const ajv = createAjv();
  expect(Object.values<object>(current.components.schemas).filter((each) => ajv.validateSchema(each) !== true)).toEqual(
    [],
  );
  const ids = objectsIn(old.paths).flatMap(({ operationId }) => operationId ?? []);
  expect(ids).toEqual([...new Set(ids)]);
}

const metaSchemas = { getAll: z.object({ load: z.number().positive().nullable() }) };

describe.each<[string, () => AppOptions]>([
  [
    'the music store',
    () => ({ ...musicStore({ ArtistSchema: { metaSchemas } }), root: { operations: true, index: true } }),
  ],
  [
    'the workshop',
    () => ({
      entities: workshopEntities,
      features: workshopFeatures,
      orm: { metadataProvider: ReflectMetadataProvider },
      root: { operations: true },
    }),
  ],
  ['custom sources', shops],
])('the document of %s', (_, options) => {
  const api = useApp(() => ({ ...options(), seed: undefined }));
  it('is valid as OpenAPI 3.0 and as 3.1', () => expectValid(api.app));
});

describe('the document of the example', () => {
  const blog = useBlog('sqlite');

  it('is valid as OpenAPI 3.0 and as 3.1, and as it is served', async () => {
    await expectValid(blog.app);
    const served = await blog.get('/docs-json');
    expect(await validator.validate(structuredClone(served))).toEqual({ valid: true });
    served.components.schemas.TagsResource.type = ['object', 'null'];
    expect(await validator.validate(served)).toMatchObject({ valid: false });
  });
});
