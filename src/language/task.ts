// `check.table` returns a boolean unless it has to wait. An async function always returns a promise,
// so the code that it shares with the sentences is written as generators instead. Read `function*`
// as `async function`, and `yield* waitFor(x)` as `await x`.

/** Work that may have to wait for promises. */
export type Task<T> = Generator<Promise<unknown>, T, unknown>

/** Waits for the value if it is a promise. */
export function* waitFor<T>(value: T | Promise<T>): Task<T> {
  return value instanceof Promise ? ((yield value) as T) : value
}

/** Passes the value to `next`. It returns a promise only if one of the two is async. */
export function andThen<T, U>(
  value: T | Promise<T>,
  next: (value: T) => U | Promise<U>,
): U | Promise<U> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** Runs a task. It returns a promise only if the task has to wait. */
export function runTask<T>(task: Task<T>): T | Promise<T> {
  const first = task.next()
  return first.done ? first.value : finishTask(task, first)
}

async function finishTask<T>(task: Task<T>, step: IteratorResult<Promise<unknown>, T>): Promise<T> {
  while (!step.done) {
    step = await step.value.then(
      (value) => task.next(value),
      (error: unknown) => task.throw(error),
    )
  }
  return step.value
}
