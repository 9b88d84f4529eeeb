// Runs the sentences that put a value on the World.
import { Sheet } from '../data/cells/sheet'
import { InputError } from '../data/input-error'
import { unquote } from '../data/quotes'
import { oneLine } from '../format/text'
import { doubtsAboutSkipped } from '../rows/skipped-rows'
import { copyOf } from '../values/copy'
import { parseDataFile } from './data-file'
import { lazily } from './lazily'
import { parsePath } from './paths/parse-path'
import { record } from './result'
import { WorldReader } from './world-reader'

export function loadData(world: object, args: readonly unknown[]): void {
  const [file, quoted] = args as [string, string]
  const name = requireFreeName(world, unquote(quoted), 'data cannot be loaded')
  const { cwd } = new WorldReader(world)
  const [dataFile] = parseDataFile(file)
  const data = lazily.files().readDataFile(dataFile, cwd)
  Reflect.set(world, name, data)
  const doubts = doubtsAboutSkipped(Sheet.of(data)?.origin.skipped, oneLine(dataFile.file))
  if (doubts.length > 0) record({ check: 'rows', mismatches: doubts, note: {} }, {})
}

export async function remember(world: object, args: readonly unknown[]): Promise<void> {
  const [path, quoted] = args as [string, string]
  const name = requireFreeName(world, unquote(quoted), 'a value cannot be remembered')
  const resolved = await new WorldReader(world).resolveReference(parsePath(unquote(path)))
  if (!Array.isArray(resolved)) {
    Reflect.set(world, name, Sheet.of(resolved.value)?.copy() ?? copyOf(resolved.value))
    return
  }
  // The path has no value. Later steps must not find an older value under the same name.
  Reflect.deleteProperty(world, name)
  for (const failure of resolved) record(failure, {})
}

/** Returns the name if a step may store a value under it on the World, and throws otherwise. */
function requireFreeName(world: object, name: string, errorPrefix: string): string {
  const [first, ...rest] = parsePath(name)
  const isTaken =
    name === 'parameters' ||
    name in Object.prototype ||
    typeof Reflect.get(world, name) === 'function'
  if (first === name && rest.length === 0 && !isTaken) return name
  throw new InputError(
    `${errorPrefix} as "${name}": choose a plain name that the World does not use.`,
  )
}
