import { Then } from '@cucumber/cucumber'
import { check } from '../src/hosts/cucumber/check'
import '../src/register'
import './json-steps'
import './row-steps'
import './sentence-steps'
import './table-steps'

Then('all checks so far must have passed', () => check.assertAll())
