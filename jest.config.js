import { availableParallelism } from 'node:os';

const swc = (type) => [
  '@swc/jest',
  {
    jsc: {
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
      target: 'es2023',
    },
    module: { type },
  },
];

// Several processes and replicas need a database server. The faults that are no races need PostgreSQL.
const database = process.env.TEST_DATABASE_URL;
const faultsLeftOut = !database
  ? ['/test/faults/', '/test/speed/replicas']
  : database.startsWith('postgres')
    ? []
    : ['/test/faults/(?!races)'];
const needNoDatabase = ['/test/docs/', '/test/document/'];

export default {
  roots: ['packages/nest-japi/src', 'apps/example-api/src', 'test'].map((folder) => `<rootDir>/${folder}`),
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', ...faultsLeftOut, ...(database ? needNoDatabase : [])],
  modulePathIgnorePatterns: ['/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleFileExtensions: ['ts', 'cts', 'js', 'cjs', 'mjs', 'json', 'node'],
  moduleNameMapper: {
    '^nest-japi$': '<rootDir>/packages/nest-japi/src/index.ts',
    '^nest-japi/(document|client)$': '<rootDir>/packages/nest-japi/src/$1.ts',
  },
  resolver: '<rootDir>/test/support/resolve-typescript.cjs',
  transform: { '\\.cts$': swc('commonjs'), '\\.ts$': swc('es6') },
  maxWorkers: Math.min(availableParallelism(), 4),
  testTimeout: 60_000,
  workerIdleMemoryLimit: '1GB',
};
