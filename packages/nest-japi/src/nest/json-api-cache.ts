import { Inject, Injectable } from '@nestjs/common';
import { hint } from '../document/wording.js';
import { API, type Api } from '../resource/api.js';

/** Inject it to tell the response cache of writes that it cannot see, such as raw SQL. */
@Injectable()
export class JsonApiCache {
  /** @internal */
  constructor(@Inject(API) private readonly api: Api) {}

  /** Call it after the commit, with the JSON:API types whose data has changed. */
  async invalidate(...typeNames: [string, ...string[]]): Promise<void> {
    const { types, cache } = this.api;
    const tables = typeNames.flatMap((name) => {
      const named = types.filter((type) => type.name === name);
      if (named.length === 0)
        throw new Error(
          `There is no type "${name}". ${hint(
            name,
            types.map((type) => type.name),
          )}`,
        );
      return named.map((type) => this.api.sourceOf(type).tableOf(type));
    });
    await cache?.invalidate(tables);
  }
}
