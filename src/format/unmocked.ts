// A suite may mock the file system for the program that it tests. Our own files, such as the session
// log and the modules that we load late, are still on the real disk.
import fs from 'node:fs'

type Original = readonly [owner: object, name: string, value: unknown]

/** Node's own functions and its module loader call these too, so a saved copy is not enough. */
const FS_FUNCTIONS = [
  'appendFileSync',
  'closeSync',
  'existsSync',
  'fstatSync',
  'lstatSync',
  'mkdirSync',
  'openSync',
  'readdirSync',
  'readFileSync',
  'readlinkSync',
  'readSync',
  'realpathSync',
  'renameSync',
  'rmdirSync',
  'rmSync',
  'statSync',
  'unlinkSync',
  'writeFileSync',
  'writeSync',
]

function originalOf(owner: object, name: string): Original {
  const current = Reflect.get(owner, name) as { wrappedMethod?: unknown }
  // A stub that sinon made before we were loaded keeps the real function in `wrappedMethod`.
  return [owner, name, current.wrappedMethod ?? current]
}

const originals = [...FS_FUNCTIONS.map((name) => originalOf(fs, name)), originalOf(process, 'cwd')]

/**
 * mock-fs does not replace the functions of `fs`. It patches Node's native binding below them, and
 * is active while that binding has a `_mockedBinding`. Its own `bypass()` removes that property too.
 */
function findMockFsSwitch(): Original[] {
  const { noDeprecation } = process
  try {
    // `process.binding` would print a warning under `--pending-deprecation`.
    Reflect.set(process, 'noDeprecation', true)
    const binding = (process as unknown as { binding(name: string): object }).binding('fs')
    return [[binding, '_mockedBinding', undefined]]
    /* c8 ignore next 3 -- where there is no `process.binding`, mock-fs cannot run either */
  } catch {
    return []
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation)
  }
}
originals.push(...findMockFsSwitch())

/**
 * Runs `work` with the real file system and the real `process.cwd`, and then puts the suite's mocks
 * back. `work` must be synchronous and must not call the user's code.
 */
export function unmocked<T>(work: () => T): T {
  const mocks: [object, string, PropertyDescriptor][] = []
  for (const [owner, name, value] of originals) {
    if (Reflect.get(owner, name) === value) continue
    mocks.push([owner, name, Object.getOwnPropertyDescriptor(owner, name) ?? {}])
    Reflect.defineProperty(owner, name, { value, configurable: true, writable: true })
  }
  try {
    return work()
  } finally {
    for (const [owner, name, mock] of mocks) Reflect.defineProperty(owner, name, mock)
  }
}
