import { BUILT_IN } from '../../dist/src/language/comparisons/built-in.js'
import { thirdPerson } from '../../dist/src/language/comparisons/spellings.js'

const OPERANDS = {
  nothing: '',
  value: ' V',
  pattern: ' "regex"',
  length: ' N',
  list: ' [A, B]',
  range: ' A and B',
  tolerance: ' V [within T or T%]',
}

/** The rows that the step reference must have. */
export const COMPARISON_ROWS = BUILT_IN.map(
  ({ phrase, takes, meaning }) =>
    `| \`${phrase}${OPERANDS[takes]}\` | \`${thirdPerson(phrase)}\` | ${meaning} |`,
)
