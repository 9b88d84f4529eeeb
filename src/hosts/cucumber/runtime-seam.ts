import { cucumberMajor, requireCucumber } from './cucumber'
import type { Pickle } from './places'

/** What Cucumber knows of a run when it starts it. */
export interface RuntimeStart {
  readonly env: NodeJS.ProcessEnv
  readonly cwd: string
  readonly parallel: number
  readonly planned?: number
  readonly strict?: boolean
  readonly parameters: unknown
  readonly isDry: boolean
  pickleOf(id: string | undefined): Pickle | undefined
  onEnvelope(listener: (envelope: Envelope) => void): void
}

/** What we read of Cucumber's messages. */
export interface Envelope {
  readonly testCase?: {
    readonly pickleId: string
    readonly testSteps: readonly { pickleStepId?: string; stepDefinitionIds?: readonly string[] }[]
  }
  readonly testRunHookFinished?: { readonly result: { readonly status: string } }
}

/** Runs `work`, and says whether the run may pass. */
export type RunSupervisor = (start: RuntimeStart, work: () => Promise<void>) => Promise<boolean>

interface Setting {
  readonly environment?: { readonly env: NodeJS.ProcessEnv; readonly cwd: string }
  readonly cwd?: string
  readonly eventBroadcaster: NodeJS.EventEmitter
  readonly sourcedPickles?: readonly { readonly pickle: Pickle }[]
  readonly eventDataCollector?: { getPickle(id: string | undefined): Pickle | undefined }
  readonly pickleIds?: readonly unknown[]
  readonly options: { parallel: number; strict: boolean; dryRun: boolean; worldParameters: unknown }
}

type RunSuccess = boolean | { success: boolean }
type Runtime = Partial<Record<'run' | 'start', () => Promise<RunSuccess>>>
interface Maker {
  makeRuntime?: (setting: Setting) => Runtime | Promise<Runtime>
  initializeFormatters?: (setting: { env: NodeJS.ProcessEnv; eventBroadcaster: object }) => unknown
}

/** The `env` of each run, by its broadcaster. */
const envs = new WeakMap<object, NodeJS.ProcessEnv>()

/** Where Cucumber 11 and later, and Cucumber 10, make what runs the scenarios. */
const MODULES = ['/lib/runtime/make_runtime', '/lib/api/runtime']

/** Changes nothing unless the runtime is made where we know it to be. */
export function wrapRuntime(conduct: RunSupervisor): void {
  const maker = MODULES.map(load).find((one) => typeof one?.makeRuntime === 'function')
  const original = maker?.makeRuntime
  if (!original) return
  const wrapped: typeof original = (setting) => {
    const made = original(setting)
    const wrap = (runtime: Runtime): Runtime => withConductor(runtime, setting, conduct)
    return made instanceof Promise ? made.then(wrap) : wrap(made)
  }
  Reflect.set(maker, 'makeRuntime', wrapped)
  if (cucumberMajor() < 11) watchEnvs()
}

/* c8 ignore next 10 -- npm run test:matrix */
/** Cucumber 10 tells its formatters of a run's `env`, and not its runtime. */
function watchEnvs(): void {
  const formatters = load('/lib/api/formatters')
  const original = formatters?.initializeFormatters
  if (!original) return
  formatters.initializeFormatters = (setting) => {
    envs.set(setting.eventBroadcaster, setting.env)
    return original(setting)
  }
}

function load(module: string): Maker | undefined {
  try {
    return requireCucumber(module) as Maker
  } catch {
    return undefined
  }
}

function withConductor(runtime: Runtime, setting: Setting, conduct: RunSupervisor): Runtime {
  const name = runtime.run ? 'run' : 'start'
  const work = runtime[name]?.bind(runtime)
  const { environment, options, eventBroadcaster } = setting
  if (!work || !options || !eventBroadcaster) return runtime
  let pickles: Map<string | undefined, Pickle> | undefined
  // The workers of Cucumber 10 get the process's own, whatever the run was given.
  const env = options.parallel ? undefined : envs.get(eventBroadcaster)
  const start: RuntimeStart = {
    env: environment?.env ?? env ?? process.env,
    cwd: environment?.cwd ?? setting.cwd ?? process.cwd(),
    parallel: options.parallel,
    planned: (setting.sourcedPickles ?? setting.pickleIds)?.length,
    strict: options.strict,
    parameters: options.worldParameters,
    isDry: options.dryRun,
    pickleOf(id) {
      pickles ??= new Map(setting.sourcedPickles?.map(({ pickle }) => [pickle.id, pickle]))
      return pickles.get(id) ?? setting.eventDataCollector?.getPickle(id)
    },
    onEnvelope: (listener) => void eventBroadcaster.on('envelope', listener),
  }
  runtime[name] = async () => {
    let outcome = false as RunSuccess
    const mayPass = await conduct(start, async () => void (outcome = await work()))
    if (mayPass) return outcome
    return typeof outcome === 'object' && { ...outcome, success: false }
  }
  return runtime
}
