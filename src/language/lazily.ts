/** The parts that many suites never use, each loaded by the first step that does. */
export const lazily = {
  get rows() {
    return require('./of-rows') as typeof import('./of-rows')
  },
  get files() {
    return require('../data/files/read-data-file') as typeof import('../data/files/read-data-file')
  },
  get schemas() {
    return require('../data/schema/load-schema') as typeof import('../data/schema/load-schema')
  },
}
