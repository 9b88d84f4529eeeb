// A block of code in the docs has a title: the file that it is a part of.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from './project.mjs'

export const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8')

export function filesOf(page) {
  const files = {}
  for (const [, language, title, text] of read(page).matchAll(
    /^```(\w+)(?: title="(.*)")?\n([^]*?)^```/gm,
  )) {
    assert.ok(title || ['sh', 'yaml'].includes(language), `${page} has a block that nothing runs`)
    if (title) files[title] = (files[title] ?? '') + text
  }
  return files
}
