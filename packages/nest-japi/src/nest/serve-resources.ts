import type { ApplicationConfig, ExternalContextCreator, ModuleRef, ModulesContainer } from '@nestjs/core';
import { ATOMIC_EXTENSION } from '../document/atomic.js';
import { isJapiError } from '../document/japi-error.js';
import { UNRESTRICTED } from '../plan/permissions.js';
import { planCollection, planResources } from '../plan/plan-read.js';
import { nothingSpent } from '../plan/planning.js';
import type { Settings } from '../schema/options.js';
import { buildRegistry, throwIfMisconfigured, type TypeDefinition } from '../schema/registry.js';
import type { ResourceType } from '../schema/resource-type.js';
import type { DataSource } from '../source/data-source.js';
import { ControllerRunner } from './controller-runner.js';
import { adoptModulePath, type Discovered, discoverResources } from './discovery.js';
import type { HttpRequest } from './http.js';
import { joinPaths } from './mounts.js';
import { metadataOf, NEST } from './nest-metadata.js';

import { recordModel } from '../schema/record-model.js';
import { CustomSource } from '../source/custom/custom-source.js';
import { OrmSources } from './orm-sources.js';

const MISSING_RECORD =
  'JsonApiModule.forRoot: idempotency needs IdempotencyRecord among the entities of MikroORM. Add it.';

/** A resource as one app serves it. */
export interface Served extends Discovered {
  readonly type: ResourceType;
  readonly source: DataSource;
  readonly runner: ControllerRunner;
}

/** The parts of Nest that the API works with. */
export interface NestServices {
  readonly modules: ModulesContainer;
  readonly moduleRef: ModuleRef;
  readonly config: ApplicationConfig;
  readonly creator: ExternalContextCreator;
}

/** Finds the app's resources and their data, and checks them. */
export async function serveResources(settings: Settings, nest: NestServices): Promise<Served[]> {
  const orms = new OrmSources(nest.moduleRef, settings);
  const definitions: (TypeDefinition & Omit<Served, 'type'>)[] = [];
  const mistakes: string[] = [];
  for (const resource of discoverResources(nest.modules)) {
    const { options, schema, controller } = resource;
    const runner = new ControllerRunner(controller, resource.hosts[0], nest.creator);
    const found = { ...resource, className: controller.name, runner };
    const { source: custom, contextName } = options;
    const orm = await (custom ? orms.find(contextName) : orms.require(contextName));
    if (settings.idempotency && !orm?.storesAnswers) mistakes.push(MISSING_RECORD);
    const model = custom ? recordModel(options.schemas.schema.name, options) : orm?.describe(schema.entity);
    if (custom && schema.entity)
      mistakes.push(`${controller.name}: it has a source, and its schema an entity. Remove one.`);
    if (typeof model === 'string') mistakes.push(`${options.schemas.schema.name}: ${model}`);
    const source = custom
      ? new CustomSource((request) => runner.resolve(custom, request as HttpRequest | undefined), orm)
      : orm;
    if (source && typeof model === 'object') definitions.push({ ...found, model, source });
  }
  throwIfMisconfigured(mistakes);

  const served = buildRegistry(definitions, settings);
  const types = served.map(({ type }) => type);
  throwIfMisconfigured([
    ...pathMistakes(served, nest, settings),
    ...types.flatMap((type) => defaultMistakes(type, types, settings)),
  ]);
  return served;
}

function pathMistakes(served: readonly Served[], nest: NestServices, { extensions }: Settings): string[] {
  const taken = new Map<string, string>(
    extensions.includes(ATOMIC_EXTENSION) ? [['/operations undefined undefined', 'The operations endpoint']] : [],
  );
  return served.flatMap(({ controller, hosts }) => {
    const [own, version, host] = [NEST.path, NEST.version, NEST.host].map((key) => metadataOf(key, controller));
    const paths = hosts.map((each) => joinPaths(adoptModulePath(each, nest.modules), String(own)));
    return paths.flatMap((path) => {
      if (path === '/' || /[*{(?]|:(id|name)\b/.test(path)) {
        return `${controller.name}: the path "${path}" must not be empty, nor hold a wildcard, :id or :name.`;
      }
      return [version].flat().flatMap((each) => {
        const key = [path.toLowerCase(), each, host].map(String).join(' ');
        const rival = taken.get(key);
        taken.set(key, controller.name);
        return rival === undefined ? [] : `${controller.name}: ${rival} is at ${path} already. Give one another path.`;
      });
    });
  });
}

/** Plans a request with no parameters, which tries the default sort and include. */
function defaultMistakes(type: ResourceType, types: readonly ResourceType[], settings: Settings): string[] {
  try {
    const spent = nothingSpent();
    const planning = {
      query: {},
      limits: settings.limits,
      types,
      context: { request: undefined },
      permissions: UNRESTRICTED,
      spent,
    };
    planCollection(planResources(type, planning), planning);
    return [];
  } catch (error) {
    if (!isJapiError(error)) throw error;
    return [
      `${type.className}: ${error.source?.parameter === 'include' ? 'defaultInclude' : 'defaultSort'}: ${error.message}`,
    ];
  }
}
