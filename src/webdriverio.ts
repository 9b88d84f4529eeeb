import './hosts/cucumber/world-types'

export { CheckService } from './hosts/webdriverio/service'
