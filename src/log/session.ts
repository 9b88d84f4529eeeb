import { timestamp } from '../collector/clock'
import type { Doubt, Failure } from '../format/failure'
import type { LogContext } from './context'
import { isJsonLog } from './log-file'
import type { Markers } from './markers'
import { CONTEXT, type LogEntry, RECORD, recordOfFailure } from './record-of-entry'
import { FORMAT_VERSION, type LogRecord, type RunStart } from './records'
import { SessionLogTransport } from './session-log-transport'
import { hasLogger, takeEarlyLines, tellLogger } from './session-logger'

type Fresh<Record> = Record extends unknown ? Omit<Record, 'v' | 'time' | 'run'> : never

/** The session log of one run, as one of its workers writes it. */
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

  /** Opens the files that are not open yet, each with the run's banner. */
  open(
    filenames: readonly string[],
    redact: readonly string[],
    start: RunStart,
    joins?: boolean,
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
      if (joins) this.write({ type: 'run', event: 'join', worker: this.worker }, [file])
    }
    for (const entry of takeEarlyLines()) this.takeLine(entry)
  }

  takeLine(entry: LogEntry): boolean {
    if (this.isOpen) for (const file of this.files.values()) file.log({ ...entry, [CONTEXT]: this })
    return this.isOpen
  }

  writeFailure(found: Failure | Doubt): void {
    if (!this.isLogging) return
    this.send(recordOfFailure(found, this.run), this.files.values())
    if (found.kind !== 'doubt') tellLogger(found)
  }

  write(
    fields: Fresh<LogRecord>,
    files: Iterable<SessionLogTransport> = this.files.values(),
  ): void {
    const head = { v: FORMAT_VERSION, type: fields.type, run: this.run, time: timestamp() }
    this.send({ ...head, ...fields } as LogRecord, files)
  }

  /** The names of the JSON Lines logs, or of the text logs. */
  logsOf(kind: 'records' | 'text'): string[] {
    return [...this.files.keys()].filter((name) => isJsonLog(name) === (kind === 'records'))
  }

  writeTo(log: string, fields: Fresh<LogRecord>): void {
    this.write(fields, [this.files.get(log) as SessionLogTransport])
  }

  /** A check that fails later opens the files again. */
  close(): void {
    for (const file of this.files.values()) file.close()
  }

  /** Straight to the transport: a logger would hold the entry back while another transport is slow. */
  private send(record: LogRecord, files: Iterable<SessionLogTransport>): void {
    for (const file of files) file.log({ [RECORD]: record, [CONTEXT]: this })
  }
}
