import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import ts from 'typescript-eslint';

const TESTS = ['test/**', '**/*.test.ts', '*.config.{js,ts}'];

/** Imports go one way. Each package may use these others. */
const LAYERS = {
  sheet: [],
  analysis: [],
  standards: ['sheet', 'analysis'],
  elements: ['sheet', 'analysis', 'standards'],
  project: ['sheet', 'analysis', 'standards', 'elements'],
  documents: ['sheet', 'analysis', 'standards', 'elements', 'project'],
  cli: ['sheet', 'analysis', 'standards', 'elements', 'project', 'documents'],
};
const PURE = ['sheet', 'analysis', 'standards', 'elements', 'project'];

/** What the pages may run. Of anything else they may take only the types. */
const FOR_THE_BROWSER = [
  '@bentang/sheet',
  '@bentang/elements/(fields|physical)',
  '@bentang/documents/(formats|imports|model|pictures|quantities)',
  '@bentang/project/(claims|document|json|result)',
  '@/server/(refusal|api/limits|auth/bridge|inbox/path|projects/roles|review/state|sync/protocol|threads/mentions)',
];

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
const outside = (folders) => `^(@/|(\\.\\./)+)(${folders})(/|$)`;

export default defineConfig(
  globalIgnores(['.next', 'dist', '.bentang', 'test-results', 'next-env.d.ts']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  // TypeScript checks the names in these.
  { files: ['scripts/**'], rules: { 'no-undef': 'off' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  ...Object.entries(LAYERS).map(([name, allowed]) => ({
    files: [`packages/${name}/**`],
    ignores: TESTS,
    rules: forbid(
      { regex: `^@bentang/(?!(${allowed.join('|')})(/|$))`, message: 'Imports go one way: see docs/architecture.md.' },
      { regex: outside('app|server|db|packages|[a-z]+/src'), message: 'Import another package by its name.' },
      ...(PURE.includes(name)
        ? [{ regex: '^(?!\\.|@bentang/|@noble/hashes/|(zod|yjs)$)', message: 'The engine does no I/O.' }]
        : []),
    ),
  })),
  {
    files: PURE.map((name) => `packages/${name}/**`),
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'fetch', 'crypto', 'console', 'setTimeout'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  { files: ['server/**'], rules: forbid({ regex: outside('app'), message: 'The server does not know the pages.' }) },
  { files: ['db/**'], rules: forbid({ regex: outside('app|server'), message: 'The database knows neither.' }) },
  {
    files: ['app/**'],
    ignores: TESTS,
    extends: [reactHooks.configs.flat.recommended, next.configs['core-web-vitals']],
    rules: forbid({
      regex: `^(?!(${FOR_THE_BROWSER.join('|')})$)(@bentang/|(@/|(\\.\\./)+)(server|db|packages)/|drizzle-orm|pg$)`,
      allowTypeImports: true,
      message: 'The browser gets schemas and results, not calculations or SQL.',
    }),
  },
  // It only says that the React Compiler would skip this hook, and the compiler is not in use.
  { files: ['app/_lib/use-virtual-rows.ts'], rules: { 'react-hooks/incompatible-library': 'off' } },
);
