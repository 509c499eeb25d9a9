import js from '@eslint/js';

// What GraalJS and `sleef run` define beyond the language.
const globals = ['sleef', 'console', 'print', 'performance', 'arguments', 'require', 'quit', 'readline', 'Polyglot', 'Java'];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: Object.fromEntries(globals.map((name) => [name, 'readonly'])) },
    rules: {
      eqeqeq: 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.js'], languageOptions: { sourceType: 'script' } },
];
