import path from 'node:path'
import { maskValues } from '../format/mask/mask'
import { safeLines } from '../format/text'
import { unmocked } from '../format/unmocked'
import type { Fields } from '../values/kinds'
import { currentContext, type LogContext } from './context'
import { isJsonLog, LogFile } from './log-file'
import { CONTEXT, type LogEntry, recordOfEntry } from './record-of-entry'
import type { LogRecord } from './records'
import { textEntry } from './text-entry'
// With this form of import, our types also work for users who do not set `esModuleInterop`.
import TransportStream = require('winston-transport')

/** A winston format stores the finished line under this key. */
const MESSAGE = Symbol.for('message')

/**
 * Holds the options of `SessionLogTransport`: the file to write, and the options of any winston
 * transport.
 *
 * @example
 * ```ts
 * new SessionLogTransport({ filename: 'session.log', level: 'warn' })
 * ```
 */
export interface SessionLogTransportOptions extends TransportStream.TransportStreamOptions {
  /**
   * The path of the log file. A `.jsonl` file gets JSON Lines, and any other file gets text.
   * Missing folders are created.
   *
   * @example
   * ```ts
   * new SessionLogTransport({ filename: 'reports/session.jsonl' })
   * ```
   */
  readonly filename: string
}

/**
 * This class implements `SessionLogTransport`. Use that name to create an instance.
 *
 * @example
 * ```ts
 * const transport = new SessionLogTransport({ filename: 'session.log' })
 * ```
 */
export class SessionLogStream extends TransportStream {
  readonly #file: LogFile
  readonly #isJson: boolean

  /**
   * Creates the transport. The file is opened when the first entry is written.
   *
   * @param options - The file to write, and any other options of a winston transport.
   * @example
   * ```ts
   * const transport = new SessionLogTransport({ filename: 'session.log' })
   * ```
   */
  constructor(options: SessionLogTransportOptions) {
    super(options)
    const filename: unknown = (options as Partial<SessionLogTransportOptions> | undefined)?.filename
    if (typeof filename !== 'string' || filename === '') {
      throw new TypeError(
        "cucumber-check: SessionLogTransport needs a file, as in { filename: 'session.log' }.",
      )
    }
    this.#file = new LogFile(unmocked(() => path.resolve(filename)))
    this.#isJson = isJsonLog(filename)
    const { format } = this
    if (!format) return
    // The format of the logger has already run and may have set `MESSAGE`. We clear that line, so
    // that it is not mistaken for the output of this transport's format.
    this.format = {
      ...format,
      transform: (entry, settings) =>
        format.transform({ ...entry, [MESSAGE]: undefined }, settings),
    }
  }

  /**
   * Writes one entry to the file. You rarely need this method, because winston calls it.
   *
   * @param entry - The winston entry, with a `level` and a `message`.
   * @param next - A function that is called after the entry is written.
   * @example
   * ```ts
   * transport.log({ level: 'info', message: 'signed in' })
   * ```
   */
  override log(entry: object, next?: () => void): void {
    const context = (entry as LogEntry)[CONTEXT] ?? currentContext()
    const record = recordOfEntry(entry as LogEntry, context)
    const text = this.format ? this.#encodeFormatted(entry, record, context) : this.#encode(record)
    this.#file.append(text, context.markers)
    this.emit('logged', entry)
    next?.()
  }

  #encode(record: LogRecord): string {
    return this.#isJson ? `${JSON.stringify(record)}\n` : textEntry(record)
  }

  /**
   * Encodes an entry when the transport has a winston format. A text log gets the formatted line. A
   * JSON Lines log still gets a record, and a formatted line that is not JSON becomes the `message`
   * of a `log` record.
   */
  #encodeFormatted(entry: object, record: LogRecord, { redact }: LogContext): string {
    const { [MESSAGE]: line, message } = entry as Fields
    // The entry is passed too, because its fields show which parts of the line are secret.
    const [text] = maskValues([line ?? message, { ...entry }], redact)
    if (line !== undefined && !this.#isJson) return `${safeLines(String(text)).join('\n')}\n`
    const isPlainText = line !== undefined && !String(line).startsWith('{')
    if (record.type !== 'log' || !isPlainText) return this.#encode(record)
    return this.#encode({ ...record, message: safeLines(String(text)).join('\n') })
  }

  /**
   * Closes the file. A later entry opens it again.
   *
   * @example
   * ```ts
   * transport.close()
   * ```
   */
  override close(): void {
    this.#file.close()
  }
}
