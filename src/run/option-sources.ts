import { badOption, DEFAULT_OPTIONS, type Options, withOptions } from '../collector/options'
import { oneLine } from '../format/text'

const NAMES = Object.keys(DEFAULT_OPTIONS) as (keyof Options)[]
const LIMITS = ['maxFail', 'maxReport', 'maxTb'] as const

const XFAIL_TAG = '@check-xfail='
const variableOf = (name: string): string => `CHECK_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`
const tagOf = (name: string): string => `@check-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`

/** The options of a run: those that its host was given, and the environment over them. */
export function runOptions(
  given: unknown,
  source: string,
  env = process.env,
  base = DEFAULT_OPTIONS,
): Options {
  let options = withOptions(base, given, source)
  for (const [variable, text] of Object.entries(env)) {
    if (!variable.startsWith('CHECK_') || !text) continue
    const name = NAMES.find((one) => variableOf(one) === variable)
    if (name) options = withOptions(options, { [name]: fromText(name, text) }, variable)
    else refuseNearMiss(variable)
  }
  return options
}

/** The options of a scenario. Its tags are ordered from the feature's to the example's. */
export function scenarioOptions(base: Options, tags: readonly string[]): Options {
  let options = base
  for (const tag of tags) {
    if (!/^@check-(max|.*=)/.test(tag) || tag.startsWith(XFAIL_TAG)) continue
    const name = LIMITS.find((one) => tag.startsWith(`${tagOf(one)}=`))
    if (!name) {
      throw badOption(
        `unknown tag ${tag}. The tags are ${LIMITS.map((one) => `${tagOf(one)}=N`).join(', ')}, ${XFAIL_TAG}REASON`,
      )
    }
    options = withOptions(
      options,
      { [name]: fromText(name, tag.slice(tag.indexOf('=') + 1)) },
      `the tag ${tag}`,
    )
  }
  return options
}

/** The reason why all soft failures of a scenario are known bugs. The innermost tag wins. */
export function xfailReason(tags: readonly string[]): string | undefined {
  const reason = tags.findLast((tag) => tag.startsWith(XFAIL_TAG))?.slice(XFAIL_TAG.length)
  if (reason === '') throw badOption(`the tag needs a reason, as in ${XFAIL_TAG}SHOP-12`)
  return reason && oneLine(reason)
}

export function isHooksOnly(env = process.env): boolean {
  const text = env.CHECK_HOOKS_ONLY || '0'
  const flag = flagOf(text)
  if (typeof flag !== 'boolean') throw badOption(`CHECK_HOOKS_ONLY must be 1 or 0, not '${text}'`)
  return flag
}

/** What cannot be read stays text, for `withOptions` to refuse by name. */
function fromText(name: keyof Options, raw: string): unknown {
  const text = raw.trim()
  const standard = DEFAULT_OPTIONS[name]
  if (Array.isArray(standard)) return text.split(',').map((part) => part.trim())
  if (typeof standard === 'boolean') return flagOf(text)
  if (name === 'maxFail' && text === 'none') return null
  return /^\d+$/.test(text) ? Number(text) : text
}

function flagOf(text: string): boolean | string {
  if (/^(1|true|yes|on)$/i.test(text)) return true
  return /^(0|false|no|off)$/i.test(text) ? false : text
}

/** Other tools use `CHECK_` too, so only what looks like a slip for one of ours is refused. */
function refuseNearMiss(variable: string): void {
  const squash = (text: string): string => text.replaceAll('_', '').toUpperCase()
  const meant = NAMES.map(variableOf).find(
    (known) => known.split('_').length > 2 && squash(variable).startsWith(squash(known)),
  )
  if (meant) throw badOption(`unknown option ${variable}. Did you mean ${meant}`, '?')
}
