// This file runs `check.equalFile` and records its results.
import { type Call, recordAll } from '../collector/call'
import { mergeNotes } from '../collector/note'
import { InputError } from '../data/input-error'
import { parseIgnored } from '../language/ignoring'
import type { LocatedResult } from '../language/result'
import { runTask } from '../language/task'
import { withWording } from '../language/wording'
import { WorldReader } from '../language/world-reader'
import { describeType, isObject, isPromiseLike, MISSING_AWAIT } from '../values/kinds'
import { GoldenFile } from './golden-file'

/** The note of `call` holds the options. */
export function equalFile(call: Call, value: unknown, file: unknown): boolean | Promise<boolean> {
  if (isPromiseLike(value)) return call.failAsMisuse(MISSING_AWAIT)
  if (typeof file !== 'string' || file.trim() === '') {
    return call.failAsMisuse(`needs the path of a file after the value, not ${describeType(file)}`)
  }
  const { collector, note } = call
  const { world } = collector.host
  let ignore
  try {
    ignore = parseIgnored((note as { ignore?: string | string[] }).ignore)
  } catch (error) {
    return call.failAsMisuse((error as InputError).message)
  }
  const request = { file, isMatch: false, isAnyOrder: false, ignore }
  const reader = new WorldReader(isObject(world) ? world : {})
  const target = { path: note.field ?? '', value }
  return call.runThen(
    () => runTask(new GoldenFile(request, reader, collector).evaluate(target, note)),
    (results) =>
      (results as LocatedResult[])
        .map((result) => recordResult(call, result, value, file))
        .every(Boolean),
    (error) => {
      // A broken file is a hard error, as it is in a sentence.
      if (!(error instanceof InputError)) return call.failWithError(error)
      throw error
    },
  )
}

function recordResult(whole: Call, result: LocatedResult, value: unknown, file: string): boolean {
  const { msg, field = '' } = whole.note
  const advice = result.note.msg as string | undefined
  const call = whole.within(whole.scope)
  call.expectedAt = result.expectedAt
  call.place = { path: field, value }
  const withAdvice = (): string => `${typeof msg === 'function' ? msg() : msg}; ${advice}`
  call.note = mergeNotes(whole.note, { msg: msg && advice ? withAdvice : advice })
  const words = { phrase: `equal the file ${JSON.stringify(file)}` }
  const mismatches = Array.from(result.mismatches, (one) =>
    withWording(one, field || (one.field ? '' : 'the value'), words),
  )
  return recordAll(call, mismatches, (error) => call.failWithError(error))
}
