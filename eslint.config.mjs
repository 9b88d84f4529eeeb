import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** A folder imports only from those before it. */
const LAYERS =
  'values checks format collector data rows schema adapters language golden checker step_definitions log baseline run hosts report cli'.split(
    ' ',
  )
const HOSTS = {
  cucumber: '@cucumber/',
  webdriverio: '@wdio/',
  playwright: '@playwright/|playwright-bdd',
}

function layer(name, folder = name === 'step_definitions' ? name : `src/${name}`, ownHost) {
  const later = LAYERS.slice(LAYERS.indexOf(name) + 1)
  const packages = Object.values(HOSTS).filter((one) => one !== ownHost)
  if (name !== 'log') packages.push('winston')
  const patterns = [
    {
      regex: String.raw`^(\.\./)+(src/)?(${[...later, 'index', 'register', 'steps'].join('|')})(/|$)`,
      message: `Imports go one way: ${LAYERS.join(', ')}.`,
    },
    {
      regex: `^(${packages.join('|')})`,
      message: 'Only its own folder imports a host, or winston.',
    },
  ]
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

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
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      // An import of types alone is gone at run time, and does not count.
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['src/report/html/assets/*.js'], languageOptions: { globals: globals.browser } },
  LAYERS.map((name) => layer(name)),
  Object.entries(HOSTS).map(([host, own]) => layer('hosts', `src/hosts/${host}`, own)),
)
