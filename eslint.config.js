import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const SOURCE = 'packages/nest-japi/src';

// A layer may import only those before it.
const LAYERS = ['document', 'query', 'schema', 'plan', 'source', 'resource', 'openapi', 'nest'];

const PACKAGES_BY_LAYER = {
  document: ['^[^.]'],
  query: ['^[^.]'],
  schema: ['^@mikro-orm', '^@nestjs'],
  plan: ['^@mikro-orm', '^@nestjs'],
  source: ['^@nestjs'],
  resource: ['^@mikro-orm', '/mikro-orm/'],
  openapi: ['^@mikro-orm', '^@nestjs', '/mikro-orm/'],
  nest: [],
};

const layerRules = LAYERS.map((layer, index) => {
  const above = LAYERS.slice(index + 1).map((name) => `^(\\.\\./)+${name}/`);
  const deep = '^@(nestjs|mikro-orm)/[^/]+/';
  const patterns = [...above, ...PACKAGES_BY_LAYER[layer], deep].map((regex) => ({
    regex,
    // The types of policies and hooks name the ORM's, which costs nothing at run time.
    allowTypeImports: regex === '^@mikro-orm',
    message: `${layer}/ may not import this; see docs/architecture.md.`,
  }));
  return { files: [`${SOURCE}/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

// The client runs in browsers. It takes nothing but types from the server's layers.
const clientRules = {
  files: [`${SOURCE}/client/**`, `${SOURCE}/{client,document}.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^[^.]|/(plan|source|resource|openapi|nest)/' },
          { regex: '/schema/', allowTypeImports: true },
        ],
      },
    ],
  },
};

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: { globals: { console: 'readonly', fetch: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.{ts,cts}'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    plugins: { 'import-x': importX },
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      // Nest declares some plain option objects as classes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: [`${SOURCE}/**/*.ts`],
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layerRules,
  clientRules,
  {
    // Tests read JSON from responses, which has no types.
    files: ['test/**/*.ts', '**/*.test.ts'],
    rules: {
      'no-restricted-imports': 'off',
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
    },
  },
  // Their packages are installed apart, by the scripts that also check their types.
  {
    files: ['test/previous-stack/*.ts', 'bench/contenders/json-api-nestjs/*.ts'],
    extends: [typescript.configs.disableTypeChecked],
  },
);
