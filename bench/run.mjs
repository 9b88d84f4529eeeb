// npm run bench, or npm run bench -- checks suite
import os from 'node:os'
import path from 'node:path'
import { npm } from '../test/support/installs.mjs'
import { ROOT } from '../test/support/project.mjs'

const named = process.argv.slice(2)
const parts =
  named.length > 0 ? named : ['checks', 'suite', 'subjects', 'growth', 'data', 'operations', 'logs']
if (parts.includes('checks') || parts.includes('data'))
  await npm(path.join(ROOT, 'bench/peers'), 'ci')

const cpus = os.cpus()
console.log(`Node ${process.versions.node}, ${os.type()}, ${cpus.length} × ${cpus[0].model}\n`)
console.log('| Work | Ours | Against | Ratio | Target |\n| --- | --- | --- | --- | --- |')
for (const part of parts) await import(`./${part}.mjs`)
