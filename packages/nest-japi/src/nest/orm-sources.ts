import { MikroORM } from '@mikro-orm/core';
import { getMikroORMToken } from '@mikro-orm/nestjs';
import { Inject, Optional } from '@nestjs/common';
import type { ModuleRef } from '@nestjs/core';
import type { Settings } from '../schema/options.js';
import { misconfigured } from '../schema/registry.js';
import { MikroOrmSource } from '../source/mikro-orm/mikro-orm-source.js';
import { traceQuery } from './debug.js';

/** The data sources of an app's MikroORM contexts. */
export class OrmSources {
  private readonly sources = new Map<string | undefined, MikroOrmSource | undefined>();

  constructor(
    private readonly moduleRef: ModuleRef,
    private readonly settings: Settings,
  ) {}

  /** Waits until the context has started. */
  async find(contextName = this.settings.contextName): Promise<MikroOrmSource | undefined> {
    if (this.sources.has(contextName)) return this.sources.get(contextName);
    // The token is known only now. `moduleRef.get` would not wait for an ORM that is still connecting, and `create` does.
    class OrmHolder {
      constructor(
        @Optional() @Inject(contextName ? getMikroORMToken(contextName) : MikroORM) readonly orm?: MikroORM,
      ) {}
    }
    const { orm } = await this.moduleRef.create(OrmHolder);
    const source = orm && new MikroOrmSource(orm, this.settings);
    if (this.settings.debug) source?.watchQueries(traceQuery);
    this.sources.set(contextName, source);
    return source;
  }

  async require(contextName = this.settings.contextName): Promise<MikroOrmSource> {
    const source = await this.find(contextName);
    if (source) return source;
    const options = contextName ? `{ …, contextName: '${contextName}' }` : '…';
    throw misconfigured([
      `MikroORM is missing. Import MikroOrmModule.forRoot(${options}), or set the right contextName.`,
    ]);
  }
}
