import { ReflectMetadataProvider } from '@mikro-orm/decorators/legacy';
import { workshopEntities } from '../fixtures/workshop/entities.js';
import { workshopFeatures } from '../fixtures/workshop/schemas.js';
import { useApp } from './start-app.js';

/** The workshop with no rows, and a way to add makers, whose ids the client chooses. */
export function useWorkshop() {
  const api = useApp(() => ({
    entities: workshopEntities,
    features: workshopFeatures,
    orm: { metadataProvider: ReflectMetadataProvider },
  }));
  let makers = 0;
  const newMaker = async (name: string, linkage: object = {}, id = String(++makers)) => {
    const { type } = await api.create('makers', { name }, linkage, { id });
    return { type, id };
  };
  return { api, newMaker };
}
