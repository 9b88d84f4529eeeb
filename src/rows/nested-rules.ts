// A rule may name a field inside a column, as `meta.updatedAt` does. If the path meets a list, the
// rule applies to each item.
import { parseIfJson } from '../data/parse-json'
import { areEqual } from '../values/are-equal'
import { isObject } from '../values/kinds'
import { isPattern } from '../values/patterns/find-pattern'
import { applyRule } from './apply-rule'
import type { ExactRule } from './column-rule'

export interface NestedRule {
  /** This is the whole name, such as `meta.updatedAt`. */
  readonly name: string
  /** These are the parts of the name after the column. */
  readonly path: readonly string[]
  readonly rule: ExactRule | 'ignore'
}

/** Groups the rules that have a path by the column at which the path starts. */
export function nestedRulesOf(
  rules: ReadonlyMap<string, ExactRule | 'ignore'>,
): Map<string, NestedRule[]> {
  const byColumn = new Map<string, NestedRule[]>()
  for (const [name, rule] of rules) {
    const [column = '', ...path] = name.split('.')
    if (path.length === 0) continue
    byColumn.set(column, [...(byColumn.get(column) ?? []), { name, path, rule }])
  }
  return byColumn
}

/** Returns true if the value, or the JSON in it, has something at the path. */
export function hasPath(value: unknown, path: readonly string[]): boolean {
  if (path.length === 0) return value !== undefined
  const owner = parseIfJson(value)
  if (Array.isArray(owner)) return owner.some((item) => hasPath(item, path))
  return isObject(owner) && hasPath(owner[path[0] as string], path.slice(1))
}

/**
 * Returns a copy of `expected` that has the actual value wherever the rule accepts that value. What
 * still differs after that is a failure. `onReason` gets the reason why a value was not accepted.
 */
export function acceptByRule(
  actual: unknown,
  expected: unknown,
  { name, path, rule }: NestedRule,
  onReason: (reason: string) => void,
): unknown {
  const visit = (found: unknown, wanted: unknown, depth: number): unknown => {
    if (depth === path.length) {
      if (rule === 'ignore') return found
      if (isPattern(wanted) || areEqual(found, wanted) === true) return wanted
      const outcome = applyRule(rule, found, wanted)
      if (typeof outcome === 'string') onReason(`${name}: ${outcome}`)
      return outcome === true ? found : wanted
    }
    if (Array.isArray(found) && Array.isArray(wanted)) {
      return wanted.map((item, index) => visit(found[index], item, depth))
    }
    if (!isObject(found) || !isObject(wanted) || Array.isArray(wanted) || isPattern(wanted)) {
      return wanted
    }
    const key = path[depth] as string
    const member = visit(found[key], wanted[key], depth + 1)
    if (member === wanted[key]) return wanted
    const copy = { ...wanted, [key]: member }
    if (member === undefined && !(key in found)) Reflect.deleteProperty(copy, key)
    return Object.setPrototypeOf(copy, Object.getPrototypeOf(wanted) as object | null)
  }
  return visit(actual, expected, 0)
}
