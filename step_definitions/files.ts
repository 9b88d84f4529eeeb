import { currentCollector } from '../src/collector/current'
import { QUOTED, unquote } from '../src/data/quotes'
import { onFirstUse } from '../src/format/on-first-use'
import { expectationSentences, requireValue } from '../src/language/expectation-sentences'
import { IGNORING } from '../src/language/sentence'
import { runTask } from '../src/language/task'

const goldenFiles = onFirstUse(
  () => require('../src/golden/golden-file') as typeof import('../src/golden/golden-file'),
)
const ignoring = onFirstUse(
  () => require('../src/language/ignoring') as typeof import('../src/language/ignoring'),
)

export const FILE_SENTENCES = expectationSentences({
  pattern: `(?:equal|match) the file ${QUOTED}(?: in any order)?${IGNORING}`,
  title: 'equal or match the file "file"',
  phrasings: [
    {
      form: 'equal the file "file" [in any order] [ignoring "field"]',
      meaning: 'it equals the content of the golden file, as JSON or as text',
      example: '"response.body" should equal the file "expected/order.json"',
    },
    {
      form: 'match the file "file" [in any order] [ignoring "field"]',
      meaning: 'it has the fields of the golden file, and may have more',
      example: '"order" should match the file "expected/order.json"',
    },
  ],
  prepare(text, _, reader) {
    const [words, ignore] = ignoring().splitIgnoring(text)
    const [, file = '', rest = ''] = new RegExp(`the file (${QUOTED})(.*)`).exec(words) ?? []
    const request = {
      file: unquote(file),
      isMatch: text.startsWith('match'),
      isAnyOrder: rest.startsWith(' in any order'),
      ignore,
    }
    const { GoldenFile } = goldenFiles()
    const golden = new GoldenFile(request, reader, currentCollector())
    return requireValue((target) => runTask(golden.evaluate(target)))
  },
})
