// Our own clock. A suite's fake timers must not stop our waiting, or change the times in the log.

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>

/**
 * We save a timer function at load time. If sinon's fake timers are already installed by then, their
 * clock holds the real function.
 */
function realTimer<Name extends keyof Timers>(name: Name): Timers[Name] {
  const current = globalThis[name] as Timers[Name] & { clock?: Record<string, Timers[Name]> }
  return current.clock?.[`_${name}`] ?? current
}

const setTimeout = realTimer('setTimeout')
const clearTimeout = realTimer('clearTimeout')
const uptime = process.uptime.bind(process)

/** Returns milliseconds, for durations. Fake timers replace `performance.now`, but not `uptime`. */
export function now(): number {
  return uptime() * 1000
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}

/** Waits for `work`. Returns true if it ends in time, and false after the timeout. */
export async function endsWithin(work: Promise<unknown>, milliseconds: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined
  const timeout = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, milliseconds, false)
  })
  try {
    return await Promise.race([work.then(() => true), timeout])
  } finally {
    clearTimeout(timer)
  }
}

/** The `Date` of a new context. No mock can have reached it, whenever that mock was installed. */
let RealDate: DateConstructor | undefined
let lastMillisecond = 0
let lastTimestamp = ''

/** Returns the current time in ISO format. Calls in the same millisecond reuse the text. */
export function timestamp(): string {
  RealDate ??= (require('node:vm') as typeof import('node:vm')).runInNewContext(
    'Date',
  ) as DateConstructor
  const millisecond = RealDate.now()
  if (millisecond !== lastMillisecond) {
    lastMillisecond = millisecond
    lastTimestamp = new RealDate(millisecond).toISOString()
  }
  return lastTimestamp
}
