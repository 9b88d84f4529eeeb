import type { TextPart } from '../src/checks/mismatch'
import { InputError } from '../src/data/input-error'
import { onFirstUse } from '../src/format/on-first-use'
import { expectationSentences, requireValue } from '../src/language/expectation-sentences'

const texts = onFirstUse(() => require('../src/checks/text') as typeof import('../src/checks/text'))

const PARTS: Record<string, TextPart | undefined> = {
  'equal:': undefined,
  'be:': undefined,
  'contain:': 'anywhere',
  'include:': 'anywhere',
  'start with:': 'start',
  'end with:': 'end',
}

const example = (step: string, text: string): string => `${step}\n"""\n${text}\n"""`

export const TEXT_SENTENCES = expectationSentences<unknown>({
  pattern: `(?:not )?(?:${Object.keys(PARTS).join('|')})`,
  title: 'equal, contain, start with or end with a doc string',
  hasArgument: true,
  phrasings: [
    {
      form: '[not] equal/be:',
      meaning: 'it is the text of the doc string',
      example: example('"order.state" should equal:', 'paid'),
    },
    {
      form: '[not] contain/include:',
      meaning: 'it contains the text of the doc string',
      example: example('"order.link" should contain:', 'example.com'),
    },
    {
      form: '[not] start/end with:',
      meaning: 'it starts or ends with the text of the doc string',
      example: example('"order.link" should start with:', 'https:'),
    },
  ],
  prepare(text, docString) {
    if (typeof docString !== 'string') {
      throw new InputError(
        `"${text}" needs a doc string between two lines of """. ` +
          'For a table, write "have:" or "have these rows in this order:".',
      )
    }
    const isNegated = text.startsWith('not ')
    const part = PARTS[text.replace(/^not /, '')]
    // These are the names of the checks that run if the text is in the step itself.
    const [check, negatedCheck] = !part
      ? ['equal', 'notEqual']
      : part === 'anywhere'
        ? ['isIn', 'isNotIn']
        : ['matches', 'notMatches']
    return requireValue(({ path: field, value, context }) => {
      const failure = texts().compareText(value, docString, { part, isNegated })
      const mismatches = failure ? [{ ...failure, context }] : []
      return [{ check: isNegated ? negatedCheck : check, mismatches, note: { field } }]
    })
  },
})
