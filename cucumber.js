// The specification asserts with node:assert, so that a broken collector cannot pass its own tests.
module.exports = {
  default: {
    import: ['features/support/*.mjs'],
    parallel: 2,
    tags: process.platform === 'linux' ? '' : 'not @linux',
  },
}
