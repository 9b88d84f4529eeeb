import { mismatch, type Mismatch } from '../checks/mismatch'
import { CellError, ErrorCell } from '../data/cells/cell-error'
import { timeOf } from '../data/cells/orderable'
import { numberIn } from '../data/cells/read-cell'
import { currencyOf } from '../data/cells/read-number'
import { isCell, type Pair, type Side, toSameType } from '../data/cells/same-type'
import { LONE_CELL, type Row } from '../data/cells/sheet'
import { tokenOfCell } from '../data/cells/token'
import { InputError, listOf } from '../data/input-error'
import { isQuoted, unquote } from '../data/quotes'
import type { RowList } from '../data/row-list'
import { hasPattern } from '../values/patterns/find-pattern'
import { isNumber } from '../values/predicates'
import type { RowPlan } from './cell-comparer'
import { type ColumnRule, findRuleError } from './column-rule'
import type { RowsRequest } from './compare-rows'
import { fastPathFor } from './fast-path'
import { ALL_TEXT, type KeySurvey, noteKey, readKey, surveyKey } from './key-reader'
import { mappedList, type RowMapping } from './mapped-list'
import { ColumnNames, findKeys } from './match-columns'
import type { RowSource } from './row-source'

/** Sets two sources up for the one comparison of rows: their columns, their keys, and how their cells meet. */
export class RowComparison {
  readonly found: RowList
  readonly wanted: RowList
  readonly plan: RowPlan
  /** The keys that could not be read. */
  readonly unread: Mismatch[] = []
  private readonly toldOf = new Set<unknown>()
  private readonly columns: ColumnNames
  private readonly isTable: boolean

