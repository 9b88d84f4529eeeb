// Start here to read this folder. It compares a value with a golden file, and updates the file if
// the option `updateFiles` is on. The folder is loaded at the first use.
import path from 'node:path'
import { isFailing, statement } from '../checks/mismatch'
import type { Collector } from '../collector/collector'
import { mergeNotes, type NoteOptions } from '../collector/note'
import { InputError, withLocation } from '../data/input-error'
import { dataOf } from '../data/json-in-text'
import type { Frame } from '../format/failure'
import { SecretNames } from '../format/mask/names'
import { Redactor } from '../format/mask/redactor'
import { updateKnownComparisons } from '../language/comparisons/known-comparisons'
import type { PathTarget } from '../language/paths/follow-path'
import type { LocatedResult } from '../language/result'
import { runTask, type Task } from '../language/task'
import type { WorldReader } from '../language/world-reader'
import { joinPaths } from '../values/path'
import { Claims } from './claims'
import {
  type Compare,
  type Comparison,
  type FileRequest,
  type Format,
  hasFailed,
  jsonFormat,
  type Secrecy,
  TEXT_FORMAT,
} from './content'
import { decodeText, encodeLike, readBytes, realPathOf } from './disk'
import { NotRecordable } from './write-json'

/** A longer line is not shown, because a file may be one line of several megabytes. */
const MAX_SHOWN_LINE = 200

/** One content of the file. */
interface Version {
  readonly text: string
  readonly compare: Compare
}

export class GoldenFile {
  private readonly path: string
  /** The path that failures show. */
  private readonly name: string
  private readonly format: Format
  private readonly stored: Version | undefined

  /** Reads the file, and throws an `InputError` if it is broken. */
  constructor(
    private readonly request: FileRequest,
    reader: WorldReader,
    private readonly collector: Collector,
  ) {
    const { host } = collector
    const file = path.resolve(host.dataFolder, request.file)
    this.path = realPathOf(file)
    this.name = path.relative(host.cwd, file).replaceAll(path.sep, '/')
    const isJson = /\.json$/i.test(file)
    if (!isJson && (request.isAnyOrder || request.ignore)) {
      throw new InputError(
        `${request.file} is compared as text, so it has no order or fields to ignore. The name of a JSON file ends in .json.`,
      )
    }
    updateKnownComparisons()
    this.format = isJson ? jsonFormat(request, reader) : TEXT_FORMAT
    const bytes = this.inFile(() => readBytes(this.path))
    this.stored = bytes && this.inFile(() => this.parse(bytes))
  }

  /** Returns one result for each difference. It records nothing. `note` is that of the check. */
  *evaluate(target: PathTarget, note: NoteOptions = {}): Task<LocatedResult[]> {
    const { scope, host, options } = this.collector
    const { stored } = this
    const comparison = stored && (yield* stored.compare(target.value))
    if (!options.updateFiles) {
      const option = host.hasVerdict ? 'CHECK_UPDATE_FILES=1' : 'the option updateFiles'
      return this.results(
        target,
        comparison,
        `${option} ${stored ? 'updates' : 'creates'} the file`,
      )
    }
    if (mergeNotes(scope.note, note).xfail ?? host.xfail) {
      return this.results(target, comparison, 'the file of a known bug is not updated')
    }
    if (comparison?.mismatches.some(({ kind }) => kind === 'misuse')) {
      return this.results(target, comparison, 'the file is not updated')
    }
    const claims = this.inFile(() => new Claims(host, this.path, this.name))
    let content: Buffer
    try {
      content = yield* this.contentFor(target, claims.original)
    } catch (error) {
      if (!(error instanceof NotRecordable)) throw error
      const advice = `the file is not ${stored ? 'updated' : 'created'}, because ${error.message}`
      return this.results(target, comparison, advice, true)
    }
    const { value } = target
    if (scope.attempt && (!comparison || hasFailed(comparison))) {
      // Under `eventually` the value may still change, so only the last try is recorded.
      scope.attempt.atTimeout.push(() => runTask(this.settle(claims, content, value)))
    } else {
      yield* this.settle(claims, content, value)
    }
    const updated = this.parse(content)
    return this.results(target, yield* updated.compare(value), '', false, updated)
  }

