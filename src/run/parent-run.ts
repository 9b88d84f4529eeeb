import { readFileSync } from 'node:fs'
import type { RunPlan } from './plan'

/**
 * The plan of a run whose main process runs none of our code. Its workers agree on an id without
 * a word: that process's number, and the time at which it started, since numbers come round again.
 */
export function planOfParent(): RunPlan {
  return { id: `parent-${describeProcess(process.ppid)}`, workers: 0 }
}

function describeProcess(pid: number): string {
  try {
    const [, name, rest = ''] =
      /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? []
    const fields = rest.split(' ')
    // WebdriverIO may start each worker through this script.
    return name === 'xvfb-run' ? describeProcess(Number(fields[1])) : `${pid}-${fields[19]}`
  } catch {
    const { spawnSync } = require('node:child_process') as typeof import('node:child_process')
    const { stdout } = spawnSync('ps', ['-o', 'lstart=', '-p', String(pid)], { encoding: 'utf8' })
    return `${pid}-${(stdout ?? '').replace(/\W/g, '')}`
  }
}
