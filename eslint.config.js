import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['build', 'dist', '.cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  // Escape sequences are the subject here, and the type checker finds undefined names.
  { rules: { 'no-control-regex': 'off', 'no-undef': 'off', eqeqeq: 'error' } },
  // The number of a function's parameters can matter, as for a completer with a callback.
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  {
    files: ['{lib,examples,scripts,bench}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // It does not see that a branded number is a number.
      '@typescript-eslint/no-unsafe-unary-minus': 'off',
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
);
