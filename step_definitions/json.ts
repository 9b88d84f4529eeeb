import { matchFields } from '../src/checks/fields'
import { locating } from '../src/data/input-error'
import { parseTypedJson } from '../src/data/parse-json'
import { atValue, claim } from '../src/language/claim'
import { asked } from '../src/language/outcome'
import { jsonInKindOf } from '../src/values/in-kind'
import { isObject } from '../src/values/kinds'

export const JSON_SENTENCES = claim<string>({
  pattern: '(?:match|equal|not equal) this JSON:',
  hasArgument: true,
  prepare(text, json) {
    const expected = locating('the doc string', () => parseTypedJson(json))
    const isPartial = text.startsWith('match') && isObject(expected)
    return atValue(({ path: field, value }) => {
      const name = text.startsWith('not') ? 'notEqual' : 'equal'
      const result = isPartial
        ? { check: 'fields', found: [...matchFields(value, expected, { isJson: true })] }
        : asked(name, value, jsonInKindOf(value, expected))
      return [{ ...result, note: { field } }]
    })
  },
})
