// Runs the unit tests in this one process. `node --test` would start a process for each file.
import fs from 'node:fs'

const folder = new URL('unit/', import.meta.url)
for (const file of fs.readdirSync(folder)) {
  if (file.endsWith('.test.mjs')) await import(new URL(file, folder))
}
