// For the editor setting cucumber.glue. It is never run, and "npm run vocabulary" writes it.
const { defineParameterType, Then } = require('@cucumber/cucumber')

function step() {
  throw new Error("This file is for editors alone. Load 'cucumber-check/steps' in its place.")
}

// What an editor offers to complete.
Then('{string} should/must( eventually) equal {}', step)
Then('{string} should/must( eventually) not equal {}', step)
Then('{string} should/must( eventually) equal {} ignoring case', step)
Then('{string} should/must( eventually) not equal {} ignoring case', step)
Then('{string} should/must( eventually) be one of {}', step)
Then('{string} should/must( eventually) not be one of {}', step)
Then('{string} should/must( eventually) exist', step)
Then('{string} should/must( eventually) not exist', step)
Then('{string} should/must( eventually) be null', step)
Then('{string} should/must( eventually) not be null', step)
Then('{string} should/must( eventually) be true', step)
Then('{string} should/must( eventually) not be true', step)
Then('{string} should/must( eventually) be false', step)
Then('{string} should/must( eventually) not be false', step)
Then('{string} should/must( eventually) be a boolean', step)
Then('{string} should/must( eventually) not be a boolean', step)
Then('{string} should/must( eventually) be a string', step)
Then('{string} should/must( eventually) not be a string', step)
Then('{string} should/must( eventually) be a number', step)
Then('{string} should/must( eventually) not be a number', step)
Then('{string} should/must( eventually) be an integer', step)
Then('{string} should/must( eventually) not be an integer', step)
Then('{string} should/must( eventually) be a list', step)
Then('{string} should/must( eventually) not be a list', step)
Then('{string} should/must( eventually) be an object', step)
Then('{string} should/must( eventually) not be an object', step)
Then('{string} should/must( eventually) be a date', step)
Then('{string} should/must( eventually) not be a date', step)
Then('{string} should/must( eventually) be a uuid', step)
Then('{string} should/must( eventually) not be a uuid', step)
Then('{string} should/must( eventually) be an email address', step)
Then('{string} should/must( eventually) not be an email address', step)
Then('{string} should/must( eventually) be a url', step)
Then('{string} should/must( eventually) not be a url', step)
Then('{string} should/must( eventually) start with {}', step)
Then('{string} should/must( eventually) not start with {}', step)
Then('{string} should/must( eventually) end with {}', step)
Then('{string} should/must( eventually) not end with {}', step)
Then('{string} should/must( eventually) match {}', step)
Then('{string} should/must( eventually) not match {}', step)
Then('{string} should/must( eventually) be greater than {}', step)
Then('{string} should/must( eventually) not be greater than {}', step)
Then('{string} should/must( eventually) be less than {}', step)
Then('{string} should/must( eventually) not be less than {}', step)
Then('{string} should/must( eventually) be at least {}', step)
Then('{string} should/must( eventually) not be at least {}', step)
Then('{string} should/must( eventually) be at most {}', step)
Then('{string} should/must( eventually) not be at most {}', step)
Then('{string} should/must( eventually) be between {} and {}', step)
Then('{string} should/must( eventually) not be between {} and {}', step)
Then('{string} should/must( eventually) be about {}', step)
Then('{string} should/must( eventually) not be about {}', step)
Then('{string} should/must( eventually) be about {} within {}', step)
Then('{string} should/must( eventually) not be about {} within {}', step)
Then('{string} should/must( eventually) be before {}', step)
Then('{string} should/must( eventually) not be before {}', step)
Then('{string} should/must( eventually) be after {}', step)
Then('{string} should/must( eventually) not be after {}', step)
Then('{string} should/must( eventually) be within {float} seconds/minutes/hours/days of {}', step)
Then(
  '{string} should/must( eventually) not be within {float} seconds/minutes/hours/days of {}',
  step,
)
Then('{string} should/must( eventually) be empty', step)
Then('{string} should/must( eventually) not be empty', step)
Then('{string} should/must( eventually) have length {}', step)
Then('{string} should/must( eventually) not have length {}', step)
Then('{string} should/must( eventually) contain {}', step)
Then('{string} should/must( eventually) not contain {}', step)
Then('{string} should/must( eventually) contain all of {}', step)
Then('{string} should/must( eventually) not contain all of {}', step)
Then('{string} should/must( eventually) contain any of {}', step)
Then('{string} should/must( eventually) not contain any of {}', step)
Then('{string} should/must( eventually) have the same items as {}', step)
Then('{string} should/must( eventually) not have the same items as {}', step)
Then('{string} should/must( eventually) be sorted', step)
Then('{string} should/must( eventually) not be sorted', step)
Then('{string} should/must( eventually) be sorted descending', step)
Then('{string} should/must( eventually) not be sorted descending', step)
Then('{string} should/must( eventually) be sorted by {string}', step)
Then('{string} should/must( eventually) not be sorted by {string}', step)
Then('{string} should/must( eventually) be sorted descending by {string}', step)
Then('{string} should/must( eventually) not be sorted descending by {string}', step)
Then('{string} should/must( eventually) be sorted ignoring case', step)
Then('{string} should/must( eventually) not be sorted ignoring case', step)
Then('{string} should/must( eventually) be sorted descending ignoring case', step)
Then('{string} should/must( eventually) not be sorted descending ignoring case', step)
Then('{string} should/must( eventually) be sorted by {string} ignoring case', step)
Then('{string} should/must( eventually) not be sorted by {string} ignoring case', step)
Then('{string} should/must( eventually) be sorted descending by {string} ignoring case', step)
Then('{string} should/must( eventually) not be sorted descending by {string} ignoring case', step)
Then('{string} should/must( eventually) be sorted alphabetically', step)
Then('{string} should/must( eventually) not be sorted alphabetically', step)
Then('{string} should/must( eventually) be sorted alphabetically descending', step)
Then('{string} should/must( eventually) not be sorted alphabetically descending', step)
Then('{string} should/must( eventually) be sorted alphabetically by {string}', step)
Then('{string} should/must( eventually) not be sorted alphabetically by {string}', step)
Then('{string} should/must( eventually) be sorted alphabetically descending by {string}', step)
Then('{string} should/must( eventually) not be sorted alphabetically descending by {string}', step)
Then('{string} should/must( eventually) be sorted alphabetically ignoring case', step)
Then('{string} should/must( eventually) not be sorted alphabetically ignoring case', step)
Then('{string} should/must( eventually) be sorted alphabetically descending ignoring case', step)
Then(
  '{string} should/must( eventually) not be sorted alphabetically descending ignoring case',
  step,
)
Then('{string} should/must( eventually) be sorted alphabetically by {string} ignoring case', step)
Then(
  '{string} should/must( eventually) not be sorted alphabetically by {string} ignoring case',
  step,
)
Then(
  '{string} should/must( eventually) be sorted alphabetically descending by {string} ignoring case',
  step,
)
Then(
  '{string} should/must( eventually) not be sorted alphabetically descending by {string} ignoring case',
  step,
)
Then('{string} should/must( eventually) have no duplicates', step)
Then('{string} should/must( eventually) not have no duplicates', step)
Then('{string} should/must( eventually) have no duplicates by {string}', step)
Then('{string} should/must( eventually) not have no duplicates by {string}', step)
Then('{string} should/must( eventually) have no duplicates ignoring case', step)
Then('{string} should/must( eventually) not have no duplicates ignoring case', step)
Then('{string} should/must( eventually) have no duplicates by {string} ignoring case', step)
Then('{string} should/must( eventually) not have no duplicates by {string} ignoring case', step)
Then('{string} should/must( eventually) be visible', step)
Then('{string} should/must( eventually) not be visible', step)
Then('{string} should/must( eventually) be enabled', step)
Then('{string} should/must( eventually) not be enabled', step)
Then('{string} should/must( eventually) be checked', step)
Then('{string} should/must( eventually) not be checked', step)
Then('{string} should/must( eventually) conform to the schema in {string}', step)
Then('{string} should/must( eventually) not conform to the schema in {string}', step)
Then('{string} should/must( eventually) have:', step)
Then('{string} should/must( eventually) contain an item with:', step)
Then('{string} should/must( eventually) not contain an item with:', step)
Then('{string} should/must( eventually) equal/be:', step)
Then('{string} should/must( eventually) not equal/be:', step)
Then('{string} should/must( eventually) contain/include:', step)
Then('{string} should/must( eventually) not contain/include:', step)
Then('{string} should/must( eventually) start/end with:', step)
Then('{string} should/must( eventually) not start/end with:', step)
Then('{string} should/must( eventually) match this JSON:', step)
Then('{string} should/must( eventually) match this JSON in any order:', step)
Then('{string} should/must( eventually) match this JSON ignoring {string}:', step)
Then('{string} should/must( eventually) match this JSON in any order ignoring {string}:', step)
Then('{string} should/must( eventually) equal this JSON:', step)
Then('{string} should/must( eventually) not equal this JSON:', step)
Then('{string} should/must( eventually) equal this JSON in any order:', step)
Then('{string} should/must( eventually) not equal this JSON in any order:', step)
Then('{string} should/must( eventually) equal this JSON ignoring {string}:', step)
Then('{string} should/must( eventually) not equal this JSON ignoring {string}:', step)
Then('{string} should/must( eventually) equal this JSON in any order ignoring {string}:', step)
Then('{string} should/must( eventually) not equal this JSON in any order ignoring {string}:', step)
Then('{string} should/must( eventually) equal the file {string}', step)
Then('{string} should/must( eventually) equal the file {string} in any order', step)
Then('{string} should/must( eventually) equal the file {string} ignoring {string}', step)
Then(
  '{string} should/must( eventually) equal the file {string} in any order ignoring {string}',
  step,
)
Then('{string} should/must( eventually) match the file {string}', step)
Then('{string} should/must( eventually) match the file {string} in any order', step)
Then('{string} should/must( eventually) match the file {string} ignoring {string}', step)
Then(
  '{string} should/must( eventually) match the file {string} in any order ignoring {string}',
  step,
)
Then('{string} should/must( eventually) conform to the operation {string} in {string}', step)
Then('{string} should/must( eventually) not conform to the operation {string} in {string}', step)
Then('the data in {string} is loaded as {string}', step)
Then('the data in {string} sheet {string} is loaded as {string}', step)
Then('the data in {string} encoded as {string} is loaded as {string}', step)
Then('the data in {string} sheet {string} encoded as {string} is loaded as {string}', step)
Then('the data in {string} with the header in row {float} is loaded as {string}', step)
Then(
  'the data in {string} sheet {string} with the header in row {float} is loaded as {string}',
  step,
)
Then(
  'the data in {string} encoded as {string} with the header in row {float} is loaded as {string}',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} with the header in row {float} is loaded as {string}',
  step,
)
Then('{string} is remembered as {string}', step)
Then('all checks so far must have passed', step)
Then('{string} should/must( eventually) have/contain these rows by {string}:', step)
Then('{string} should/must( eventually) have/contain these rows in any/this order:', step)
Then('the data in {string} should/must( eventually) have/contain these rows by {string}:', step)
Then(
  'the data in {string} sheet {string} should/must( eventually) have/contain these rows by {string}:',
  step,
)
Then(
  'the data in {string} encoded as {string} should/must( eventually) have/contain these rows by {string}:',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} should/must( eventually) have/contain these rows by {string}:',
  step,
)
Then(
  'the data in {string} with the header in row {float} should/must( eventually) have/contain these rows by {string}:',
  step,
)
Then(
  'the data in {string} sheet {string} with the header in row {float} should/must( eventually) have/contain these rows by {string}:',
  step,
)
Then(
  'the data in {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain these rows by {string}:',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain these rows by {string}:',
  step,
)
Then('{string} should/must( eventually) have/contain the rows of {string} by {string}', step)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} encoded as {string} by {string}',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} sheet {string} encoded as {string} by {string}',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} with the header in row {float} by {string}',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} sheet {string} with the header in row {float} by {string}',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} encoded as {string} with the header in row {float} by {string}',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} sheet {string} encoded as {string} with the header in row {float} by {string}',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of the value of {string} by {string}',
  step,
)
Then('{string} should/must( eventually) have/contain the rows of {string} in any/this order', step)
Then(
  'the data in {string} should/must( eventually) have/contain the rows of {string} by {string}',
  step,
)
Then(
  'the data in {string} sheet {string} should/must( eventually) have/contain the rows of {string} by {string}',
  step,
)
Then(
  'the data in {string} encoded as {string} should/must( eventually) have/contain the rows of {string} by {string}',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} should/must( eventually) have/contain the rows of {string} by {string}',
  step,
)
Then(
  'the data in {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} by {string}',
  step,
)
Then(
  'the data in {string} sheet {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} by {string}',
  step,
)
Then(
  'the data in {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} by {string}',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} by {string}',
  step,
)
Then(
  'the data in {string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  'the data in {string} sheet {string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  'the data in {string} encoded as {string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  'the data in {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  'the data in {string} sheet {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  'the data in {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  '{string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} sheet {string} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} encoded as {string} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} sheet {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} sheet {string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} encoded as {string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} sheet {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)
Then(
  'the data in {string} sheet {string} encoded as {string} with the header in row {float} should/must( eventually) have/contain the rows of {string} sheet {string} by {string}, comparing:',
  step,
)

// The very patterns, which also know counts, filters and time limits.
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) ((?:not )?(?:be (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) ignoring case|include (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|include all of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|include any of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|equal (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|equal (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) ignoring case|be one of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|exist|be null|be true|be false|be a boolean|be a string|be a number|be an integer|be a list|be an object|be a date|be a uuid|be an email address|be a url|start with (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|end with (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|match (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|\/.+\/[dgimsuvy]*)|be greater than (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be less than (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be at least (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be at most (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be between (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) and (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be about (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)(?: within [-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?%?)?|be before (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be after (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be within [-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+ of (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be empty|have length (?:[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|contain (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|contain all of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|contain any of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|have the same items as (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|be sorted(?: ascending| descending)?(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ascending| descending)?(?: ignoring case)?|be sorted alphabetically(?: ascending| descending)?(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ascending| descending)?(?: ignoring case)?|have no duplicates(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ignoring case)?|be visible|be enabled|be checked|conform to the schema in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])))$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) eventually ((?:not )?(?:be (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) ignoring case|include (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|include all of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|include any of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|equal (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|equal (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) ignoring case|be one of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|exist|be null|be true|be false|be a boolean|be a string|be a number|be an integer|be a list|be an object|be a date|be a uuid|be an email address|be a url|start with (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|end with (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|match (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|\/.+\/[dgimsuvy]*)|be greater than (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be less than (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be at least (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be at most (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be between (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) and (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be about (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)(?: within [-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?%?)?|be before (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be after (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be within [-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+ of (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be empty|have length (?:[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|contain (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|contain all of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|contain any of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|have the same items as (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|be sorted(?: ascending| descending)?(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ascending| descending)?(?: ignoring case)?|be sorted alphabetically(?: ascending| descending)?(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ascending| descending)?(?: ignoring case)?|have no duplicates(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ignoring case)?|be visible|be enabled|be checked|conform to the schema in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])))(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) (have:|(?:not )?contain an item with:)$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) eventually (have:|(?:not )?contain an item with:)(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) ((?:not )?(?:equal:|be:|contain:|include:|start with:|end with:))$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) eventually ((?:not )?(?:equal:|be:|contain:|include:|start with:|end with:))(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) ((?:match|equal|not equal) this JSON(?: in any order)?(?:,? ignoring (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,? and |, )(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*)?:)$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) eventually ((?:match|equal|not equal) this JSON(?: in any order)?(?:,? ignoring (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,? and |, )(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*)?:)(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) ((?:equal|match) the file (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: in any order)?(?:,? ignoring (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,? and |, )(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*)?)$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) eventually ((?:equal|match) the file (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: in any order)?(?:,? ignoring (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,? and |, )(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*)?)(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) ((?:not )?conform to the operation (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]) in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) (should|must) eventually ((?:not )?conform to the operation (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]) in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)
Then(
  /^the data in ((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) is loaded as ((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))$/,
  step,
)
Then(
  /^((?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])) is remembered as ((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))$/,
  step,
)
Then(/^all checks so far must have passed$/, step)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the data in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (should|must) ((?:have|contain) these rows (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order):)$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the data in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (should|must) eventually ((?:have|contain) these rows (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order):)(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the data in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (should|must) ((?:have|contain) the rows of (?:the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order))$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the data in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (should|must) eventually ((?:have|contain) the rows of (?:the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order))(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the data in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (should|must) ((?:have|contain) the rows of (?:the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order),? comparing:)$/,
  step,
)
Then(
  /^((?:(?:(?:at least|at most|exactly) \d+|none) of )?(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the data in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (should|must) eventually ((?:have|contain) the rows of (?:the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order),? comparing:)(?: within (\d+(?:\.\d+)?) seconds?)?$/,
  step,
)

// What may follow a subject of softThen.
defineParameterType({
  name: 'expectation',
  regexp: [
    /(should|must) ((?:not )?(?:be (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) ignoring case|include (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|include all of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|include any of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|equal (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|equal (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) ignoring case|be one of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|exist|be null|be true|be false|be a boolean|be a string|be a number|be an integer|be a list|be an object|be a date|be a uuid|be an email address|be a url|start with (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|end with (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|match (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|\/.+\/[dgimsuvy]*)|be greater than (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be less than (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be at least (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be at most (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be between (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) and (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be about (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)(?: within [-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?%?)?|be before (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be after (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be within [-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+ of (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be empty|have length (?:[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|contain (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|contain all of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|contain any of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|have the same items as (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|be sorted(?: ascending| descending)?(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ascending| descending)?(?: ignoring case)?|be sorted alphabetically(?: ascending| descending)?(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ascending| descending)?(?: ignoring case)?|have no duplicates(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ignoring case)?|be visible|be enabled|be checked|conform to the schema in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])))/,
    /(should|must) eventually ((?:not )?(?:be (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) ignoring case|include (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|include all of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|include any of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|equal (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|equal (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) ignoring case|be one of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|exist|be null|be true|be false|be a boolean|be a string|be a number|be an integer|be a list|be an object|be a date|be a uuid|be an email address|be a url|start with (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|end with (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|match (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|\/.+\/[dgimsuvy]*)|be greater than (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be less than (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be at least (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be at most (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be between (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?) and (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|be about (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)(?: within [-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?%?)?|be before (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be after (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be within [-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+ of (?:now(?: ?[-+] ?[-+]?\d[\d.,]*(?:[eE][-+]?\d+)? ?[a-zA-Z]+)?|(?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?))|be empty|have length (?:[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|contain (?:(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|[-+]?\d[\d.,]*(?:[eE][-+]?\d+)?|true|false|null|[[{].*?)|contain all of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|contain any of (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|have the same items as (?:\[.*?|the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))|be sorted(?: ascending| descending)?(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ascending| descending)?(?: ignoring case)?|be sorted alphabetically(?: ascending| descending)?(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ascending| descending)?(?: ignoring case)?|have no duplicates(?: by (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: ignoring case)?|be visible|be enabled|be checked|conform to the schema in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])))(?: within (\d+(?:\.\d+)?) seconds?)?/,
    /(should|must) (have:|(?:not )?contain an item with:)/,
    /(should|must) eventually (have:|(?:not )?contain an item with:)(?: within (\d+(?:\.\d+)?) seconds?)?/,
    /(should|must) ((?:not )?(?:equal:|be:|contain:|include:|start with:|end with:))/,
    /(should|must) eventually ((?:not )?(?:equal:|be:|contain:|include:|start with:|end with:))(?: within (\d+(?:\.\d+)?) seconds?)?/,
    /(should|must) ((?:match|equal|not equal) this JSON(?: in any order)?(?:,? ignoring (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,? and |, )(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*)?:)/,
    /(should|must) eventually ((?:match|equal|not equal) this JSON(?: in any order)?(?:,? ignoring (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,? and |, )(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*)?:)(?: within (\d+(?:\.\d+)?) seconds?)?/,
    /(should|must) ((?:equal|match) the file (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: in any order)?(?:,? ignoring (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,? and |, )(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*)?)/,
    /(should|must) eventually ((?:equal|match) the file (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: in any order)?(?:,? ignoring (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,? and |, )(?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*)?)(?: within (\d+(?:\.\d+)?) seconds?)?/,
    /(should|must) ((?:not )?conform to the operation (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]) in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))/,
    /(should|must) eventually ((?:not )?conform to the operation (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]) in (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))(?: within (\d+(?:\.\d+)?) seconds?)?/,
    /(should|must) ((?:have|contain) these rows (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order):)/,
    /(should|must) eventually ((?:have|contain) these rows (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order):)(?: within (\d+(?:\.\d+)?) seconds?)?/,
    /(should|must) ((?:have|contain) the rows of (?:the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order))/,
    /(should|must) eventually ((?:have|contain) the rows of (?:the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order))(?: within (\d+(?:\.\d+)?) seconds?)?/,
    /(should|must) ((?:have|contain) the rows of (?:the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order),? comparing:)/,
    /(should|must) eventually ((?:have|contain) the rows of (?:the value of (?:"(?:\[(?:[^"=[\]]+= ?)?"[^"]*"\]|[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“(?:=“[^“”]*”\]|[^“”])*”|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])|(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?: sheet (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: encoded as (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))?(?: with the header in row [0-9]+)?) (?:by (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’])(?:(?:,| and|, and) (?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”„][^“”]*[“”]|[‘’‚][^‘’]*[‘’]))*|in any order|in this order),? comparing:)(?: within (\d+(?:\.\d+)?) seconds?)?/,
  ],
  useForSnippets: false,
})
