import { check } from '../src/checker/check'
import { readDataFile } from '../src/data/files/read-data-file'
import { QUOTED, unquote } from '../src/data/quotes'
import { freeName } from '../src/language/free-name'
import { Reading } from '../src/language/reading'
import type { Sentence } from '../src/language/sentence'

export const WORLD_SENTENCES: Sentence[] = [
  {
    pattern: new RegExp(
      `^the data in (${QUOTED})(?: encoded as (${QUOTED}))? is loaded as (${QUOTED})$`,
    ),
    arity: 3,
    isLong: true,
    run(world, args) {
      const [file, encoding, quoted] = args as [string, string | null, string]
      const name = freeName(world, unquote(quoted), 'data cannot be loaded')
      const { cwd } = new Reading(world)
      Reflect.set(
        world,
        name,
        readDataFile(unquote(file), cwd, encoding ? unquote(encoding) : undefined),
      )
    },
  },
  { pattern: /^all checks so far must have passed$/, arity: 0, run: () => check.assertAll() },
]
