// We save the real functions at load time, so that a suite's fake timers do not affect us.
const { Date, setTimeout, clearTimeout } = globalThis
export const now: () => number = performance.now.bind(performance)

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

let lastMillisecond = 0
let lastTimestamp = ''

/** Returns the current time in ISO format. Calls in the same millisecond reuse the text. */
export function timestamp(): string {
  const millisecond = Date.now()
  if (millisecond !== lastMillisecond) {
    lastMillisecond = millisecond
    lastTimestamp = new Date(millisecond).toISOString()
  }
  return lastTimestamp
}
