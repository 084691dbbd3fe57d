import { type EntityManager, IsolationLevel, type Platform } from '@mikro-orm/core';
import type { Pattern } from '../../plan/plan.js';
import { NOTHING, param, type Sql, sql, trusted } from './sql.js';
import { fragmentText } from './versions.js';

interface SqlPlatform extends Platform {
  getOrderByExpression(column: string, direction: string): string[];
}

/** The few things that MikroORM's platform does not write, and where one database would otherwise answer differently. */
export class Dialect {
  readonly platform: Platform;
  readonly isSqlite: boolean;
  readonly isMySql: boolean;
  readonly isPostgres: boolean;

  constructor(readonly em: EntityManager) {
    this.platform = em.getPlatform();
    this.isSqlite = descendsFrom(this.platform, /sqlite|libsql/i);
    this.isMySql = descendsFrom(this.platform, /mysql|mariadb/i);
    this.isPostgres = descendsFrom(this.platform, /postgres/i);
    if (!this.isSqlite && !this.isMySql && !this.isPostgres) {
      throw new Error(`nest-japi needs PostgreSQL, MariaDB or SQLite, and got ${this.platform.constructor.name}.`);
    }
  }

  identifier(name: string): Sql {
    return trusted(this.platform.quoteIdentifier(name));
  }

  asText(value: Sql): Sql {
    return this.isMySql ? sql`cast(${value} as char)` : sql`cast(${value} as text)`;
  }

  /** With no precision, PostgreSQL's takes every value that a column can hold, infinity too. */
  asDecimal(value: Sql): Sql {
    return this.isPostgres ? sql`cast(${value} as decimal)` : sql`cast(${value} as decimal(65, 30))`;
  }

  /** SQLite has one writer at a time, and no row locks. */
  get rowLock(): Sql {
    return this.isSqlite ? NOTHING : sql` for update`;
  }

  /** MariaDB's default would have a read after a lock still see the row as it was before the wait. */
  get isolationLevel(): IsolationLevel | undefined {
    return this.isMySql ? IsolationLevel.READ_COMMITTED : undefined;
  }

  orderBy(value: Sql, descending: boolean, nullable: boolean): Sql {
    const nulls = descending ? ' nulls first' : ' nulls last';
    const direction = (descending ? 'desc' : 'asc') + (nullable ? nulls : '');
    return trusted((this.platform as SqlPlatform).getOrderByExpression(value.text, direction).join(', '));
  }

  matches(value: Sql, pattern: Pattern, anyCase: boolean): Sql {
    // SQLite's `like` and `lower` know the letter case of ASCII only, and its `like` cannot be told to heed case.
    if (this.isSqlite) return sql`${value} glob ${param(globOf(pattern, anyCase))}`;
    const like = param(likeOf(pattern));
    return anyCase ? sql`lower(${value}) like lower(${like}) escape '!'` : sql`${value} like ${like} escape '!'`;
  }

  /** A member of a JSON column, as an SQL value of its type. */
  jsonMember(alias: string, [column = '', ...keys]: readonly string[], type: 'string' | 'number' | 'boolean'): Sql {
    if (!this.isMySql) {
      const path = [`${alias}.${column}`, ...keys];
      return trusted(fragmentText(this.em, this.platform.getSearchJsonPropertyKey(path, type, false)));
    }
    // The platform's `json_extract` keeps the quotes around text, and gives the text "null" for null.
    const path = trusted(this.platform.quoteValue(`$.${keys.map((key) => JSON.stringify(key)).join('.')}`));
    const member = sql`json_value(${this.identifier(`${alias}.${column}`)}, ${path})`;
    if (type === 'boolean') return sql`(${member} in ('1', 'true'))`;
    return type === 'number' ? sql`(${member} + 0)` : member;
  }
}

function descendsFrom(instance: object, name: RegExp): boolean {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  return prototype !== null && (name.test(prototype.constructor.name) || descendsFrom(prototype, name));
}

function likeOf(pattern: Pattern): string {
  const wildcards = { any: '%', one: '_' };
  return pattern
    .map((part) => (typeof part === 'string' ? part.replace(/[%_!]/g, '!$&') : wildcards[part.wildcard]))
    .join('');
}

function globOf(pattern: Pattern, anyCase: boolean): string {
  const wildcards = { any: '*', one: '?' };
  const literal = (character: string): string => {
    const cases = anyCase ? [character, character.toLowerCase(), character.toUpperCase()] : [character];
    const forms = new Set(cases.filter((form) => form.length === character.length));
    return forms.size > 1 || '*?['.includes(character) ? `[${[...forms].join('')}]` : character;
  };
  return pattern
    .map((part) => (typeof part === 'string' ? Array.from(part, literal).join('') : wildcards[part.wildcard]))
    .join('');
}
