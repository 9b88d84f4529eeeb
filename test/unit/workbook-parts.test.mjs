import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import fc from 'fast-check'
import { ErrorCell } from '../../dist/src/data/cells/cell-error.js'
import { readWorkbook } from '../../dist/src/data/workbook/read-workbook.js'
import { clockText, normalizeClockText } from '../../dist/src/data/workbook/serial-number.js'
import { textCell, workbook, workbookOfXml } from '../support/workbooks.mjs'

const valuesOf = (cells, options) =>
  readWorkbook(workbookOfXml(cells, options)).map(({ value }) => value)
const styled = (number) => `<c s="1"><v>${number}</v></c>`
const mapParts = (map) => (parts) => Object.fromEntries(Object.entries(parts).map(map))
const changeSheet = (change) => (parts) => ({
  ...parts,
  'xl/data.xml': change(parts['xl/data.xml']),
})
const without = (unwanted) => (parts) =>
  Object.fromEntries(Object.entries(parts).filter(([name]) => !unwanted.test(name)))

describe('the cells of a workbook', () => {
  for (const [cell, expected, options] of [
    [textCell('<![CDATA[A & B]]>'), 'A & B'],
    [textCell('a_x000D_b _x005F_x000D_'), 'a\rb _x000D_'],
    ['<c t="s"><v>0</v></c>', '東京'],
    ['<c t="str"><f>A1</f><v/></c>', ''],
    ['<c>\n  <f>1+1</f>\n</c>', new ErrorCell('')],
    ['<c><f>1+1</f><v></v></c>', new ErrorCell('')],
    ['<c><v>NaN</v></c>', new ErrorCell('NaN')],
    ['<c s="1"/>', ''],
    ['<c t="b"><v>false</v></c>', false],
    ['<c t="b"><v>1</v></c>', true],
    ['<c><v>9007199254740993</v></c>', 9007199254740993n],
    ['<c t="d"><v>2026-03-04T10:30:00</v></c>', new Date('2026-03-04T10:30Z')],
    ['<c t="d"><v>10:30:00.000</v></c>', '10:30:00'],
    [styled(46085.43750142361), new Date('2026-03-04T10:30:00.123Z')],
    [styled(1), new Date('1900-01-01')],
    [styled(60), 60],
    [styled(61), new Date('1900-03-01')],
    [styled(1e9), 1e9],
    [styled(2), new Date('1900-01-01'), { settings: '<fileVersion appName="Calc"/>' }],
    [styled(0), new Date('1904-01-01'), { settings: '<workbookPr date1904="true"/>' }],
    [styled(46085), new Date('2026-03-04'), { settings: '<workbookPr date1904="false"/>' }],
    [styled(46085), new Date('2026-03-04'), { formatId: 31 }],
    [styled(0.4375), '10:30:00', { formatId: 32 }],
    [styled(46085.4375), new Date('2026-03-04T10:30Z'), { formatId: 20 }],
    [styled(-1.5), '-36:00:00', { formatId: 46 }],
    [styled(0.12345), 0.12345, { formatId: 9 }],
    [styled(7), 7, { formatId: 200 }],
    [styled(7), 7, { change: without(/styles|Strings/) }],
  ]) {
    test(`${cell.replace(/\s+/g, ' ')} ${JSON.stringify(options ?? {})}`, () => {
      assert.deepEqual(valuesOf([cell], options), [expected])
    })
  }

  test('a time or a duration reads back from its text', () => {
    const property = fc.property(fc.integer({ min: -1e11, max: 1e11 }), (milliseconds) => {
      assert.equal(normalizeClockText(clockText(milliseconds)), clockText(milliseconds))
    })
    fc.assert(property, { seed: 1 })
  })
})

describe('a workbook as other programs write it', () => {
  const utf16 = (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')
  for (const [name, options] of Object.entries({
    'backslashes in names': { change: mapParts(([key, xml]) => [key.replaceAll('/', '\\'), xml]) },
    'a namespace prefix': { change: changeSheet((xml) => xml.replace(/<\/?/g, '$&x:')) },
    'space at the start': { change: changeSheet((xml) => `\ufeff\n<?xml version="1.0"?>${xml}`) },
    'UTF-16': { change: changeSheet(utf16) },
    'big-endian UTF-16': { change: changeSheet((xml) => utf16(xml).swap16()) },
    'a chart first': { sheets: '<sheet name="Chart" r:id="chartsheet"/>' },
    'a hidden sheet that is broken': { sheets: '<sheet name="Old" state="veryHidden" r:id="x"/>' },
  })) {
    test(name, () => assert.deepEqual(valuesOf(['<c t="s"><v>0</v></c>'], options), ['東京']))
  }
})

describe('a workbook that cannot be read', () => {
  const hide = mapParts(([name, xml]) => [name, xml.replace('sheetId', 'state="hidden" sheetId')])
  const merges = '<mergeCell ref="A2:B999999"/>'.repeat(20)
  for (const [message, cell, options, sheet] of [
    [/the cell B2 has no valid value/, '<c t="s"><v>5</v></c>'],
    [/the cell B2 has no valid value/, '<c t="b"><v>2</v></c>'],
    [/the cell B2 has no valid value/, '<c t="x"><v>2</v></c>'],
    [/"2B" is not the address of a cell/, '<c r="2B"/>'],
    [/reaches to B2000000, which is over the limit/, '<c r="B2000000"><v>1</v></c>'],
    [/merged cells overlap/, '<c r="B999999"><v>1</v></c>', { afterRows: merges }],
    [
      /damaged.*xl\/data.xml: unclosed tag/,
      '',
      { change: changeSheet((xml) => xml.slice(0, -12)) },
    ],
    [/damaged.*xl\/data.xml is missing/, '', { change: without(/data/) }],
    [/damaged.*the sheet "Lost" is missing/, '', { sheets: '<sheet name="Lost" r:id="x"/>' }],
    [/no visible sheet.*It has: Data/, '', { change: hide }],
    [/"Chart" is a chart/, '', { sheets: '<sheet name="Chart" r:id="chartsheet"/>' }, 'Chart'],
    [
      /but not an .xlsx/,
      '',
      { change: (parts) => ({ ...parts, 'xl/workbook2.xml': '<document/>' }) },
    ],
  ]) {
    test(`${message.source} ${cell}`, () => {
      assert.throws(() => readWorkbook(workbookOfXml([cell], options), sheet), message)
    })
  }
})

describe('merged cells', () => {
  async function readMerged(rows, ranges) {
    const fill = (sheet) => {
      sheet.addRows(rows)
      for (const range of ranges) sheet.mergeCells(range)
    }
    return readWorkbook(await workbook({ Data: fill }))
  }

  test('have their value in each cell, and a merged title is still a title', async () => {
    const rows = [['Sales'], ['id', 'from', 'to'], [1, 'North'], [2], [3, null, 'South']]
    assert.deepEqual(await readMerged(rows, ['A1:C1', 'B3:C4']), [
      { id: 1, from: 'North', to: 'North' },
      { id: 2, from: 'North', to: 'North' },
      { id: 3, from: '', to: 'South' },
    ])
  })

  test('add no row and no column', async () => {
    const rows = [['id', 'name', null, 'city'], [1, 'Ann', null, 'Rome'], []]
    const ranges = ['B1:C1', 'D1:E1', 'A2:A3', 'B2:C3', 'D2:E3']
    assert.deepEqual(await readMerged(rows, ranges), [{ id: 1, name: 'Ann', city: 'Rome' }])
  })
})
