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

export default {
  roots: ['packages/nest-japi/src', 'apps/example-api/src', 'test'].map((folder) => `<rootDir>/${folder}`),
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleFileExtensions: ['ts', 'cts', 'js', 'cjs', 'mjs', 'json', 'node'],
  moduleNameMapper: {
    '^nest-japi$': '<rootDir>/packages/nest-japi/src/index.ts',
  },
  resolver: '<rootDir>/test/support/resolve-typescript.cjs',
  transform: { '\\.cts$': swc('commonjs'), '\\.ts$': swc('es6') },
  testTimeout: 60_000,
  workerIdleMemoryLimit: '1GB',
};
