import type { MikroOrmModuleOptions } from '@mikro-orm/nestjs';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { SqliteDriver } from '@mikro-orm/sqlite';
import { IdempotencyRecord } from 'nest-japi';
import { fileURLToPath } from 'node:url';
import { Comment } from '../comments/comment.entity.js';
import { Post } from '../posts/post.entity.js';
import { Tag } from '../tags/tag.entity.js';
import { User } from '../users/user.entity.js';

const entities = [User, Post, Comment, Tag, IdempotencyRecord];

// Beside dist/ and not in it, because a build empties that folder.
const DEFAULT_FILE = fileURLToPath(new URL('../../blog.sqlite', import.meta.url));

/** PostgreSQL when `DATABASE_URL` is set, and otherwise a SQLite file. */
export function ormOptions(): MikroOrmModuleOptions {
  const { DATABASE_URL, SQLITE_FILE = DEFAULT_FILE } = process.env;
  if (!DATABASE_URL) return { entities, driver: SqliteDriver, dbName: SQLITE_FILE };
  if (!/^postgres(ql)?:\/\//.test(DATABASE_URL)) {
    throw new Error('DATABASE_URL must start with postgresql://. Leave it unset to use SQLite.');
  }
  return { entities, driver: PostgreSqlDriver, clientUrl: DATABASE_URL };
}
