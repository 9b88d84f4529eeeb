import { readFileSync } from 'node:fs'
import type { RunPlan } from './plan'

/**
 * Returns the plan of a run whose main process runs none of our code, as under Playwright. Each
 * worker builds the same run id from the pid and the start time of its parent process. The start
 * time is needed because the system reuses pids.
 */
export function planOfParent(): RunPlan {
  return { id: `parent-${describeProcess(process.ppid)}`, workers: 0 }
}

function describeProcess(pid: number): string {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8')
    const [, name, rest = ''] = /\((.*)\) (.*)/s.exec(stat) ?? []
    // After the name, field 1 is the pid of the parent and field 19 is the start time.
    const fields = rest.split(' ')
    // WebdriverIO may start each worker through its own `xvfb-run`, so we go one level up.
    return name === 'xvfb-run' ? describeProcess(Number(fields[1])) : `${pid}-${fields[19]}`
  } catch {
    // Some systems, such as macOS, have no /proc.
    const { spawnSync } = require('node:child_process') as typeof import('node:child_process')
    const { stdout } = spawnSync('ps', ['-o', 'lstart=', '-p', String(pid)], { encoding: 'utf8' })
    return `${pid}-${(stdout ?? '').replace(/\W/g, '')}`
  }
}
