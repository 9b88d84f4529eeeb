import { onFirstUse } from '../format/on-first-use'

/** Many suites never use these modules, so each is loaded by the first step that needs it. */
export const lazily = {
  files: onFirstUse(
    () => require('../data/files/read-data-file') as typeof import('../data/files/read-data-file'),
  ),
  operations: onFirstUse(
    () => require('./operation-sentences') as typeof import('./operation-sentences'),
  ),
  schemas: onFirstUse(
    () => require('../schema/load-schema') as typeof import('../schema/load-schema'),
  ),
}
