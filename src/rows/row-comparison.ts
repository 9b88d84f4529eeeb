import { doubt, mismatch, type Mismatch, statement } from '../checks/mismatch'
import { readAsShown } from '../data/cells/as-shown'
import { CellError, ErrorCell } from '../data/cells/cell-error'
import { isNullText, isUnclearNull } from '../data/cells/read-cell'
import { isCell, type Pair, type Side, toSameType } from '../data/cells/same-type'
import { type Column, isQuotedEmpty, type Row } from '../data/cells/sheet'
import { hashOfCell } from '../data/cells/token'
import { InputError, formatNames } from '../data/input-error'
import { isQuoted, unquote } from '../data/quotes'
import type { RowList } from '../data/row-list'
import { oneLine } from '../format/text'
import { hasPattern } from '../values/patterns/find-pattern'
import { convertForRule } from './apply-rule'
import type { RowPlan } from './cell-comparer'
import { type ColumnFinder, type ExactRule, findRuleError } from './column-rule'
import type { RowsRequest } from './compare-rows'
import { DateKeys } from './date-keys'
import { fastPathFor } from './fast-path'
import { ALL_TEXT, convertKey, type KeySurvey, recordKey, surveyKey } from './key-reader'
import { type KeyConverter, mappedList, type RowMapping } from './mapped-list'
import { ColumnNames, findKeyHeaders } from './match-columns'
import { hasPath } from './nested-rules'
import type { RowSource } from './row-source'

/**
 * Prepares the two sides of a step about rows for `pairRows`. It matches their columns by name,
 * gives their keys the same type, and builds the plan that says how cells are compared.
 */
export class RowComparison {
  readonly actualRows: RowList
  readonly expectedRows: RowList
  readonly plan: RowPlan
  /** A mismatch is added here for each key that cannot be converted, as the rows are read. */
  readonly keyErrors: Mismatch[] = []
  /** This has a doubt for each column in which a word such as `none` was taken for null. */
  readonly nullDoubts = new Map<string, Mismatch>()
  private readonly reportedKeys = new Set<unknown>()
  private readonly columns: ColumnNames
  /** True if the expected rows are a data table in the feature file. */
  private readonly isTable: boolean

