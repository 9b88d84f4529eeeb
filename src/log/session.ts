import { timestamp } from '../collector/clock'
import type { Doubt, Failure } from '../format/failure'
import type { LogContext } from './context'
import { isJsonLog } from './log-file'
import type { Markers } from './markers'
import { CONTEXT, type LogEntry, RECORD, recordOfFailure } from './record-of-entry'
import { FORMAT_VERSION, type LogRecord, type RunStart } from './records'
import { SessionLogTransport } from './session-log-transport'
import { hasLogger, sendToUserTransports, takeEarlyLines } from './session-logger'

/** Describes a record without the fields that `write` adds. It applies to each type of a union. */
type RecordFields<T> = T extends unknown ? Omit<T, 'v' | 'time' | 'run'> : never

/** Writes the session log of a run. Each worker has its own instance. */
export class Session implements LogContext {
  redact: readonly string[] = []
  private readonly files = new Map<string, SessionLogTransport>()
  private isOpen = false

  constructor(
    readonly run: string,
    readonly worker: string | undefined,
    readonly markers: Markers,
  ) {}

  get isLogging(): boolean {
    return this.files.size > 0 || hasLogger()
  }

  /**
   * Opens the files that are not open yet. The first worker to open a file writes its `start`
   * record. `isJoining` is true for a worker that `start.workers` does not count.
   */
  open(
    filenames: readonly string[],
    redact: readonly string[],
    start: RunStart,
    isJoining?: boolean,
  ): void {
    this.redact = redact
    this.isOpen = true
    for (const filename of filenames) {
      if (this.files.has(filename)) continue
      const file = new SessionLogTransport({ filename })
      this.files.set(filename, file)
      this.markers.once(`banner ${filename}`, () =>
        this.write({ type: 'run', event: 'start', ...start, identity: 1 }, [file]),
      )
      if (isJoining) this.write({ type: 'run', event: 'join', worker: this.worker }, [file])
    }
    for (const entry of takeEarlyLines()) this.writeLine(entry)
  }

  writeLine(entry: LogEntry): boolean {
    if (!this.isOpen) return false
    for (const file of this.files.values()) file.log({ ...entry, [CONTEXT]: this })
    return true
  }

  writeFailure(failure: Failure | Doubt): void {
    if (!this.isLogging) return
    this.send(recordOfFailure(failure, this.run), this.files.values())
    if (failure.kind !== 'doubt') sendToUserTransports(failure)
  }

  write(
    fields: RecordFields<LogRecord>,
    files: Iterable<SessionLogTransport> = this.files.values(),
  ): void {
    const baseFields = { v: FORMAT_VERSION, type: fields.type, run: this.run, time: timestamp() }
    this.send({ ...baseFields, ...fields } as LogRecord, files)
  }

  /** Returns the file names of the JSON Lines logs (`records`) or of the text logs (`text`). */
  filenamesOf(kind: 'records' | 'text'): string[] {
    return [...this.files.keys()].filter((name) => isJsonLog(name) === (kind === 'records'))
  }

  writeTo(filename: string, fields: RecordFields<LogRecord>): void {
    this.write(fields, [this.files.get(filename) as SessionLogTransport])
  }

  /** Closes the files. A check that fails later opens them again. */
  close(): void {
    for (const file of this.files.values()) file.close()
  }

  /**
   * Writes directly to the transports, because a winston logger would delay the entry while another
   * transport is slow.
   */
  private send(record: LogRecord, files: Iterable<SessionLogTransport>): void {
    for (const file of files) file.log({ [RECORD]: record, [CONTEXT]: this })
  }
}
