import { SaxesParser } from 'saxes'

/** Throws unless the text is XML. Gives the message and the body of each `failure` element. */
export function failuresInJUnit(xml) {
  const parser = new SaxesParser()
  const failures = []
  let open
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'failure') failures.push((open = { message: attributes.message, body: '' }))
  })
  parser.on('cdata', (text) => open && (open.body += text))
  parser.on('closetag', () => (open = undefined))
  parser.write(xml).close()
  return failures
}
