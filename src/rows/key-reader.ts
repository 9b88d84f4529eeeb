import { isNullText } from '../data/cells/read-cell'
import { isCell, type Side, toTypeOf } from '../data/cells/same-type'
import type { RowList } from '../data/row-list'
import { instantOf, ISO_DATE } from '../values/instant'

/** What the other side has in a key column. */
export interface KeySurvey {
  /** A key that is not text, if the column has one. */
  readonly like: unknown
  /** The keys that are text, as far as a cell could be taken for something else. */
  readonly texts: Set<unknown>
  readonly hasNull: boolean
  /** The keys that are dates as ISO 8601 text, by their time. */
  readonly dates?: ReadonlyMap<number | undefined, string>
}

export const ALL_TEXT: KeySurvey = { like: '', texts: new Set(), hasNull: false }

/** With `isIndexed`, every key passes through `noteKey` before the survey is used, which saves a pass. */
export function surveyKey(
  list: RowList,
  name: string,
  wantsDates: boolean,
  isIndexed: boolean,
): KeySurvey {
  const dates = new Map<number | undefined, string>()
  let like: unknown
  let hasNull = false
  const texts = new Set<unknown>()
  for (const reader = list.reader(); like === undefined && reader.next();) {
    const key = reader.cell(name)
    if (typeof key !== 'string') like = key ?? undefined
    else if (isNullText(key)) texts.add(key)
    else if (wantsDates && ISO_DATE.test(key)) dates.set(instantOf(key), key)
    hasNull ||= key === null
  }
  const survey = { like: like ?? '', texts, hasNull, dates }
  for (const reader = list.reader(); !isIndexed && like !== undefined && reader.next();)
    noteKey(reader.cell(name), survey)
  return survey
}

export function noteKey(key: unknown, { like, texts }: KeySurvey): unknown {
  if (typeof key === 'string' && typeof like !== 'string') texts.add(key)
  return key
}

/** A key's cell in the type that its column has on the other side. */
export function readKey(side: Side, { like, texts, hasNull, dates }: KeySurvey): unknown {
  if (side.value instanceof Date && dates?.has(side.value.getTime()))
    return dates.get(side.value.getTime())
  if (texts.size > 0 && texts.has(side.value)) return side.value
  return hasNull && isCell(side) && isNullText(side.value) ? null : toTypeOf(side, like)
}
