import { unmocked } from '../format/unmocked'

/** Many suites never use these modules, so each is loaded by the first step that needs it. */
export const lazily = {
  get files() {
    return unmocked(
      () =>
        require('../data/files/read-data-file') as typeof import('../data/files/read-data-file'),
    )
  },
  get operations() {
    return unmocked(
      () => require('./operation-sentences') as typeof import('./operation-sentences'),
    )
  },
  get schemas() {
    return unmocked(
      () => require('../schema/load-schema') as typeof import('../schema/load-schema'),
    )
  },
}
