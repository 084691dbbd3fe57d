import { MikroORM } from '@mikro-orm/core';
import { getMikroORMToken } from '@mikro-orm/nestjs';
import { Inject, Optional } from '@nestjs/common';
import type { ModuleRef } from '@nestjs/core';
import type { Settings } from '../schema/options.js';
import { misconfigured } from '../schema/registry.js';
import { MikroOrmSource } from '../source/mikro-orm/mikro-orm-source.js';

/** The data source of a MikroORM context, once that has started. */
export async function ormSource(
  contextName: string | undefined,
  moduleRef: ModuleRef,
  settings: Settings,
): Promise<MikroOrmSource> {
  // The token is known only now. `moduleRef.get` would not wait for an ORM that is still connecting, and `create` does.
  class OrmHolder {
    constructor(@Optional() @Inject(contextName ? getMikroORMToken(contextName) : MikroORM) readonly orm?: MikroORM) {}
  }
  const { orm } = await moduleRef.create(OrmHolder);
  if (orm) return new MikroOrmSource(orm, settings);
  const options = contextName ? `{ …, contextName: '${contextName}' }` : '…';
  throw misconfigured([
    `MikroORM is missing. Import MikroOrmModule.forRoot(${options}), or set the right contextName.`,
  ]);
}
