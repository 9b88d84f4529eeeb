// Counts the rows in which two files differ, by a full join. Like ours, it compares all ten columns.
import { DuckDBInstance } from '@duckdb/node-api'

const [actual, expected] = process.argv.slice(2)
const COLUMNS = ['name', 'email', 'zip', 'city', 'balance', 'orders', 'since', 'active', 'note']
const connection = await (await DuckDBInstance.create()).connect()
const result = await connection.runAndReadAll(`
  select * from '${actual}' a full join '${expected}' b on a.id = b.id
  where ${COLUMNS.map((name) => `a.${name} is distinct from b.${name}`).join(' or ')}`)
console.log(`${result.getRows().length} differences`)
