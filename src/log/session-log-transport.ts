import { onFirstUse } from '../format/on-first-use'
import type { SessionLogStream } from './session-log-stream'

const loadClass = onFirstUse(
  () => (require('./session-log-stream') as typeof import('./session-log-stream')).SessionLogStream,
)

/**
 * This winston transport writes a session log. It writes synchronously, so each entry is in the
 * file when the call returns.
 *
 * @example
 * ```ts
 * const transport = new SessionLogTransport({ filename: 'session.log' })
 * callOnFail(logTo(winston.createLogger({ transports: [transport] })))
 * ```
 */
export const SessionLogTransport = new Proxy(function () {}, {
  // The proxy delays loading the base class from winston until someone uses the transport.
  construct: (_, args, subclass) => Reflect.construct(loadClass(), args, subclass) as object,
  get: (_, name) => Reflect.get(loadClass(), name) as unknown,
}) as unknown as typeof SessionLogStream

/** This is the type of an instance of `SessionLogTransport`. */
export type SessionLogTransport = SessionLogStream
