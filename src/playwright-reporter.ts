import { CheckReporter } from './hosts/playwright/reporter/check-reporter'

export = CheckReporter
