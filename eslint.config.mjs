import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})
const ONE_WAY = 'A failure travels one way: checks, collector, cucumber and log, report.'

export default defineConfig(
  { ignores: ['dist', 'coverage', '.cache', 'examples/*/out'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    // Heavy dependencies are loaded with require() at the moment they are first needed.
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.ts', 'step_definitions/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['src/report/html/assets/*.js'], languageOptions: { globals: globals.browser } },
  forbid(['src/checks/**'], String.raw`cucumber|winston|^\.\./`, ONE_WAY),
  forbid(['src/format/**'], String.raw`cucumber|winston|^\.\./(?!checks/)`, ONE_WAY),
  forbid(['src/collector/**'], String.raw`cucumber|winston|^\.\./(?!checks/|format/)`, ONE_WAY),
  forbid(['src/log/**'], String.raw`cucumber|^\.\./report/`, ONE_WAY),
  forbid(['src/cucumber/**'], String.raw`winston|^\.\./report/`, ONE_WAY),
  forbid(['src/report/**'], 'cucumber|winston', ONE_WAY),
  forbid(['step_definitions/**'], '/src/(?!index$|register$)', 'Steps use the public API alone.'),
)
