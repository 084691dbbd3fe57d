import type { JsonApiFeatureOptions, ResourceOptions } from 'nest-japi';
import { musicStoreEntities } from '../fixtures/music-store/entities.js';
import { generateRows } from '../fixtures/music-store/generate-rows.js';
import { loadRows } from '../fixtures/music-store/load-rows.js';
import { musicStoreSchemas } from '../fixtures/music-store/schemas.js';
import type { AppOptions } from './start-app.js';

/** 14 artists, 18 albums, 175 tracks, 18 playlists, 8 employees, 3 customers, 20 invoices. */
export const rows = generateRows(0.05);

type Overrides = Partial<ResourceOptions> & Pick<JsonApiFeatureOptions, 'resource' | 'providers'>;

/** The small music store. `overrides` are feature options by schema class name; `null` leaves that feature out. */
export function musicStore(overrides: Record<string, Overrides | null> = {}): AppOptions {
  return {
    entities: musicStoreEntities(),
    features: musicStoreSchemas.flatMap((schema) => {
      const own = overrides[schema.name];
      if (own === null) return [];
      return own?.resource ? (own as { resource: any }) : { schemas: { schema }, ...own };
    }),
    seed: (orm) => loadRows(orm, rows),
  };
}
