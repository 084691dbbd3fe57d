import { type ErrorCode, problem } from '../../document/error-catalogue.js';
import type { JapiError } from '../../document/japi-error.js';

/** What drivers and the ORM put on their errors. MikroORM 6 does not convert all of them to its own classes. */
interface DatabaseError {
  readonly name?: string;
  readonly message?: string;
  readonly code?: unknown;
  readonly errno?: unknown;
  readonly sqlMessage?: string;
  readonly detail?: string;
  readonly column?: string;
}

const UNREACHABLE =
  /^(08...|57P0[1-5]|25P03|53300|ER_TOO_MANY_USER_CONNECTIONS|ER_USER_LIMIT_REACHED|ECONNREFUSED|ECONNRESET|ETIMEDOUT|EPIPE|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN|PROTOCOL_CONNECTION_LOST|ER_CON_COUNT_ERROR|ER_SERVER_SHUTDOWN|ER_CONNECTION_KILLED|ConnectionException|KnexTimeoutError)$/;
const CONNECTION_LOST =
  /Connection terminated|not queryable|timeout exceeded when trying to connect|in closed state|^Queue limit reached/;
const TIMED_OUT = /^(57014|1969|3024|PROTOCOL_SEQUENCE_TIMEOUT)$/;
const READ_ONLY = /^(25006|1290|1792|1836|SQLITE_READONLY\w*)$/;
const EXHAUSTED = /^(53[12]00|1021|1114|SQLITE_(FULL|NOMEM))$/;
// MikroORM takes MariaDB's missing privileges for a failed connection, but trying again will not help.
const NOT_GRANTED = /^(1142|1143|1227|1370)$/;
const CONCURRENT = /^(40001|40P01|55P03|1020|SQLITE_BUSY\w*|(Deadlock|LockWaitTimeout)Exception|OptimisticLockError)$/;
const UNFIT_VALUE = /^(22P0[25]|2200[13789]|22021|54000|1264|1265|1267|127[01]|1292|1366|1406)$/;

const WRITE_FAILURES: readonly (readonly [RegExp, ErrorCode, string])[] = [
  [/^UniqueConstraint/, 'duplicate', 'Another resource already has this id or unique value. Choose another.'],
  [
    /^(ForeignKeyConstraint|SQLITE_CONSTRAINT_FOREIGNKEY|23001)/,
    'foreign_key_conflict',
    'Other resources still refer to this one, or a related resource is gone. Change or delete those first.',
  ],
  [/^NotNullConstraint/, 'missing_field', 'The database needs a value that the request leaves empty. Send one.'],
  [/^(CheckConstraint|23514$|23P01$|4025$)/, 'invalid_value', 'A value breaks a rule of the database. Change it.'],
  [/^RowLevelSecurity/, 'out_of_scope', 'The database does not let you write this row, so nothing was written.'],
  [UNFIT_VALUE, 'invalid_value', 'A value does not fit its column. Send a shorter, smaller or well-formed one.'],
];

/** The client's share in a failed SELECT, if it has one. */
export function readFailure(error: unknown): JapiError | undefined {
  if (!isMarked(error, UNFIT_VALUE)) return transientFailure(error);
  return problem('invalid_parameter', 'A value in the URL does not fit its column. Correct it.', { cause: error });
}

/** The client's share in a failed write. The driver's message holds SQL and data, so it is never passed on. */
export function writeFailure(error: unknown): JapiError | undefined {
  const [, code, detail = ''] = WRITE_FAILURES.find(([marks]) => isMarked(error, marks)) ?? [];
  return code ? problem(code, detail, { cause: error }) : transientFailure(error);
}

/** The same for an error from the app's own code, where a refused connection need not be the database's. */
export function ormFailure(error: unknown): JapiError | undefined {
  return isMarked(error, /^(Driver|Connection|Deadlock|LockWaitTimeout|\w+Violation)Exception$|^OptimisticLockError$/)
    ? writeFailure(error)
    : undefined;
}

/** The part of a constraint error that names columns or an index. */
export function blamedNames(error: unknown): string {
  const { column, detail = '', sqlMessage = '', message = '' } = error as DatabaseError;
  const named =
    /^Key \((.*?)\)=/.exec(detail) ??
    /(?:key|column) '([^']*)'[^']*$/i.exec(sqlMessage) ??
    /constraint failed: ([\w., ]+)$/.exec(message);
  return column ?? named?.[1] ?? '';
}

/** The property that MikroORM found empty before it wrote. */
export function missingProperty(error: unknown): string | undefined {
  return isMarked(error, /^ValidationError$/)
    ? /^Value for \w+\.(\w+) is required/.exec((error as Error).message)?.[1]
    : undefined;
}

function transientFailure(error: unknown): JapiError | undefined {
  if (isMarked(error, CONCURRENT)) {
    return problem('concurrent_write', 'Another request was changing the same data. Try again.', { cause: error });
  }
  const detail = whyUnavailable(error);
  return detail === undefined ? undefined : problem('database_unavailable', detail, { cause: error });
}

function whyUnavailable(error: unknown): string | undefined {
  if (isMarked(error, TIMED_OUT) || tailOf(error) === 'Query read timeout')
    return 'The database took too long. Ask for less, or try again later.';
  if (isMarked(error, READ_ONLY)) return 'The database takes no writes at present. Try again later.';
  if (isMarked(error, EXHAUSTED)) return 'The database is out of space or memory. Try again later.';
  const isAway = isMarked(error, UNREACHABLE) || CONNECTION_LOST.test(tailOf(error));
  return isAway && !isMarked(error, NOT_GRANTED) ? 'The database cannot be reached. Try again later.' : undefined;
}

function isMarked(error: unknown, marks: RegExp): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { name, code, errno } = error as DatabaseError;
  return [name, code, errno].some(
    (mark) => (typeof mark === 'string' || typeof mark === 'number') && marks.test(String(mark)),
  );
}

// Knex puts the statement, and so a client's text, before the driver's words.
function tailOf(error: unknown): string {
  const { message, code } = (error ?? {}) as DatabaseError;
  return code === undefined ? (message?.split(' - ').at(-1) ?? '') : '';
}
