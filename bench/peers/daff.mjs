// Counts the rows in which two CSV files differ, by their key.
import fs from 'node:fs'
import daff from 'daff'

const [actual, expected] = process.argv
  .slice(2)
  .map((file) => new daff.Csv().makeTable(fs.readFileSync(file, 'utf8')))
const flags = Object.assign(new daff.CompareFlags(), { ordered: false, unchanged_context: 0 })
flags.addPrimaryKey('id')
const changes = []
new daff.TableDiff(daff.compareTables(expected, actual, flags).align(), flags).hilite(
  new daff.TableView(changes),
)
console.log(`${changes.filter(([mark]) => ['->', '+++', '---'].includes(mark)).length} differences`)
