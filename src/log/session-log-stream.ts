import path from 'node:path'
import { currentContext } from './context'
import { LogFile } from './log-file'
import { CONTEXT, type LogEntry, recordOfEntry } from './record-of-entry'
import { textEntry } from './text-entry'
// In this form, the types also hold for users without esModuleInterop.
import TransportStream = require('winston-transport')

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
    this.#isJson = /\.jsonl$/i.test(filename)
  }

  /** Called by winston. */
  override log(entry: object, next?: () => void): void {
    const context = (entry as LogEntry)[CONTEXT] ?? currentContext()
    const record = recordOfEntry(entry as LogEntry, context)
    this.#file.append(
      this.#isJson ? `${JSON.stringify(record)}\n` : textEntry(record),
      context.markers,
    )
    this.emit('logged', entry)
    next?.()
  }

  /** Closes the file. A later entry opens it again. */
  override close(): void {
    this.#file.close()
  }
}