  constructor(
    private readonly actual: RowSource,
    private readonly expected: RowSource,
    private readonly asked: RowsRequest,
  ) {
    this.isTable = asked.placeholderIn !== undefined
    const headers = asked.key && findKeys(asked.key, expected)
    const rules = this.checkedRules(headers)
    const named = [...rules].flatMap(([header, rule]) =>
      rule !== 'ignore' && rule.named ? [[header, rule.named] as const] : [],
    )
    const columns = (this.columns = new ColumnNames(actual, expected, new Map(named)))
    const key = headers?.map((header) => columns.nameOf(header))
    ;[this.found, this.wanted] = this.shapedLists(key ?? [], named.length > 0)
    this.plan = {
      key,
      order: asked.order,
      allowExtra: asked.allowExtra,
      // A table with a header alone says that there are no rows.
      allowEmpty: this.isTable && !asked.allowExtra,
      pairsAlike: true,
      rules: new Map(
        [...rules].map(([header, rule]) => [
          columns.nameOf(header),
          rule === 'ignore' ? rule : withoutName(rule),
        ]),
      ),
      convert: (a, b, name, _index, partner, row) =>
        (a === b && !this.isTable && typeof a !== 'object') ||
        (key?.includes(name) && !(a instanceof ErrorCell))
          ? [a, b]
          : this.meetCells(a, b, name, partner, row),
      isFatal: (error) => error instanceof InputError,
      tokenOf: (cell) =>
        hasPattern(cell) || (this.isTable && /^[("'“„‘]/.test(String(cell)))
          ? undefined
          : tokenOfCell(cell),
      areIdentical: fastPathFor(actual.file, expected.file, columns, rules),
    }
  }

  private checkedRules(key: readonly string[] | undefined): RowPlan['rules'] {
    const { actual, expected } = this
    const given = [...(this.asked.rules ?? [])]
    const rules = new Map(given.map(([name, rule]) => [expected.find(name) ?? name, rule]))
    if (rules.size < given.length) throw new InputError('the rules spell one column in two ways.')
    const has = (source: RowSource) => (name: string) =>
      source.find(name) !== undefined || (source.isEmpty && !source.sheet)
    const inActual = (name: string): boolean =>
      has(actual)(name) || (name.includes('.') && has(actual)(name.split('.')[0] as string))
    const fault = findRuleError({ rules, key }, inActual, has(expected))
    if (fault)
      throw new InputError(
        `${fault}. Expected columns: ${listOf(expected.names)}. Actual columns: ${listOf(actual.names)}.`,
      )
    return rules
  }

  /** Keys get their types first, since a row finds its partner by them. */
  private shapedLists(key: readonly string[], hasNamed: boolean): [RowList, RowList] {
    const { actual, expected, columns } = this
    const noted = new Map<string, (value: unknown) => unknown>()
    const flat: RowMapping = {
      reshape: columns.nested.length > 0 ? (row) => columns.flatten(row) : undefined,
      keys: noted,
    }
    const mayRename = expected.sheet
      ? expected.sheet.names.some((header) => columns.nameOf(header) !== header)
      : hasNamed || actual.sheet
    const renamed: RowMapping = mayRename
      ? {
          reshape: (row) => columns.rename(row),
          formerName: (name) => columns.headerOf(name),
          keys: new Map(),
        }
      : { keys: new Map() }
    const isText = ({ sheet }: RowSource): boolean =>
      sheet !== undefined && !sheet.origin.isWorkbook
    const hasWorkbook = [actual, expected].some(({ sheet }) => sheet?.origin.isWorkbook)
    const typing = (
      own: RowMapping,
      other: RowSource,
      theirs: RowMapping,
      sideOf: RowSource['sideOf'],
    ): RowMapping => {
      const readers = key.flatMap((name) => {
        const survey =
          other.sheet?.origin.isFile && isText(other)
            ? ALL_TEXT
            : surveyKey(mappedList(other.list, theirs), name, hasWorkbook, other === actual)
        if (other === actual && survey !== ALL_TEXT)
          noted.set(name, (value) => noteKey(value, survey))
        // Between two files of text, a key is its text.
        if (survey === ALL_TEXT && !this.isTable && isText(expected)) return []
        return [
          [
            name,
            (value: unknown, row: () => unknown) =>
              this.keyOf(sideOf(value, name, row), name, survey),
          ] as const,
        ]
      })
      return { ...own, keys: new Map(readers) }
    }
    const typesActual = actual.sheet && (!expected.sheet || (isText(actual) && !isText(expected)))
    return [
      mappedList(
        actual.list,
        typesActual ? typing(flat, expected, renamed, (...all) => actual.sideOf(...all)) : flat,
      ),
      mappedList(
        expected.list,
        expected.sheet && !typesActual
          ? typing(renamed, actual, flat, (...all) => this.expectedSide(...all))
          : renamed,
      ),
    ]
  }

  private keyOf(side: Side, name: string, survey: KeySurvey): unknown {
    try {
      return readKey(side, survey)
    } catch (error) {
      if (this.toldOf.size < this.toldOf.add(side.value).size) {
        this.unread.push({
          ...mismatch`${side.value}`,
          field: `, key column ${name}`,
          sentence: (error as Error).message,
        })
      }
      return side.value
    }
  }

  private expectedSide(value: unknown, name: string, row: () => unknown): Side {
    if (this.isTable && isQuoted(value as string)) return { value: unquote(value as string) }
    return this.expected.sideOf(value, this.columns.headerOf(name), row)
  }

  private meetCells(a: unknown, b: unknown, name: string, partner: Row, row: Row): Pair {
    const actual = this.actual.sideOf(a, name, () => partner)
    const pattern = this.asked.placeholderIn?.(b, actual)
    if (pattern) return [a, pattern]
    const expected = this.expectedSide(b, name, () => row)
    const rule = this.plan.rules.get(name) as ColumnRule | undefined
    try {
      return (
        (rule && a !== b && meetForRule(actual, expected, rule)) || toSameType(actual, expected)
      )
    } catch (error) {
      // Broken JSON in one cell is that cell's failure.
      throw error instanceof InputError ? new CellError(error.message) : error
    }
  }
}

function withoutName(rule: ColumnRule): ColumnRule {
  return Object.fromEntries(Object.entries(rule).filter(([part]) => part !== 'named'))
}

/** Two cells are both text, unless a rule says that they are numbers or times. */
function meetForRule(actual: Side, expected: Side, { abs, rel, ms }: ColumnRule): Pair | undefined {
  const sides = [actual, expected]
  const [one, other] = sides.map(({ value }) =>
    typeof value === 'string' ? currencyOf(value) : undefined,
  )
  if ((abs ?? rel) !== undefined && sides.some(isCell) && !(one && other && one !== other)) {
    const [a, b] = sides.map(({ value, column }) =>
      typeof value === 'string' ? numberIn(value, column ?? LONE_CELL) : value,
    )
    if (isNumber(a) && isNumber(b)) return [a, b]
  }
  const [a, b] = ms === undefined ? [] : sides.map(timeOf)
  return a && b && [a, b]
}
