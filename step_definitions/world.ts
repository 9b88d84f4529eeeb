import { check } from '../src/checker/check'
import { Sheet } from '../src/data/cells/sheet'
import { QUOTED, QUOTED_PATH, unquote } from '../src/data/quotes'
import { DATA_FILE, DATA_FILE_FORM, parseDataFile } from '../src/language/data-file'
import { freeName } from '../src/language/free-name'
import { lazily } from '../src/language/lazily'
import { record } from '../src/language/outcome'
import { parsePath } from '../src/language/paths/parse-path'
import { Reading } from '../src/language/reading'
import { sentence, type Sentence } from '../src/language/sentence'
import { copyOf } from '../src/values/copy'

export const WORLD_SENTENCES: Sentence[] = [
  sentence({
    pattern: new RegExp(`^the data in (${DATA_FILE}) is loaded as (${QUOTED})$`),
    form: `the data in ${DATA_FILE_FORM} is loaded as "name"`,
    meaning: 'puts the content of a data file on the World',
    example: 'the data in "items.csv" is loaded as "items"',
    arity: 2,
    isLong: true,
    async run(world, args) {
      const [file, quoted] = args as [string, string]
      const name = freeName(world, unquote(quoted), 'data cannot be loaded')
      const { cwd } = new Reading(world)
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
      const name = freeName(world, unquote(quoted), 'a value cannot be remembered')
      const side = await new Reading(world).refer(parsePath(unquote(path)))
      if (!Array.isArray(side))
        return void Reflect.set(world, name, Sheet.of(side.value)?.copy() ?? copyOf(side.value))
      // An earlier value under that name must not stand in for this one.
      Reflect.deleteProperty(world, name)
      for (const lost of side) record(lost, {})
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
