import type { Sentence } from '../src/language/sentence'
import { COMPARISON_SENTENCES } from './comparisons'
import { FILE_SENTENCES } from './files'
import { JSON_SENTENCES } from './json'
import { OPERATION_SENTENCES } from './operations'
import { ROW_SENTENCES } from './rows'
import { TABLE_SENTENCES } from './tables'
import { TEXT_SENTENCES } from './text'
import { WORLD_SENTENCES } from './world'

/** All the built-in sentences, in the order of their topics. */
export const SENTENCES: readonly Sentence[] = [
  ...COMPARISON_SENTENCES,
  ...TABLE_SENTENCES,
  ...TEXT_SENTENCES,
  ...JSON_SENTENCES,
  ...FILE_SENTENCES,
  ...OPERATION_SENTENCES,
  ...WORLD_SENTENCES,
  ...ROW_SENTENCES,
]
