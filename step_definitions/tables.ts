import { claim } from '../src/language/claim'
import type { StepTable } from '../src/language/sentence'
import { judgeByTable } from '../src/language/table-of-fields'

export const TABLE_SENTENCES = claim<StepTable>({
  pattern: 'have:',
  hasArgument: true,
  prepare: (_, table, reading) => judgeByTable(table, reading),
})
