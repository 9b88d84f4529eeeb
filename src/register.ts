import { install } from './cucumber/install'
import './cucumber/world-types'

install()
