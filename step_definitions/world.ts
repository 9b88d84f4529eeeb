import { QUOTED, QUOTED_PATH } from '../src/data/quotes'
import { onFirstUse } from '../src/format/on-first-use'
import { DATA_FILE, DATA_FILE_FORM } from '../src/language/data-file'
import { sentence, type Sentence } from '../src/language/sentence'

const checker = onFirstUse(
  () => require('../src/checker/check') as typeof import('../src/checker/check'),
)
const worldSteps = onFirstUse(
  () =>
    require('../src/language/world-sentences') as typeof import('../src/language/world-sentences'),
)

export const WORLD_SENTENCES: Sentence[] = [
  sentence({
    pattern: new RegExp(`^the data in (${DATA_FILE}) is loaded as (${QUOTED})$`),
    form: `the data in ${DATA_FILE_FORM} is loaded as "name"`,
    meaning: 'the content of a data file is saved on the World under that name',
    example: 'the data in "items.csv" is loaded as "items"',
    arity: 2,
    hasNoTimeout: true,
    run: (world, args) => worldSteps().loadData(world, args),
  }),
  sentence({
    pattern: new RegExp(`^(${QUOTED_PATH}) is remembered as (${QUOTED})$`),
    form: '"path" is remembered as "name"',
    meaning: 'a copy of the value is saved on the World under that name',
    example: '"order.id" is remembered as "orderId"',
    arity: 2,
    run: (world, args) => worldSteps().remember(world, args),
  }),
  sentence({
    pattern: /^all checks so far must have passed$/,
    form: 'all checks so far must have passed',
    meaning: 'the scenario stops here if a check has failed',
    example: 'all checks so far must have passed',
    arity: 0,
    run: () => checker().check.assertAll(),
  }),
]
