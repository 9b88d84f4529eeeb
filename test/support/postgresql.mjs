import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'

/** Debian keeps the server's programs out of the PATH, in one folder for each version. */
function programOf(name) {
  const root = '/usr/lib/postgresql'
  const versions = fs.existsSync(root) ? fs.readdirSync(root).sort((a, b) => b - a) : []
  return (
    versions.map((version) => path.join(root, version, 'bin', name)).find(fs.existsSync) ?? name
  )
}

/** PostgreSQL refuses to run as root, so root runs it as the user that its package makes. */
function serverUser() {
  if (process.getuid?.() !== 0) return {}
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }))
  return { uid: idOf('-u'), gid: idOf('-g') }
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a server of our own on loopback, in a temporary folder. */
export async function startPostgresql() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cucumber-check-postgresql-'))
  const user = serverUser()
  if (user.uid) fs.chownSync(folder, user.uid, user.gid)
  // Variables such as PGHOST and PGSERVICE must not lead a client to another server.
  const env = { PATH: process.env.PATH, LC_ALL: 'C' }
  const options = { ...user, cwd: folder, env }
  const setUp = ['--auth=trust', '--username=tester', '--encoding=UTF8', '--no-sync']
  execFileSync(programOf('initdb'), ['-D', folder, ...setUp], options)
  const port = await freePort()
  const flags = ['-D', folder, '-h', '127.0.0.1', '-p', port, '-k', '', '-F']
  const server = spawn(programOf('postgres'), flags, options)
  const exited = once(server, 'exit')
  await new Promise((resolve, reject) => {
    let log = ''
    server.stderr.on('data', (text) => {
      log += text
      if (log.includes('ready to accept connections')) resolve()
    })
    exited.then(() => reject(new Error(`PostgreSQL did not start:\n${log}`)), reject)
  })
  const url = `postgresql://tester@127.0.0.1:${port}/postgres`
  return {
    url,
    /** Runs a script, and returns what psql prints as CSV. */
    psql: (script, timeZone = 'UTC') =>
      execFileSync(programOf('psql'), ['-X', '-q', '--csv', '-v', 'ON_ERROR_STOP=1', url], {
        input: script,
        encoding: 'utf8',
        env: { ...env, PGTZ: timeZone, PGCLIENTENCODING: 'UTF8' },
      }),
    async stop() {
      server.kill('SIGINT')
      await exited
      fs.rmSync(folder, { recursive: true })
    },
  }
}
