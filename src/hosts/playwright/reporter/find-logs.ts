import { createHash } from 'node:crypto'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { CheckOptions } from '../../../collector/options'
import { runOptions } from '../../../run/option-sources'
import { loadedOptions, type LogSettings } from './link'

/** Returns undefined if an option is invalid. The workers fail with a message about that. */
export function settingsOf(given: CheckOptions | undefined, cwd: string): LogSettings | undefined {
  return tryTo(() => {
    const { logFile, redact } = runOptions(given, 'withCheck()')
    return { files: logFile.map((name) => path.resolve(cwd, name)), redact }
  })
}

function tryTo<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

interface Sources {
  readonly ofWorkers: readonly LogSettings[]
  /** These come from the reporter's own options, and from the environment. */
  readonly ofReporter: LogSettings | undefined
  readonly configFile: string
  readonly cwd: string
  readonly hasFailed: boolean
}

/**
 * Finds the logs that the reporter must write to. It prefers those that the workers wrote, then
 * those that `withCheck` was given, and then its own.
 *
 * If the global set-up fails, Playwright loads no test file, so `withCheck` is never called. The log
 * of an earlier run would then still say that all has passed. So we remember where the logs are.
 */
export function findLogs({
  ofWorkers,
  ofReporter,
  configFile,
  cwd,
  hasFailed,
}: Sources): LogSettings[] {
  const ofWithCheck = loadedOptions.flatMap((options) => settingsOf(options, cwd) ?? [])
  const found = [ofWorkers, ofWithCheck, ofReporter ? [ofReporter] : []]
    .map((list) => list.filter(({ files }) => files.length > 0))
    .find((list) => list.length > 0)
  const memory = memoryFileOf(configFile, cwd)
  if (found) {
    const distinct = [...new Map(found.map((one) => [JSON.stringify(one), one])).values()]
    tryTo(() => writeFileSync(memory, JSON.stringify(distinct), { mode: 0o600 }))
    return distinct
  }
  if (ofWithCheck.length > 0) tryTo(() => rmSync(memory, { force: true }))
  return (hasFailed && tryTo(() => recall(memory))) || []
}

function memoryFileOf(configFile: string, cwd: string): string {
  const hash = createHash('sha256').update(`${configFile}\n${cwd}`).digest('hex').slice(0, 24)
  return path.join(tmpdir(), `cucumber-check-logs-${hash}.json`)
}

/** Returns the logs of the last run that still exist. A log that is gone cannot mislead anyone. */
function recall(memory: string): LogSettings[] {
  return (JSON.parse(readFileSync(memory, 'utf8')) as LogSettings[])
    .map(({ files, redact }) => ({ files: files.filter((file) => existsSync(file)), redact }))
    .filter(({ files }) => files.length > 0)
}
