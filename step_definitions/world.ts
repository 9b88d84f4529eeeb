import { check } from '../src/checker/check'
import { Sheet } from '../src/data/cells/sheet'
import { InputError } from '../src/data/input-error'
import { QUOTED, QUOTED_PATH, unquote } from '../src/data/quotes'
import { DATA_FILE, DATA_FILE_FORM, parseDataFile } from '../src/language/data-file'
import { lazily } from '../src/language/lazily'
import { parsePath } from '../src/language/paths/parse-path'
import { record } from '../src/language/result'
import { sentence, type Sentence } from '../src/language/sentence'
import { WorldReader } from '../src/language/world-reader'
import { copyOf } from '../src/values/copy'

export const WORLD_SENTENCES: Sentence[] = [
  sentence({
    pattern: new RegExp(`^the data in (${DATA_FILE}) is loaded as (${QUOTED})$`),
    form: `the data in ${DATA_FILE_FORM} is loaded as "name"`,
    meaning: 'puts the content of a data file on the World',
    example: 'the data in "items.csv" is loaded as "items"',
    arity: 2,
    hasNoTimeout: true,
    async run(world, args) {
      const [file, quoted] = args as [string, string]
      const name = requireFreeName(world, unquote(quoted), 'data cannot be loaded')
      const { cwd } = new WorldReader(world)
      Reflect.set(world, name, await lazily.files.readDataFile(parseDataFile(file)[0], cwd))
    },
  }),
  sentence({
    pattern: new RegExp(`^(${QUOTED_PATH}) is remembered as (${QUOTED})$`),
    form: '"path" is remembered as "name"',
    meaning: 'puts a copy of the value on the World',
    example: '"order.id" is remembered as "orderId"',
    arity: 2,
    async run(world, args) {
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
    },
  }),
  sentence({
    pattern: /^all checks so far must have passed$/,
    form: 'all checks so far must have passed',
    meaning: 'stops the scenario if a check has failed',
    example: 'all checks so far must have passed',
    arity: 0,
    run: () => check.assertAll(),
  }),
]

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
