import { check } from '../src/index'
import { atEachValue, defineClaim } from './define-claim'
import { locating } from './input-error'
import { parseTypedJson } from './parse-json'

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
