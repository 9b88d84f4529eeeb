// Writes the two files of this example. The customers are made up.
import fs from 'node:fs'
import ExcelJS from 'exceljs'

const inData = (name) => new URL(`data/${name}`, import.meta.url)
const FIRST = ['Zoë', 'André', 'Åsa', 'Jürgen', 'Inês', 'Søren', 'Ann', 'Noël']
const LAST = ['Müller', 'Peña', 'Ström', 'Weiß', 'Smith']

const customers = Array.from({ length: 40 }, (_, at) => ({
  id: at + 1,
  name: `${FIRST[at % 8]} ${LAST[at % 5]}`,
  email: `Customer${at + 1}@Example.com`,
  zip: at % 4 === 0 ? `0${1067 + at}` : `${50667 + at}`,
  balance: (at * 19_995) / 1000,
  since: new Date(Date.UTC(2019, at, 4)),
  updated: new Date('2025-12-31'),
}))

const book = new ExcelJS.Workbook()
book.addWorksheet('About').addRow(['The customers of the old system, as the business sent them'])
const sheet = book.addWorksheet('Customers')
sheet.addRows([
  ['Customer export'],
  [],
  ['ID', 'Name', 'Email', 'Zip', 'Balance', 'Since', 'Updated'],
])
sheet.addRows(customers.map(Object.values))
fs.mkdirSync(inData(''), { recursive: true })
fs.writeFileSync(inData('legacy.xlsx'), Buffer.from(await book.xlsx.writeBuffer()))

// The new system may round to cents, write addresses in lower case and stamp each row anew.
const migrated = customers.map(({ id, name, email, zip, balance, since }) => [
  id,
  id === 2 ? Buffer.from(name).toString('latin1') : name,
  email.toLowerCase(),
  Number(zip),
  id === 6 ? '100.00' : balance.toFixed(2),
  since.toISOString().slice(0, 10),
  '2026-03-24T02:00:00Z',
])
const rows = [...migrated.filter(([id]) => id !== 3), migrated[6]].toReversed()
const header = 'id,name,email,postcode,balance,since,updated'
fs.writeFileSync(inData('migrated.csv'), `${[header, ...rows].join('\n')}\n`)