  constructor(
    private readonly actual: RowSource,
    private readonly expected: RowSource,
    private readonly request: RowsRequest,
  ) {
    this.isTable = request.placeholderIn !== undefined
    const keyHeaders = request.key && findKeyHeaders(request.key, expected)
    const rules = this.validateRules(keyHeaders)
    const renames = [...rules].flatMap(([header, rule]) =>
      rule !== 'ignore' && rule.named ? [[header, rule.named] as const] : [],
    )
    const columns = new ColumnNames(actual, expected, new Map(renames))
    this.columns = columns
    const key = keyHeaders?.map((header) => columns.actualNameOf(header))
    const [actualMapping, expectedMapping] = this.buildMappings(key ?? [], renames.length > 0)
    this.actualRows = mappedList(actual.list, actualMapping)
    this.expectedRows = mappedList(expected.list, expectedMapping)
    const readsQuotes = [...rules.values()].some((rule) => rule !== 'ignore' && rule.nullIsNotEmpty)
    const hasFormats = [actual, expected].some(({ sheet }) => sheet?.origin.shownValues)
    this.plan = {
      key,
      order: request.order,
      allowExtra: request.allowExtra,
      // A table that has only a header is how a step says that there should be no rows.
      allowEmpty: request.allowEmpty ?? (this.isTable && !request.allowExtra),
      alwaysRetypeKeys: true,
      dateKeys:
        key &&
        new DateKeys(
          this.actualRows,
          key,
          (value, name) => ({ value, column: actual.sheet?.column(name) }),
          (value, name) => ({ value, column: expected.sheet?.column(columns.headerOf(name)) }),
        ),
      rules: new Map(
        [...rules].map(([header, rule]) => [
          respell(header, expected, (name) => columns.actualNameOf(name)),
          rule === 'ignore' ? rule : withoutNamed(rule),
        ]),
      ),
      // Identical cells need no conversion, except in a table, where a cell may be a placeholder
      // or have quotes. Keys were already converted by the mappings.
      convert: (actualCell, expectedCell, name, index, actualRow, expectedRow) =>
        (actualCell === expectedCell &&
          !this.isTable &&
          typeof actualCell !== 'object' &&
          !(actualCell === '' && readsQuotes) &&
          !(hasFormats && typeof actualCell === 'number')) ||
        (key?.includes(name) && !(actualCell instanceof ErrorCell))
          ? [actualCell, expectedCell]
          : this.convertCells(
              request.convert?.(actualCell, expectedCell, columns.headerOf(name), index) ?? [
                actualCell,
                expectedCell,
              ],
              name,
              actualRow,
              expectedRow,
            ),
      isFatal: (error) => error instanceof InputError,
      // A table cell that starts with a bracket or a quote may be a placeholder or quoted text.
      // The user's `convert` can make any two cells equal.
      tokenOf: (cell, name) =>
        request.convert || hasPattern(cell) || (this.isTable && /^[("'“„‘]/.test(String(cell)))
          ? undefined
          : hashOfCell(hasFormats ? this.readAsEitherShows(cell, name) : cell),
      hintsFor: (side, name) =>
        side === 'actual'
          ? actual.sheet?.column(name)
          : expected.sheet?.column(columns.headerOf(name)),
      areIdentical: fastPathFor(actual.file, expected.file, columns, rules),
    }
  }

  /** Returns the rules under the headers of the expected rows. Throws if a rule is wrong. */
  private validateRules(key: readonly string[] | undefined): RowPlan['rules'] {
    const { actual, expected } = this
    const given = [...(this.request.rules ?? [])]
    const rules = new Map(given.map(([name, rule]) => [respell(name, expected, String), rule]))
    if (rules.size < given.length) throw new InputError('the rules spell one column in two ways.')
    const problem = findRuleError({ rules, key }, columnsOf(actual), columnsOf(expected))
    if (!problem) return rules
    throw new InputError(
      `${problem}. Expected columns: ${formatNames(expected.names)}. Actual columns: ${formatNames(actual.names)}.`,
    )
  }

  /**
   * Returns the mappings of the actual and the expected rows, which give both the same column
   * names. Rows are paired by their keys, so the keys of one side are also converted to the type
   * that they have on the other side. For example, the CSV cell `7` becomes the number 7.
   */
  private buildMappings(key: readonly string[], hasRenames: boolean): [RowMapping, RowMapping] {
    const { actual, expected, columns } = this
    const keyRecorders = new Map<string, KeyConverter>()
    const actualMapping: RowMapping = {
      reshape: columns.nestedPaths.length > 0 ? (row) => columns.flatten(row) : undefined,
      keyConverters: keyRecorders,
    }
    const mayRename = expected.sheet
      ? expected.sheet.names.some((header) => columns.actualNameOf(header) !== header)
      : hasRenames || actual.sheet
    const expectedMapping: RowMapping = mayRename
      ? {
          reshape: (row) => columns.rename(row),
          originalName: (name) => columns.headerOf(name),
          keyConverters: new Map(),
        }
      : { keyConverters: new Map() }
    const isText = ({ sheet }: RowSource): boolean =>
      sheet !== undefined && !sheet.origin.isWorkbook
    const hasWorkbook = [actual, expected].some(({ sheet }) => sheet?.origin.isWorkbook)

    const convertersTo = (
      target: RowSource,
      targetMapping: RowMapping,
      sideOf: RowSource['sideOf'],
    ): Map<string, KeyConverter> => {
      const converters = new Map<string, KeyConverter>()
      for (const name of key) {
        const survey =
          target.sheet?.origin.isFile && isText(target)
            ? ALL_TEXT
            : surveyKey(
                mappedList(target.list, targetMapping),
                name,
                hasWorkbook,
                target === actual,
              )
        // All actual keys are read before any expected key, so that pass completes the survey.
        if (target === actual && survey !== ALL_TEXT) {
          keyRecorders.set(name, (value) => recordKey(value, survey))
        }
        // If both sides are text files, the keys are compared as text and need no conversion.
        if (survey === ALL_TEXT && !this.isTable && isText(expected)) continue
        const targetColumn = this.columnOf(target, name)
        converters.set(name, (value, row) =>
          this.tryConvertKey(readAsShown(sideOf(value, name, row), targetColumn), name, survey),
        )
      }
      return converters
    }

    // We convert the keys of the side that knows less about types. Text knows the least, then
    // comes a workbook, and then objects. If both sides are alike, we convert the expected keys.
    if (actual.sheet && (!expected.sheet || (isText(actual) && !isText(expected)))) {
      const keyConverters = convertersTo(expected, expectedMapping, actual.sideOf.bind(actual))
      return [{ ...actualMapping, keyConverters }, expectedMapping]
    }
    if (!expected.sheet) return [actualMapping, expectedMapping]
    const keyConverters = convertersTo(actual, actualMapping, this.expectedSide.bind(this))
    return [actualMapping, { ...expectedMapping, keyConverters }]
  }

  /** Returns the hints of a column on one side. `name` is its name in the actual rows. */
  private columnOf(source: RowSource, name: string): Column | undefined {
    return source.sheet?.column(source === this.actual ? name : this.columns.headerOf(name))
  }

  /** Turns text that a workbook shows, such as `12.5%`, into the value that it stands for. */
  private readAsEitherShows(value: unknown, name: string): unknown {
    const side = readAsShown({ value }, this.columnOf(this.actual, name))
    return readAsShown(side, this.columnOf(this.expected, name)).value
  }

  /** A key that cannot be converted is reported once, and is then used as it is. */
  private tryConvertKey(side: Side, name: string, survey: KeySurvey): unknown {
    try {
      const key = convertKey(side, survey)
      if (key === null) this.doubtUnclearNull(side, name)
      return key
    } catch (error) {
      if (!this.reportedKeys.has(side.value)) {
        this.reportedKeys.add(side.value)
        this.keyErrors.push({
          ...mismatch`the key ${side.value} cannot be read`,
          field: `, key column ${name}`,
          reason: (error as Error).message,
        })
      }
      return side.value
    }
  }

  private expectedSide(value: unknown, name: string, row: () => unknown): Side {
    if (this.isTable && isQuoted(value as string)) return { value: unquote(value as string) }
    return this.expected.sideOf(value, this.columns.headerOf(name), row)
  }

  /** Turns two cells into the two values to compare. */
  private convertCells(
    [actualCell, expectedCell]: readonly [unknown, unknown],
    name: string,
    actualRow: Row,
    expectedRow: Row,
  ): Pair {
    const actual = this.actual.sideOf(actualCell, name, () => actualRow)
    const pattern = this.request.placeholderIn?.(expectedCell, actual)
    if (pattern) return [actualCell, pattern]
    const expected = this.expectedSide(expectedCell, name, () => expectedRow)
    const rule = this.plan.rules.get(name) as ExactRule | undefined
    if (rule?.nullIsNotEmpty && isBlank(actual) && isBlank(expected)) {
      const header = this.columns.headerOf(name)
      return [nullOrText(actual, actualRow, name), nullOrText(expected, expectedRow, header)]
    }
    // Under this rule a file writes null as an empty cell, so the word `null` is only text.
    if (rule?.nullIsNotEmpty && (isNullWord(actual) || isNullWord(expected))) {
      if (actual.value === null || expected.value === null) return [actual.value, expected.value]
    }
    try {
      const pair = rule && actualCell !== expectedCell && convertForRule(actual, expected, rule)
      if (actual.value === null) this.doubtUnclearNull(expected, name)
      if (expected.value === null) this.doubtUnclearNull(actual, name)
      return pair || toSameType(actual, expected)
    } catch (error) {
      // Invalid JSON in a cell fails only that cell. An InputError would stop the whole comparison.
      throw error instanceof InputError ? new CellError(error.message) : error
    }
  }

  /** Call this for a cell that is compared with null. */
  private doubtUnclearNull(side: Side, name: string): void {
    if (!isNullWord(side) || !isUnclearNull(side.value as string)) return
    const reason =
      'if it is text, put it in quotes in the file; if it is null, leave the cell empty'
    const taken = statement(
      `"${side.value as string}" in the column ${oneLine(name)} was taken for null`,
    )
    this.nullDoubts.set(name, doubt(taken, reason))
  }
}

/** Returns true for a cell of a file that has a word such as `null` or `none`, without quotes. */
function isNullWord(side: Side): boolean {
  return isCell(side) && side.column.origin.isFile && !isBlank(side) && isNullText(side.value)
}

function withoutNamed(rule: ExactRule): ExactRule {
  return Object.fromEntries(Object.entries(rule).filter(([option]) => option !== 'named'))
}

/** Tells which names the rows of a source have. */
function columnsOf(source: RowSource): ColumnFinder {
  return {
    // The columns of an empty list without a header are unknown, so every name is accepted.
    hasColumn: (name) => source.findColumn(name) !== undefined || (source.isEmpty && !source.sheet),
    hasField: (name) => {
      const [first = '', ...path] = name.split('.')
      const column = path.length > 0 ? source.findColumn(first) : undefined
      if (column === undefined) return false
      for (const reader = source.list.reader(); reader.next();) {
        if (hasPath(reader.cell(column), path)) return true
      }
      return source.isEmpty
    },
  }
}

/** Spells a column as `spell` does. For a path into a column, it respells only the column. */
function respell(name: string, expected: RowSource, spell: (header: string) => string): string {
  const header = expected.findColumn(name)
  if (header !== undefined) return spell(header)
  const [first = '', ...path] = name.split('.')
  return [spell(expected.findColumn(first) ?? first), ...path].join('.')
}

/** Under `null is not empty`, an empty cell is null unless it has quotes. */
function nullOrText({ value, column }: Side, row: Row, name: string): unknown {
  return value === '' && column && !isQuotedEmpty(row, name) ? null : value
}

function isBlank({ value }: Side): boolean {
  return value === null || (typeof value === 'string' && value.trim() === '')
}
