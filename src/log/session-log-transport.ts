import type { SessionLogStream } from './session-log-stream'

const load = (): typeof SessionLogStream =>
  (require('./session-log-stream') as typeof import('./session-log-stream')).SessionLogStream

/**
 * A winston transport that has each entry in its file by the time the call returns.
 *
 * @example
 * ```ts
 * const transport = new SessionLogTransport({ filename: 'session.log' })
 * callOnFail(logTo(winston.createLogger({ transports: [transport] })))
 * ```
 */
export const SessionLogTransport = new Proxy(function () {}, {
  // A proxy, so that winston's base class is loaded only by those who want a log.
  construct: (_, args, subclass) => Reflect.construct(load(), args, subclass) as object,
  get: (_, name) => Reflect.get(load(), name) as unknown,
}) as unknown as typeof SessionLogStream

/** An instance of `SessionLogTransport`. */
export type SessionLogTransport = SessionLogStream
