// The ways in which a suite mocks its surroundings. Each installs a mock, and returns the function
// that removes it. The libraries are loaded first, because `require` does not work under some mocks.
const fs = require('node:fs')
const os = require('node:os')
const { mock } = require('node:test')
const { patchFs } = require('fs-monkey')
const { Volume } = require('memfs')
const mockFs = require('mock-fs')
const sinon = require('sinon')

const SYNC_FUNCTIONS = Object.keys(fs).filter((name) => name.endsWith('Sync') && fs[name])

function withSinon(install) {
  const sandbox = sinon.createSandbox()
  install(sandbox)
  return () => sandbox.restore()
}

module.exports = {
  'mock-fs'() {
    mockFs({ 'mocked.csv': 'id\n7\n' })
    return mockFs.restore
  },
  memfs: () => patchFs(Volume.fromJSON({ 'mocked.csv': 'id\n7\n' })),
  'sinon stubs of fs': () =>
    withSinon((box) => SYNC_FUNCTIONS.forEach((name) => box.stub(fs, name))),
  'node:test mocks of fs that throw'() {
    for (const name of SYNC_FUNCTIONS) {
      mock.method(fs, name, () => {
        throw new Error('mocked')
      })
    }
    return () => mock.restoreAll()
  },
  'sinon fake timers': () => withSinon((box) => box.useFakeTimers()),
  'a stub of Date.now': () => withSinon((box) => box.stub(Date, 'now').returns(0)),
  'node:test mock timers'() {
    mock.timers.enable()
    return () => mock.timers.reset()
  },
  'process.chdir'() {
    const before = process.cwd()
    process.chdir(os.tmpdir())
    return () => process.chdir(before)
  },
  'a stub of process.cwd': () => withSinon((box) => box.stub(process, 'cwd').returns('/nowhere')),
}
