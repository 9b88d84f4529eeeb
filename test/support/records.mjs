const common = { v: 1, run: 'one', time: '2026-12-21T02:00:00.000Z' }

export const start = (more) => ({ ...common, type: 'run', event: 'start', workers: 1, ...more })
export const end = (more) => ({ ...common, type: 'run', event: 'end', ...more })
export const info = (line = 1) => ({
  name: `Scenario ${line}`,
  feature: 'Feature',
  file: 'a.feature',
  line,
  attempt: 1,
})
export const frame = (line = 1) => ({
  file: 'steps.js',
  line,
  name: '<step>',
  source: 'check.fail()',
})

export function failure(more) {
  const fields = { kind: 'failure', message: 'failed', check: 'fail', severity: 'medium' }
  return { ...common, type: 'failure', ...fields, scenario: info(), frames: [frame()], ...more }
}

export function ending(more) {
  return {
    ...common,
    type: 'scenario',
    ...info(),
    status: 'PASSED',
    passed: 1,
    failed: 0,
    duration: 1,
    ...more,
  }
}

export const logOf = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('')

/** A log in which every text that a user controls is `text`. */
export function logFullOf(text) {
  const scenario = { name: text, feature: text, file: text, line: 1, attempt: 1 }
  const fields = {
    message: text,
    diff: `- ${text}\n+ ${text}\n  ${text}`,
    scope: text,
    category: text,
    xfail: text,
  }
  const place = {
    step: { text, file: text, line: 1 },
    frames: [{ file: text, line: 1, name: text, source: text }],
  }
  return logOf(
    start({ time: text }),
    failure({ ...fields, ...place, scenario }),
    ending({ ...scenario, status: 'FAILED', failed: 1, error: text }),
    ending({ ...scenario, attempt: 2 }),
    failure({ ...fields, ...place, scenario, late: true }),
    end(),
  )
}
