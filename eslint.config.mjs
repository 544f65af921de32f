import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/import-rules.mjs';

const TESTS = ['**/*.test.ts'];

const shared = { ...globals.builtin, ...globals['shared-node-browser'] };
const only = (names, message) =>
  Object.keys(names)
    .filter((name) => !Object.hasOwn(shared, name))
    .map((name) => ({ name, message }));

const domGlobals = only(globals.browser, 'This code runs without a DOM.');
const nodeGlobals = only(globals.node, 'This code runs in browsers.');
const nodeImports = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'This code runs in browsers.',
};
const litImports = {
  regex: '^(@lit/|lit($|[/-]))',
  message: 'Only the elements use Lit.',
};

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '.dist-*/',
    '**/.cache/',
    '**/.{angular,next,nuxt,output,svelte-kit}/',
    '**/generated/',
    '**/*.generated.*',
    'site/',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    plugins: { nickel: { rules: importRules } },
    rules: {
      'nickel/import-direction': 'error',
      'nickel/no-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[specifiers.length=0]',
          message:
            'Bundlers drop this: modules are declared free of side effects.',
        },
      ],
    },
  },
  {
    files: ['src/core/**/*.ts', 'src/analysis.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', ...domGlobals, ...nodeGlobals],
      'no-restricted-imports': [
        'error',
        { patterns: [nodeImports, litImports] },
      ],
    },
  },
  {
    files: ['src/elements/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', ...nodeGlobals],
      'no-restricted-imports': ['error', { patterns: [nodeImports] }],
      // An element gets the types of its keywords from an interface of its own name.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    // Chai asserts with getters, such as `expect(x).to.be.true`.
    files: TESTS,
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
