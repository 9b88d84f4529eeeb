// A cell such as `2026-03-01 09:30` names no time zone. It is only what a clock on the wall shows,
// and the option `timeZone` says where that wall is. Here a "clock time" is such a time, in
// milliseconds, counted as if it were in UTC.
import { AsyncLocalStorage } from 'node:async_hooks'
import { findCollector } from '../../collector/current'

const DAY = 86_400_000
const zoneOfChecker = new AsyncLocalStorage<string>()

/** Returns the option `timeZone` of the check that is running. */
export function currentTimeZone(): string {
  return zoneOfChecker.getStore() ?? findCollector()?.options.timeZone ?? 'UTC'
}

/** Runs `work` in the zone of a checker, which may not be that of the scenario around it. */
export function withTimeZone<T>(zone: string, work: () => T): T {
  return zone === currentTimeZone() ? work() : zoneOfChecker.run(zone, work)
}

/**
 * Returns the moment at which the clocks of a zone show this time. It decides as `new Date()` does:
 * a time that occurs twice is the first of the two, and a time that is skipped moves forward.
 */
export function fromClockTime(clockTime: number, zone = currentTimeZone()): number {
  if (zone === 'UTC' || Number.isNaN(clockTime)) return clockTime
  const before = offsetAt(clockTime - DAY, zone)
  const after = offsetAt(clockTime + DAY, zone)
  const fits = (offset: number): boolean => offsetAt(clockTime - offset, zone) === offset
  return clockTime - (before === after || fits(before) || !fits(after) ? before : after)
}

/** A workbook's dates name no zone, and are first read as UTC. Other values stay as they are. */
export function inTimeZone(value: unknown): unknown {
  return value instanceof Date ? new Date(fromClockTime(value.getTime())) : value
}

/** Returns what the clocks of a zone show at this moment. */
export function toClockTime(time: number, zone = currentTimeZone()): number {
  return zone === 'UTC' || Number.isNaN(time) ? time : time + offsetAt(time, zone)
}

/** Returns the milliseconds by which a zone is ahead of UTC at this moment. */
function offsetAt(time: number, zone: string): number {
  if (zone === 'local') return localOffsetAt(time)
  const offsets = offsetsByZone.get(zone) ?? new ZoneOffsets(zone)
  offsetsByZone.set(zone, offsets)
  return offsets.at(time)
}

/** `getTimezoneOffset` drops the seconds that many offsets had before 1900, so we add them. */
function localOffsetAt(time: number): number {
  const date = new Date(time)
  const minutes = Math.trunc(-date.getTimezoneOffset())
  const seconds = (date.getSeconds() - date.getUTCSeconds() + 60) % 60
  return (minutes * 60 + (minutes < 0 && seconds > 0 ? seconds - 60 : seconds)) * 1000
}

const offsetsByZone = new Map<string, ZoneOffsets>()

/** `Intl` is slow, so we ask it once for each day, except on a day when the clocks change. */
class ZoneOffsets {
  private readonly format: Intl.DateTimeFormat
  private readonly byDay = new Map<number, number>()

  constructor(timeZone: string) {
    this.format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  }

  at(time: number): number {
    const day = Math.floor(time / DAY)
    const offset = this.atStartOf(day)
    return offset === this.atStartOf(day + 1) ? offset : this.lookUp(time)
  }

  private atStartOf(day: number): number {
    const offset = this.byDay.get(day) ?? this.lookUp(day * DAY)
    this.byDay.set(day, offset)
    return offset
  }

  private lookUp(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(this.format.format(time)) ?? []
    const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000
    return sign === '+' ? size : -size
  }
}
