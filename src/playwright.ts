import './hosts/playwright/world-types'

export { defineSteps } from './hosts/playwright/define-steps'
export { withCheck } from './hosts/playwright/with-check'
export type { CheckFixtures } from './hosts/playwright/with-check'
