import type { RunStart } from '../log/records'

/** What all workers of a run know of it. It reaches them through the environment. */
export interface RunPlan extends RunStart {
  readonly id: string
  /** The service of WebdriverIO has made it. */
  readonly byService?: boolean
  /** Only where it is not the working directory of the process. */
  readonly cwd?: string
}

const VARIABLE = 'CUCUMBER_CHECK_RUN'

export function newRunId(): string {
  return `${Date.now().toString(36)}-${process.pid}-${Math.random().toString(36).slice(2, 8)}`
}

export function sharePlan(plan: RunPlan, env: NodeJS.ProcessEnv): void {
  env[VARIABLE] = JSON.stringify(plan)
}

export function inheritedPlan(): RunPlan | undefined {
  try {
    return JSON.parse(process.env[VARIABLE] as string) as RunPlan
  } catch {
    return undefined
  }
}
