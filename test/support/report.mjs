import path from 'node:path'
import { node, ROOT } from './project.mjs'

export const CLI = path.join(ROOT, 'dist/src/cli/main.js')

export function report(cwd, ...args) {
  return node([CLI, 'report', ...args], { cwd })
}

export async function reportOn(cwd, ...args) {
  const run = await report(cwd, '--format', 'json', ...args)
  return { ...run, ...JSON.parse(run.stdout) }
}
