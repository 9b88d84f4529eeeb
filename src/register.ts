import { install } from './hosts/cucumber/install'
import './hosts/cucumber/world-types'

install()
