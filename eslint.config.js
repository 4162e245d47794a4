import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { oneWayImports } from './tools/lint/imports.js';
import { supportedApis } from './tools/lint/supported-apis.js';

export default defineConfig(
  globalIgnores(['**/dist/', '**/.{svelte-kit,next,astro}/', 'src/generated/', 'site/']),
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [
      typescript.configs.strictTypeChecked,
      lit['flat/recommended'],
      wc['flat/recommended'],
      oneWayImports,
    ],
    plugins: { local: { rules: { 'supported-apis': supportedApis } } },
    languageOptions: { parserOptions: { projectService: true } },
    settings: { wc: { elementBaseClasses: ['NavgridElement', 'ReactiveElement'] } },
    rules: {
      'local/supported-apis': 'error',
      'max-params': ['error', 3],
      // With noUncheckedIndexedAccess, the alternative is shipping checks that can never fail.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // A property can be handed anything, and is read as the text that an attribute would hold.
      '@typescript-eslint/no-base-to-string': 'off',
      // An effect's listener names its own event type, and an effect may return nothing.
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: [
      '*.{js,mjs}',
      '{tools,bench,test/node,test/package,test/frameworks,test/stacks,test/orca}/**/*.{js,mjs}',
    ],
    languageOptions: { globals: globals.node },
  },
  {
    // Node scripts among these hand functions to a page.
    files: ['{demo,test,bench,tools}/**/*.{js,mjs}'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['test/**/*.js'],
    ignores: ['test/{node,package,frameworks,stacks,orca}/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.name=/^(it|describe)$/][property.name="only"]',
          message: 'This would switch the other tests off. Choose tests with GREP=words.',
        },
        {
          selector:
            'MemberExpression[property.name="skip"]:matches([object.name=/^(it|describe)$/], [object.type="ThisExpression"])',
          message: 'Use except(engines, why), so that the skip says why.',
        },
      ],
    },
  },
);
