import { isObject } from '../values/kinds'
import { ABSENT, type Difference, differences, haveOnePrototype } from './differences'
import type { Redactor } from './redactor'
import { show } from './show'
import { differPlainly, diffStrings } from './string-diff'
import { oneLine } from './text'

const MOST_LINES = 24
const MOST_PATH = 120

/** Where two unequal values differ, path by path. Nothing when the values alone say it all. */
export function diff(actual: unknown, expected: unknown, redactor?: Redactor): string | undefined {
  if (needsNoDiff(actual, expected)) return undefined
  const lines: string[] = []
  try {
    for (const difference of differences(actual, expected)) {
      for (const line of describe(difference, redactor)) {
        if (lines.length >= MOST_LINES) return [...lines, '  … and more'].join('\n')
        lines.push(line)
      }
    }
  } catch (error) {
    lines.push(`  the values cannot be followed any further: ${show(error, redactor)}`)
  }
  return lines.join('\n')
}

function needsNoDiff(actual: unknown, expected: unknown): boolean {
  if (typeof actual !== typeof expected || actual === null || expected === null) return true
  if (typeof actual === 'string') return differPlainly(actual, expected as string)
  return typeof actual === 'number' || typeof actual === 'boolean'
}

function* describe(
  { path, actual, expected }: Difference,
  redactor?: Redactor,
): Generator<string, void, void> {
  const short = path.length > MOST_PATH ? `${path.slice(0, 40)}…${path.slice(-80)}` : path
  const label = path === '' ? '' : `${oneLine(short)}: `
  const isHidden = redactor?.hidesPath(path) === true
  if (!isHidden && typeof actual === 'string' && typeof expected === 'string') {
    return yield* diffStrings(actual, expected, label, redactor)
  }
  const [found, wanted] = [actual, expected].map((value) => {
    if (value === ABSENT) return undefined
    return isHidden ? redactor.hide(value) : show(value, redactor)
  })
  if (wanted !== undefined) yield `- ${label}${wanted}`
  if (found !== undefined) yield `+ ${label}${found}`
  if (found !== wanted || isHidden) return
  const isPrototype = isObject(actual) && isObject(expected) && !haveOnePrototype(actual, expected)
  yield isPrototype ? '  their prototypes differ' : '  they print alike, but are not the same'
}
