import { customComparisonSentences } from '../step_definitions/comparisons'
import { SENTENCES } from '../step_definitions/index'
import { defineSentences } from './hosts/cucumber/define-sentences'
import { onComparison } from './language/define-comparison'

import './register'

defineSentences(SENTENCES)
onComparison((phrase, test) => defineSentences(customComparisonSentences(phrase, test)))
