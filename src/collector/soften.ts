import { types } from 'node:util'
import { isPromiseLike, MISSING_AWAIT } from '../checks/kinds'
import { type Mismatch, mismatch, misuse } from '../checks/mismatch'
import { count } from '../format/text'
import { Call } from './call'
import type { Collector } from './collector'
import { findNoteFault, type NoteOptions, type OwnRules } from './note'

type Outcome = Mismatch | Iterable<Mismatch> | PromiseLike<Iterable<Mismatch>> | undefined

export interface CheckSpec {
  readonly name: string
  /** How many values come before the note. */
  readonly arity: 1 | 2 | 3
  readonly compare: (a: unknown, b: unknown, c: unknown, d: unknown) => Outcome
  readonly own: OwnRules | undefined
  readonly takesPromises: boolean
}

type SoftCheck = (a?: unknown, b?: unknown, c?: unknown, d?: unknown) => boolean | Promise<boolean>

/** Makes a comparison soft. A check that passes gets through here without allocating. */
export function soften(
  spec: CheckSpec,
  resolve: () => Collector,
  defaults: NoteOptions,
): SoftCheck {
  const { arity, compare, own, takesPromises } = spec
  const isKnownBug = Boolean(defaults.xfail)
  return function softCheck(a, b, c, d) {
    const collector = resolve()
    const note = arity === 2 ? c : arity === 1 ? b : d
    let outcome: Outcome
    try {
      if (arguments.length < arity) outcome = tooFewValues(spec)
      else if (!takesPromises && (isPromiseLike(a) || isPromiseLike(b) || isPromiseLike(c))) {
        outcome = missingAwait(spec, [a, b, c])
      } else if (note === undefined || !findNoteFault(note, own)) {
        outcome = compare(a, b, c, d)
        if (outcome === undefined && !isKnownBug && !(note as NoteOptions | undefined)?.xfail) {
          collector.pass()
          return true
        }
      }
    } catch (error) {
      outcome = threw(spec, [a, b, c], error)
    }
    const call = new Call(collector, spec.name, softCheck)
    if (!call.takeNote(defaults, note, own)) return false
    if (outcome === undefined) return call.pass()
    if ('words' in outcome) return call.fail(outcome)
    const found = outcome
    const onThrow = (error: unknown): false => call.fail(threw(spec, [a, b, c], error))
    return call.follow(
      () => found,
      (all) => reportAll(call, all as Iterable<Mismatch>, onThrow),
      onThrow,
    )
  }
}

function reportAll(
  call: Call,
  all: Iterable<Mismatch>,
  onThrow: (error: unknown) => false,
): boolean {
  let hasPassed = true
  try {
    for (const found of all) hasPassed = call.fail(found)
  } catch (error) {
    if (call.collector.isStop(error)) throw error
    return onThrow(error)
  }
  return hasPassed && call.pass()
}

function tooFewValues({ name, arity }: CheckSpec): Mismatch {
  return misuse(`${name}()`, `needs ${count(arity, 'value')}`)
}

function missingAwait(spec: CheckSpec, values: unknown[]): Mismatch {
  // This failure is the news. A rejection that nobody handles would end the whole run.
  for (const value of values) if (types.isPromise(value)) value.catch(() => undefined)
  return { ...asCall(spec, values), reason: MISSING_AWAIT, misuse: true }
}

function threw(spec: CheckSpec, values: unknown[], error: unknown): Mismatch {
  const { words, values: shown } = asCall(spec, values)
  return mismatch([...words.slice(0, -1), ') threw ', ''], ...shown, error)
}

function asCall({ name, arity }: CheckSpec, values: unknown[]): Mismatch {
  return mismatch(
    [`${name}(`, ...Array<string>(arity - 1).fill(', '), ')'],
    ...values.slice(0, arity),
  )
}
