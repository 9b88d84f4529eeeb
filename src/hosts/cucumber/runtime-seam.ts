// Wraps Cucumber's internal `makeRuntime`, so that we can read the settings of a run and can fail
// it. seam.ts explains the seam files.

import { cucumberMajor, requireCucumber } from './cucumber'
import type { Pickle } from './places'

/** The information that Cucumber has about a run when it starts it. */
export interface RuntimeStart {
  readonly env: NodeJS.ProcessEnv
  readonly cwd: string
  readonly parallel: number
  readonly planned?: number
  readonly strict?: boolean
  readonly parameters: unknown
  readonly isDryRun: boolean
  pickleOf(id: string | undefined): Pickle | undefined
  onEnvelope(listener: (envelope: Envelope) => void): void
}

/** The fields that we read of Cucumber's messages. */
export interface Envelope {
  readonly testCase?: {
    readonly pickleId: string
    readonly testSteps: readonly { pickleStepId?: string; stepDefinitionIds?: readonly string[] }[]
  }
  readonly testRunHookFinished?: {
    readonly result: { readonly status: string; readonly exception?: { readonly message?: string } }
  }
}

/** A function that runs `work`, and returns false if the run must fail. */
export type RunSupervisor = (start: RuntimeStart, work: () => Promise<void>) => Promise<boolean>

interface RuntimeSettings {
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
interface InternalModule {
  makeRuntime?: (settings: RuntimeSettings) => Runtime | Promise<Runtime>
  initializeFormatters?: (settings: { env: NodeJS.ProcessEnv; eventBroadcaster: object }) => unknown
}

/** The `env` of each run, by its event broadcaster. Only Cucumber 10 needs this. */
const envs = new WeakMap<object, NodeJS.ProcessEnv>()

/** The module that exports `makeRuntime`: first for Cucumber 11 and later, then for 10. */
const RUNTIME_MODULES = ['/lib/runtime/make_runtime', '/lib/api/runtime']

/** Makes every run go through `supervise`. It does nothing if `makeRuntime` is not found. */
export function wrapRuntime(supervise: RunSupervisor): void {
  const candidates = RUNTIME_MODULES.map(tryRequire)
  const runtimeModule = candidates.find((loaded) => typeof loaded?.makeRuntime === 'function')
  const original = runtimeModule?.makeRuntime
  if (!original) return
  const wrapped: typeof original = (settings) => {
    const created = original(settings)
    const wrap = (runtime: Runtime): Runtime => withSupervisor(runtime, settings, supervise)
    return created instanceof Promise ? created.then(wrap) : wrap(created)
  }
  Reflect.set(runtimeModule, 'makeRuntime', wrapped)
  if (cucumberMajor() < 11) watchEnvs()
}

/* c8 ignore next 10 -- npm run test:matrix */
/** Cucumber 10 passes the `env` of a run to its formatters, but not to its runtime. */
function watchEnvs(): void {
  const formatters = tryRequire('/lib/api/formatters')
  const original = formatters?.initializeFormatters
  if (!original) return
  formatters.initializeFormatters = (settings) => {
    envs.set(settings.eventBroadcaster, settings.env)
    return original(settings)
  }
}

function tryRequire(module: string): InternalModule | undefined {
  try {
    return requireCucumber(module) as InternalModule
  } catch {
    return undefined
  }
}

function withSupervisor(
  runtime: Runtime,
  settings: RuntimeSettings,
  supervise: RunSupervisor,
): Runtime {
  const method = runtime.run ? 'run' : 'start'
  const work = runtime[method]?.bind(runtime)
  const { environment, options, eventBroadcaster } = settings
  if (!work || !options || !eventBroadcaster) return runtime
  let pickles: Map<string | undefined, Pickle> | undefined
  // The workers of Cucumber 10 get `process.env`, even if the run was given another `env`.
  const env = options.parallel ? undefined : envs.get(eventBroadcaster)
  const start: RuntimeStart = {
    env: environment?.env ?? env ?? process.env,
    cwd: environment?.cwd ?? settings.cwd ?? process.cwd(),
    parallel: options.parallel,
    planned: (settings.sourcedPickles ?? settings.pickleIds)?.length,
    strict: options.strict,
    parameters: options.worldParameters,
    isDryRun: options.dryRun,
    pickleOf(id) {
      pickles ??= new Map(settings.sourcedPickles?.map(({ pickle }) => [pickle.id, pickle]))
      return pickles.get(id) ?? settings.eventDataCollector?.getPickle(id)
    },
    onEnvelope: (listener) => eventBroadcaster.on('envelope', listener),
  }
  runtime[method] = async () => {
    let outcome = false as RunSuccess
    const mayPass = await supervise(start, async () => {
      outcome = await work()
    })
    if (mayPass) return outcome
    return typeof outcome === 'object' ? { ...outcome, success: false } : false
  }
  return runtime
}
