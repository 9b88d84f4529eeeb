// Reads options from environment variables and tags. For example, `maxFail` can be set by
// `CHECK_MAX_FAIL=3` or by `@check-max-fail=3`.

import { optionError, DEFAULT_OPTIONS, type Options, mergeOptions } from '../collector/options'
import { oneLine } from '../format/text'

const OPTION_NAMES = Object.keys(DEFAULT_OPTIONS) as (keyof Options)[]
const TAG_OPTIONS = ['maxFail', 'maxReport', 'maxTb'] as const

const XFAIL_TAG = '@check-xfail='
const variableOf = (name: string): string => `CHECK_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`
const tagOf = (name: string): string => `@check-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`

/** Returns the options of a run. Environment variables override the options given to the host. */
export function runOptions(
  given: unknown,
  source: string,
  env = process.env,
  base = DEFAULT_OPTIONS,
): Options {
  let options = mergeOptions(base, given, source)
  for (const [variable, text] of Object.entries(env)) {
    if (!variable.startsWith('CHECK_') || !text) continue
    const name = OPTION_NAMES.find((option) => variableOf(option) === variable)
    if (name) options = mergeOptions(options, { [name]: parseOption(name, text) }, variable)
    else rejectTypo(variable)
  }
  refuseUpdateInCi(options, env)
  return options
}

/** A run that updates golden files accepts any value, so it must not happen in CI by mistake. */
export function refuseUpdateInCi({ updateFiles }: Options, env = process.env): void {
  if (updateFiles !== true || !env.CI || parseFlag(env.CI) === false) return
  throw optionError(
    'updateFiles is refused because CI is set, and every golden file would pass. ' +
      "To update the files here, set CHECK_UPDATE_FILES or the option to 'force'",
  )
}

/**
 * Returns the options of a scenario. The tags are ordered from the feature to the examples table,
 * so the innermost tag wins.
 */
export function scenarioOptions(base: Options, tags: readonly string[]): Options {
  let options = base
  for (const tag of tags) {
    if (!/^@check-(max|.*=)/.test(tag) || tag.startsWith(XFAIL_TAG)) continue
    const name = TAG_OPTIONS.find((option) => tag.startsWith(`${tagOf(option)}=`))
    if (!name) {
      throw optionError(
        `unknown tag ${tag}. The tags are ${TAG_OPTIONS.map((option) => `${tagOf(option)}=N`).join(', ')}, ${XFAIL_TAG}REASON`,
      )
    }
    options = mergeOptions(
      options,
      { [name]: parseOption(name, tag.slice(tag.indexOf('=') + 1)) },
      `the tag ${tag}`,
    )
  }
  return options
}

/**
 * Returns the reason in a tag such as `@check-xfail=SHOP-12`, which marks all failed checks of the
 * scenario as known bugs. The innermost tag wins.
 */
export function xfailReason(tags: readonly string[]): string | undefined {
  const reason = tags.findLast((tag) => tag.startsWith(XFAIL_TAG))?.slice(XFAIL_TAG.length)
  if (reason === '') throw optionError(`the tag needs a reason, as in ${XFAIL_TAG}SHOP-12`)
  return reason && oneLine(reason)
}

export function isHooksOnly(env = process.env): boolean {
  const text = env.CHECK_HOOKS_ONLY || '0'
  const flag = parseFlag(text)
  if (typeof flag !== 'boolean') throw optionError(`CHECK_HOOKS_ONLY must be 1 or 0, not '${text}'`)
  return flag
}

/**
 * Converts text to the type of the option. Invalid text is returned as text, so that `withOptions`
 * rejects it with a message that names the option.
 */
function parseOption(name: keyof Options, raw: string): unknown {
  const text = raw.trim()
  const defaultValue = DEFAULT_OPTIONS[name]
  if (Array.isArray(defaultValue)) return text.split(',').map((part) => part.trim())
  if (typeof defaultValue === 'boolean') return parseFlag(text)
  if (name === 'maxFail' && text === 'none') return null
  return /^\d+$/.test(text) ? Number(text) : text
}

function parseFlag(text: string): boolean | string {
  if (/^(1|true|yes|on)$/i.test(text)) return true
  return /^(0|false|no|off)$/i.test(text) ? false : text
}

/**
 * Throws if the variable looks like a typo of one of ours, such as `CHECK_MAXFAIL`. Other tools use
 * the prefix `CHECK_` too, so any other unknown variable is ignored.
 */
function rejectTypo(variable: string): void {
  const normalise = (text: string): string => text.replaceAll('_', '').toUpperCase()
  const suggestion = OPTION_NAMES.map(variableOf).find(
    (known) => known.split('_').length > 2 && normalise(variable).startsWith(normalise(known)),
  )
  if (suggestion) throw optionError(`unknown option ${variable}. Did you mean ${suggestion}`, '?')
}
