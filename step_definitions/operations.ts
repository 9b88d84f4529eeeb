import { QUOTED, unquote } from '../src/data/quotes'
import { expectationSentences } from '../src/language/expectation-sentences'
import { lazily } from '../src/language/lazily'

const patternWith = (quoted: string): string =>
  `(?:not )?conform to the operation ${quoted} in ${quoted}`

export const OPERATION_SENTENCES = expectationSentences({
  pattern: patternWith(QUOTED),
  title: 'conform to an operation',
  phrasings: [
    {
      form: '[not] conform to the operation "operation" in "file"',
      meaning:
        'the status, headers and body of the response are as the OpenAPI operation describes',
      example: '"response" should conform to the operation "GET /orders/{id}" in "openapi.yaml"',
    },
  ],
  prepare(text, _, { cwd }) {
    const [, name = '', file = ''] = new RegExp(`^${patternWith(`(${QUOTED})`)}$`).exec(text) ?? []
    const isNegated = text.startsWith('not ')
    return lazily.operations().prepareOperation(unquote(name), unquote(file), cwd, isNegated)
  },
})
