import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

/** A sign-up page with five planted bugs. `SITE_BUGS=off` fixes them all. */
const hasBugs = process.env.SITE_BUGS !== 'off'
const bug = (wrong, right) => (hasBugs ? wrong : right)

const escape = (value) => value.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)

const page = (title, body) => `<!doctype html>
  <html lang="en"><meta charset="utf-8"><title>${title}</title>
  <style>
    body { max-width: 24rem; margin: 3rem auto; font: 16px/1.6 sans-serif }
    label { display: block; margin: 0.6rem 0 }
    dt { font-weight: bold }
  </style>
  ${body}`

const FORM = page(
  'Sign up',
  `<h1>Sign up</h1>
  <form method="post" action="/sign-up">
    <label>Name <input name="name" required></label>
    <label>Email <input name="email" type="email" required></label>
    <label>Password <input name="password" type="password" required></label>
    <label><input name="newsletter" type="checkbox"> Send me the newsletter</label>
    <button>Create account</button>
  </form>`,
)

const welcome = (account) =>
  page(
    bug('Untitled', 'Welcome'),
    `<h1 role="status">${bug('Your acount is ready', 'Your account is ready')}</h1>
    <dl>
      <dt>Name</dt><dd id="name">${escape(bug(account.name.replace(/[^ -~]/g, '?'), account.name))}</dd>
      <dt>Email</dt><dd id="email">${escape(account.email)}</dd>
      <dt>Newsletter</dt><dd id="newsletter">${bug(true, account.newsletter) ? 'yes' : 'no'}</dd>
    </dl>`,
  )

export async function startSite() {
  let account
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      account = Object.fromEntries(new URLSearchParams(await text(request)))
      const leak = new URLSearchParams({ password: account.password })
      return response.writeHead(303, { location: bug(`/welcome?${leak}`, '/welcome') }).end()
    }
    const isWelcome = account && request.url.startsWith('/welcome')
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end(isWelcome ? welcome(account) : FORM)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { server, url: `http://127.0.0.1:${server.address().port}` }
}
