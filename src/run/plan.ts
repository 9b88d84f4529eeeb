import type { RunStart } from '../log/records'

/** The facts about a run that all its workers share. They are passed in an environment variable. */
export interface RunPlan extends RunStart {
  readonly id: string
  /** True if `CheckService` made the plan, under WebdriverIO. */
  readonly byService?: boolean
  /** The folder of the run. It is set only if it differs from that of the process. */
  readonly cwd?: string
}

const PLAN_VARIABLE = 'CUCUMBER_CHECK_RUN'

export function newRunId(): string {
  return `${Date.now().toString(36)}-${process.pid}-${Math.random().toString(36).slice(2, 8)}`
}

export function sharePlan(plan: RunPlan, env: NodeJS.ProcessEnv): void {
  env[PLAN_VARIABLE] = JSON.stringify(plan)
}

export function inheritedPlan(): RunPlan | undefined {
  try {
    return JSON.parse(process.env[PLAN_VARIABLE] as string) as RunPlan
  } catch {
    return undefined
  }
}
