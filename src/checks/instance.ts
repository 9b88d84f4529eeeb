import { type Answer, describeType } from '../values/kinds'
import { explain, mismatch, type Mismatch } from './mismatch'

/** Maps each primitive type to its class, so that 'text' counts as an instance of `String`. */
const PRIMITIVE_CLASSES: Partial<Record<string, unknown>> = {
  string: String,
  number: Number,
  boolean: Boolean,
  bigint: BigInt,
  symbol: Symbol,
}

export function isInstance(value: unknown, classes: unknown): Mismatch | undefined {
  const answer = belongsTo(value, classes)
  if (answer === true) return undefined
  return explain(mismatch`${value} is an instance of ${classes}`, answer)
}

export function isNotInstance(value: unknown, classes: unknown): Mismatch | undefined {
  const answer = belongsTo(value, classes)
  if (answer === false) return undefined
  return explain(mismatch`${value} is not an instance of ${classes}`, answer)
}

/** Tests whether a value is an instance of a class, or of any class in a list. */
export function belongsTo(value: unknown, classes: unknown): Answer {
  if (!Array.isArray(classes)) return belongsToClass(value, classes)
  if (classes.length === 0) return 'the list of classes is empty'
  let answer: Answer = false
  for (const candidate of classes) {
    const belongs = belongsToClass(value, candidate)
    if (typeof belongs === 'string') return belongs
    answer ||= belongs
  }
  return answer
}

function belongsToClass(value: unknown, candidate: unknown): Answer {
  if (typeof candidate !== 'function' || !candidate.prototype) {
    return `needs a class, not ${describeType(candidate)}`
  }
  return PRIMITIVE_CLASSES[typeof value] === candidate || value instanceof candidate
}
