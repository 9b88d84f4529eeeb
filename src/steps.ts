import { onCustomSentences } from '../step_definitions/custom'
import { SENTENCES } from '../step_definitions/index'
import { defineSentences } from './hosts/cucumber/define-sentences'

import './register'

defineSentences(SENTENCES)
onCustomSentences(defineSentences)
