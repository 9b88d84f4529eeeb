// This file runs the sentences that expectation-sentences.ts builds.
import { Call } from '../collector/call'
import { checkpoint } from '../collector/checkpoint'
import { currentCollector } from '../collector/current'
import { eventually, TIMING_RULES } from '../collector/eventually'
import type { NoteOptions } from '../collector/note'
import { unquote } from '../data/quotes'
import { evaluateCount, parseCount } from './count'
import { parseDataFile } from './data-file'
import type { Evaluator, ExpectationForm, StepSubject } from './expectation-sentences'
import { lazily } from './lazily'
import { EVERY, extendPath, isMultiSelector, parsePath, type PathPart } from './paths/parse-path'
import { type LocatedResult, record } from './result'
import { COUNT_PATTERN, FILE_SUBJECT_PREFIX } from './sentence'
import { andThen } from './task'
import { wordsOfStep } from './wording'
import { WorldReader } from './world-reader'

/** Parses the words before `should` in a ready-made step. */
export function parseSubject(subject: string): StepSubject {
  if (subject.startsWith(FILE_SUBJECT_PREFIX)) {
    const [file] = parseDataFile(subject.slice(FILE_SUBJECT_PREFIX.length))
    return {
      isFile: true,
      async evaluate(evaluator, report, { cwd }) {
        const value = lazily.files().openDataFile({ ...file, columns: evaluator.columns }, cwd)
        report(await evaluator({ path: file.file, value }))
      },
    }
  }
  const countText = new RegExp(`^${COUNT_PATTERN}`).exec(subject)?.[0] ?? ''
  const count = countText ? parseCount(countText) : undefined
  const parsedPath = parsePath(unquote(subject.slice(countText.length)))
  const parts: readonly PathPart[] =
    count && !parsedPath.some(isMultiSelector) ? [...parsedPath, EVERY] : parsedPath
  return {
    async evaluate(evaluator, report, reader, text) {
      const targets = await reader.follow(parts)
      if (count) {
        const path = parts.reduce<string>(extendPath, '')
        report(await evaluateCount(count, path, targets, text, evaluator, reader))
      } else {
        for (const target of targets) report(await evaluator(target))
      }
    },
  }
}

/** `args` are the verb, the expectation, the timeout of `eventually`, and the table or doc string. */
export async function runExpectation<Argument>(
  form: ExpectationForm<Argument>,
  isEventual: boolean,
  world: object,
  subject: StepSubject,
  args: readonly unknown[],
): Promise<void> {
  const [verb, text, seconds] = args as [string, string, string | null]
  const reader = new WorldReader(world)
  const evaluate = await form.prepare(
    text,
    args.at(-1) as Argument,
    reader,
    subject.isFile ?? false,
  )
  const evaluator: Evaluator = (place) =>
    andThen(evaluate(place), (results) =>
      results.map((result) => (result.place ? result : { ...result, place })),
    )
  Object.assign(evaluator, { columns: evaluate.columns })
  // `must` makes a failure critical, so that no `failOn` setting can turn it into a warning.
  const note: NoteOptions = verb === 'must' ? { severity: 'critical' } : {}
  const words = wordsOfStep(text)
  let hasPassed = false
  const attempt = async (): Promise<void> => {
    hasPassed = false
    let allPassed = true
    const report = (results: readonly LocatedResult[]): void => {
      for (const result of results) if (!record(result, note, words)) allPassed = false
    }
    reader.beginAttempt()
    await subject.evaluate(evaluator, report, reader, text)
    hasPassed = allPassed
  }
  const timeout = seconds ? Number(seconds) * 1000 : undefined
  if (isEventual) {
    const call = new Call(currentCollector(), 'eventually')
    if (call.applyNote(note, { timeout }, TIMING_RULES)) await call.track(eventually(call, attempt))
  } else {
    await attempt()
  }
  if (verb === 'must' && !hasPassed) checkpoint(currentCollector(), 'a must step failed')
}
