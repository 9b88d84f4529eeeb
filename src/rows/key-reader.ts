// Rows are paired by key, so the keys of both sides must have the same type. This file finds out
// what type a key column has on one side, and converts the keys of the other side to that type.
import { dateInCell, isNullText } from '../data/cells/read-cell'
import { isCell, type Side, toTypeOf } from '../data/cells/same-type'
import { STANDALONE_COLUMN } from '../data/cells/sheet'
import type { RowList } from '../data/row-list'
import { ISO_DATE } from '../values/instant'

/** This describes the values in a key column of the other side. */
export interface KeySurvey {
  /** Keys are converted to the type of this value. It is the first key that is not text, or ''. */
  readonly sample: unknown
  /**
   * These keys are text on the other side, so a cell with the same text must not be converted.
   * They are words such as `None`, and all text keys of a column that also has other types.
   */
  readonly textKeys: Set<unknown>
  readonly hasNull: boolean
  /** This maps a time in milliseconds to the key that has that time as ISO 8601 text. */
  readonly isoDates?: ReadonlyMap<number, string>
}

/** This stands for the survey of a text file, whose keys we know to be text without reading it. */
export const ALL_TEXT: KeySurvey = { sample: '', textKeys: new Set(), hasNull: false }

/**
 * Reads the key column `name` to find out what type its keys have. Set `callerRecordsKeys` if you
 * will pass every key to `recordKey` before you use the survey. That saves one pass over the list.
 */
export function surveyKey(
  list: RowList,
  name: string,
  collectDates: boolean,
  callerRecordsKeys: boolean,
): KeySurvey {
  const isoDates = new Map<number, string>()
  let sample: unknown
  let hasNull = false
  const textKeys = new Set<unknown>()
  for (const reader = list.reader(); sample === undefined && reader.next();) {
    const key = reader.cell(name)
    if (typeof key !== 'string') sample = key ?? undefined
    else if (isNullText(key)) textKeys.add(key)
    else if (collectDates) {
      const time = ISO_DATE.test(key) && dateInCell(key, STANDALONE_COLUMN)
      if (time instanceof Date) isoDates.set(time.getTime(), key)
    }
    hasNull ||= key === null
  }
  const survey = { sample: sample ?? '', textKeys, hasNull, isoDates }
  for (const reader = list.reader(); !callerRecordsKeys && sample !== undefined && reader.next();) {
    recordKey(reader.cell(name), survey)
  }
  return survey
}

/** Adds a key to the survey if it is text in a column of another type. Returns the same key. */
export function recordKey(key: unknown, { sample, textKeys }: KeySurvey): unknown {
  if (typeof key === 'string' && typeof sample !== 'string') textKeys.add(key)
  return key
}

/** Converts a key to the type that its column has on the other side. */
export function convertKey(side: Side, survey: KeySurvey): unknown {
  const { sample, textKeys, hasNull, isoDates } = survey
  if (side.value instanceof Date && isoDates?.has(side.value.getTime())) {
    return isoDates.get(side.value.getTime())
  }
  if (textKeys.size > 0 && textKeys.has(side.value)) return side.value
  return hasNull && isCell(side) && isNullText(side.value) ? null : toTypeOf(side, sample)
}
