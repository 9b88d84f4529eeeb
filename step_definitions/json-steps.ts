import { locating } from '../src/data/input-error'
import { parseTypedJson } from '../src/data/parse-json'
import { check } from '../src/hosts/cucumber/check'
import { atEachValue, defineClaim } from './define-claim'

defineClaim<string>({
  pattern: '(?:match|equal|not equal) this JSON:',
  hasArgument: true,
  prepare(text, json) {
    const expected = locating('the doc string', () => parseTypedJson(json))
    const isPartial = text.startsWith('match') && typeof expected === 'object' && expected !== null
    return atEachValue(({ path: field, value }, note) => {
      if (isPartial) return check.fields(value, expected, { ...note, field })
      return check[text.startsWith('not') ? 'notEqual' : 'equal'](value, expected, {
        ...note,
        field,
      })
    })
  },
})
