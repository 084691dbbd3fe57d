import { MikroORM } from '@mikro-orm/core';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { Module, type OnModuleInit } from '@nestjs/common';
import { ormOptions } from './orm-options.js';
import { seedIfEmpty } from './seed.js';

@Module({ imports: [MikroOrmModule.forRootAsync({ useFactory: ormOptions })] })
export class DatabaseModule implements OnModuleInit {
  constructor(private readonly orm: MikroORM) {}

  async onModuleInit(): Promise<void> {
    // Adds the tables and columns that are missing and keeps all others. A deployed app would run migrations.
    await this.orm.schema.update({ safe: true, dropTables: false });
    await this.orm.em.fork().transactional(seedIfEmpty);
  }
}
