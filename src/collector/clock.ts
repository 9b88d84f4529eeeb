// Taken now, so that a suite's fake timers cannot stop our clock.
const { Date, setTimeout, clearTimeout } = globalThis
export const now: () => number = performance.now.bind(performance)

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}

export async function endsWithin(work: Promise<unknown>, milliseconds: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined
  const timeUp = new Promise<boolean>(
    (resolve) => (timer = setTimeout(resolve, milliseconds, false)),
  )
  try {
    return await Promise.race([work.then(() => true), timeUp])
  } finally {
    clearTimeout(timer)
  }
}

let lastMillisecond = 0
let lastText = ''

export function timestamp(): string {
  const millisecond = Date.now()
  if (millisecond !== lastMillisecond) {
    lastMillisecond = millisecond
    lastText = new Date(millisecond).toISOString()
  }
  return lastText
}