  /** Returns bytes with which the value passes. They are the old ones if it passes with those. */
  private *contentFor(target: PathTarget, original: Buffer | undefined): Task<Buffer> {
    const { value } = target
    const comparison = original && (yield* this.parse(original).compare(value))
    if (original && comparison && !hasFailed(comparison)) return original
    const secrecy = this.secrecyOf(target)
    const text = comparison
      ? yield* comparison.rewrite(secrecy)
      : this.format.create(value, secrecy)
    const content = encodeLike(original, text)
    let result: Comparison
    try {
      result = yield* this.parse(content).compare(value)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      throw new NotRecordable('it could not be read again')
    }
    if (!hasFailed(result)) return content
    const reason = result.mismatches.find(isFailing)?.reason
    throw new NotRecordable(
      `the value would still differ from it${reason && !secrecy.redactor ? ` (${reason})` : ''}`,
    )
  }

  /** Writes the content, unless another check has claimed the file. Then the value must fit that. */
  private *settle(claims: Claims, content: Buffer, value: unknown): Task<void> {
    const earlier = claims.winner()
    if (earlier) yield* this.requireFit(value, earlier.content, earlier.place)
    const winner = this.inFile(() => claims.add(earlier?.content ?? content, this.describeStep()))
    if (!winner.content.equals(earlier?.content ?? content)) {
      yield* this.requireFit(value, winner.content, winner.place)
    }
    this.inFile(() => claims.write(winner.content))
  }

  private *requireFit(value: unknown, content: Buffer, place: string): Task<void> {
    if (!hasFailed(yield* this.parse(content).compare(value))) return
    throw new InputError(
      `${this.request.file}: two checks want different content in this file. The other one is ${place}. ` +
        'Give each its own file, or put a placeholder where they differ.',
    )
  }

  private describeStep(): string {
    const { host, scope } = this.collector
    const scenario = host.describeMaskedScenario?.()
    const step = scope.step.source.frame()
    if (!scenario) return 'an earlier check'
    return `${step ? `at ${step.file}:${step.line}, ` : ''}in the scenario at ${scenario.file}:${scenario.line}`
  }

  private secrecyOf({ path: field, value, context }: PathTarget): Secrecy {
    const names = SecretNames.of(this.collector.options.redact)
    const redactor = names && new Redactor(names)
    for (const part of [dataOf(value), context]) redactor?.collect(part)
    return { redactor, isSecret: names?.matches(field) ?? false }
  }

  private results(
    { path: field }: PathTarget,
    comparison: Comparison | undefined,
    advice: string,
    mustFail = false,
    version = this.stored,
  ): LocatedResult[] {
    if (!comparison || !version || (mustFail && !hasFailed(comparison))) {
      const state = version ? 'is not as it was before this run' : 'does not exist'
      const missing = statement(`the golden file ${this.name} ${state}`, 'misuse')
      return [{ check: 'fail', mismatches: [missing], note: { field, msg: advice } }]
    }
    const { check, mismatches } = comparison
    if (!hasFailed(comparison)) return [{ check, mismatches, note: { field } }]
    const frameAt = framesOf(this.name, version.text)
    const secretNames = SecretNames.of(this.collector.options.redact)
    return mismatches.filter(isFailing).map((mismatch) => {
      const frame = frameAt(comparison.positionOf(mismatch))
      // The line may hold the secret without its name or its quotes, so that no mask would find it.
      const isSecret = secretNames?.matches(joinPaths(field, mismatch.field ?? ''))
      const expectedAt = isSecret ? { ...frame, source: '' } : frame
      return { check, mismatches: [mismatch], note: { field, msg: advice }, expectedAt }
    })
  }

  private parse(bytes: Buffer): Version {
    const text = decodeText(bytes)
    return { text, compare: this.format.parse(text) }
  }

  private inFile<T>(work: () => T): T {
    return withLocation(this.request.file, work)
  }
}

/** Returns a function that describes the line at a position of the text. */
function framesOf(file: string, text: string): (position: number) => Frame {
  const lines = text.split(/\r\n?|\n/)
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
  return (position) => {
    const index = starts.findLastIndex((start) => start <= position)
    const source = (lines[index] as string).trim()
    return {
      file,
      line: index + 1,
      name: '<file>',
      source: source.length > MAX_SHOWN_LINE ? '' : source,
    }
  }
}
