import path from 'node:path'
import { maskValues } from '../format/mask/mask'
import { safeLines } from '../format/text'
import type { Fields } from '../values/kinds'
import { currentContext, type LogContext } from './context'
import { isJsonLog, LogFile } from './log-file'
import { CONTEXT, type LogEntry, recordOfEntry } from './record-of-entry'
import type { LogRecord } from './records'
import { textEntry } from './text-entry'
// In this form, the types also hold for users without esModuleInterop.
import TransportStream = require('winston-transport')

/** Under this key a winston format leaves the finished line. */
const MESSAGE = Symbol.for('message')

/** The options of any winston transport, and the file to write. */
export interface SessionLogTransportOptions extends TransportStream.TransportStreamOptions {
  /** A `.jsonl` path gets JSON Lines, any other text. Missing folders are made. */
  readonly filename: string
}

/** The class behind `SessionLogTransport`. */
export class SessionLogStream extends TransportStream {
  readonly #file: LogFile
  readonly #isJson: boolean

  constructor(options: SessionLogTransportOptions) {
    super(options)
    const filename: unknown = (options as Partial<SessionLogTransportOptions> | undefined)?.filename
    if (typeof filename !== 'string' || filename === '') {
      throw new TypeError(
        "cucumber-check: SessionLogTransport needs a file, as in { filename: 'session.log' }.",
      )
    }
    this.#file = new LogFile(path.resolve(filename))
    this.#isJson = isJsonLog(filename)
    const { format } = this
    if (!format) return
    // The logger's own format has been there before, and must not pass for this transport's.
    this.format = {
      ...format,
      transform: (entry, settings) =>
        format.transform({ ...entry, [MESSAGE]: undefined }, settings),
    }
  }

  /** Called by winston. */
  override log(entry: object, next?: () => void): void {
    const context = (entry as LogEntry)[CONTEXT] ?? currentContext()
    const record = recordOfEntry(entry as LogEntry, context)
    this.#file.append(
      this.format ? this.#formatted(entry, record, context) : this.#encode(record),
      context.markers,
    )
    this.emit('logged', entry)
    next?.()
  }

  #encode(record: LogRecord): string {
    return this.#isJson ? `${JSON.stringify(record)}\n` : textEntry(record)
  }

  /** A text log gets the format's line as it is. A JSON Lines log stays one of records. */
  #formatted(entry: object, record: LogRecord, { redact }: LogContext): string {
    const { [MESSAGE]: line, message } = entry as Fields
    const [text] = maskValues([line ?? message, { ...entry }], redact)
    if (line !== undefined && !this.#isJson) return `${safeLines(String(text)).join('\n')}\n`
    const isProse = line !== undefined && !String(line).startsWith('{')
    return this.#encode(
      record.type === 'log' && isProse
        ? { ...record, message: safeLines(String(text)).join('\n') }
        : record,
    )
  }

  /** Closes the file. A later entry opens it again. */
  override close(): void {
    this.#file.close()
  }
}
