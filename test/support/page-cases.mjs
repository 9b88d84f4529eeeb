// What every driver must say about shop-page.html. The cases are in the form that `findings` takes.
import { table } from './step-cases.mjs'

const rows = (path, ...lines) => `"${path}" should have these rows in this order:${table(...lines)}`
const MISSING = /^FAILURE: missing does not exist: no element on the page matches it$/
const NEGATIONS = ['equal "a"', 'contain "a"', 'be empty', 'be enabled', 'be checked', 'match /a/']

export const COMMON_CASES = [
  ['"page.title" should equal "Tea shop"'],
  ['"page.url" should start with "http://127.0.0.1"'],
  ['"page.text" should contain "Your basket"'],
  ['"page.text" should contain "Hello Ann"'],
  ['"page.text" should not match /declined|Saved|Boo|Typed|Tiny|1234|addLate|Small print|Secret/'],
  [
    '"page" should not contain "Error"',
    /^FAILURE.*but is a page \(compare its title, url or text/s,
  ],

  ['"heading" should equal "Your basket"'],
  ['"total" should equal "41.50"'],
  ['"total" should equal 41.5'],
  ['"total" should be at least 50', /^FAILURE: total should be at least 50, but is 41.5/],
  ['"total.text" should equal the value of "total"'],
  ['"heading.attributes.data-kind" should equal "main"'],
  ['"heading.attributes.title" should not exist'],
  ['"heading.value" should not equal "a"', /^FAILURE.*a <h1> has no value/],
  ['"error" should contain "declined"', /^FAILURE.*but is ''/],
  ['"wrapper" should equal "Free delivery"'],
  ['"card" should equal "Hello Ann"'],
  ['the element "#shout" should equal "BUY Green Tea"'],
  ['"name" should equal "Typed"'],
  ['"size" should equal "Large"'],
  ['"size.value" should equal "l"'],
  ['"pin" should be empty', /^FAILURE.*a password field shows no text/],
  ['"pin.value" should have length 4'],
  ['"pin" should exist'],
  [`"pay" should have:${table('field | expected', 'text | Pay', 'count | 1')}`],
  [`"gift" should have:${table('field | expected', 'attributes.type | checkbox')}`],

  ['"heading" should be visible'],
  ['"wrapper" should be visible'],
  ['"heading" should not be visible', /^FAILURE: heading should not be visible, but is visible$/],
  ['"error" should be visible', /^FAILURE: error should be visible, but is hidden$/],
  ...['error', 'faded', 'ghost', 'folded'].map((id) => [`"${id}" should not be visible`]),
  ...['answer', 'drawer', 'away'].map((id) => [`the element "#${id}" should not be visible`]),
  ['the element "#token" should be empty', /^FAILURE.*a hidden field shows no text/],
  ['the element "#frame" should not contain "a"', /^FAILURE.*a frame has no text of its own/],
  [`the element "#tags" should have:${table('field | expected', 'value[1] | b')}`],
  ['the element "#custom" should not be enabled'],
  ['"locked.disabled" should not exist', /^DOUBT.*an element has no field disabled, only text/],
  ['"page.error" should not exist', /^DOUBT.*a page has no field error, only title/],
  ['"error" should exist'],
  ['"pay" should be enabled'],
  ['"locked" should be enabled', /^FAILURE: locked should be enabled, but is disabled$/],
  ['"toggle" should not be enabled'],
  ['"total" should be enabled', /^FAILURE.*is a <p> \(it cannot be enabled or disabled\)/],
  ['"gift" should be checked'],
  ['"toggle" should be checked'],
  ['"label" should not be checked'],
  ['"news" should be checked', /^FAILURE: news should be checked, but is unchecked$/],
  ['"name" should not be checked', /^FAILURE.*it is not a checkbox/],
  ['"some" should not be checked', /^FAILURE.*it is partly checked/],
  ['"page.title" should not be visible', /^FAILURE.*it is not an element of a page/],
  ['"haeding" should not be visible', /^FAILURE: haeding does not exist/],

  ['"missing" should not exist'],
  ['"missing" should not be visible'],
  ['"nothing" should not be visible'],
  ['"missing.count" should equal 0'],
  ['"missing" should exist', MISSING],
  ['"missing" should be visible', MISSING],
  ['"missing" should be empty', MISSING],
  ['"missing" should not be an object of the driver', MISSING],
  ...NEGATIONS.map((words) => [`"missing" should not ${words}`, MISSING]),
  ['"missing.text" should not contain "a"', /^FAILURE.*the element is not on the page/],
  ['"missing.attributes.id" should not exist', /^FAILURE.*the element is not on the page/],
  ['none of "missing" should equal "a"', /^FAILURE.*no element on the page matches it/],
  ['"total" should not equal the value of "missing"', MISSING],
  [rows('missing', 'Item'), MISSING],
  ['"heading" should be an object of the driver'],

  ['"items.count" should equal 3'],
  ['"items.length" should equal 3'],
  ['"items" should exist'],
  ['"items[-1]" should equal "Tea"'],
  ['"items[3]" should not exist'],
  ['"items[*]" should be visible'],
  ['"items[text=Pot]" should equal "Pot"'],
  ['exactly 1 of "items" should start with "C"'],
  ['"items.text" should not equal "a"', /^FAILURE.*it matches 3 elements, and one is needed/],
  ['"items" should not be visible', /^FAILURE.*matches 3 elements/],

  [
    rows(
      'orders',
      'Item | Net Price | Units | Gross Price | Tax | column 6',
      'Cup | 5 | 2 | 6 | 1 | x',
      'Pot | 5 | 1 | n/a | n/a |',
    ),
  ],
  [rows('orders', 'Item | Units', 'Cup | 2', 'Pot | 3'), /^FAILURE: Units in row.*but is '1'/],
  [rows('plain', 'Shop | Day | Hours 1 | Hours 2', 'Oslo | Mon | 9 | 17')],
  [
    rows(
      'tasks',
      'column 1 | Task | State',
      'checked | Wash | Late',
      'unchecked | Dry |',
      'partly checked | Fold | checked',
    ),
  ],
  ['"tasks.rows[0].Id" should equal 7', /^FAILURE.*has the keys .*Task, State$/],
  ...['#search', '#query', '#find'].map((css) => [`the element "${css}" should equal "Find"`]),
  ['"orders.rows[Item=Cup].Tax" should equal 1'],
  ['"orders" should have the rows of the value of "orders" by "Item"'],
  [`"orders" should not contain an item with:${table('field | expected', 'Item | Lid')}`],
  [rows('bare', 'a', 'b'), /^FAILURE.*the table has no visible header/],
  [rows('unseen', 'Item'), /^FAILURE.*the table is not visible/],
  [rows('list', 'Item'), /^FAILURE.*only a <table> has rows/],

  [`"pay" should have:${table('text | Pay', 'count | 1', 'attributes.id | pay')}`],
  [`we check "orders" against:${table('Item | Units', 'Cup | 2', 'Pot | 1')}`],
  [`we check "orders" against:${table('Item', 'Cup')}`, /^FAILURE.*should not have the row/],
  [`we check "missing" against:${table('Item', 'Cup')}`, /^(FAILURE|ERROR).*no (such )?element/s],
  [`we check "pay" against:${table('field | check', 'text | is a string')}`],

  ['the element "#total" should equal 41.5'],
  ['the element "#missing" should not be visible'],
  ['the element "#missing" should not equal "a"', /^FAILURE.*no element on the page matches it/],
  ['the page runs "addLate()"\nAnd the element "#late" should eventually equal "Done"'],
]

/** For the drivers whose lists of elements are arrays. */
export const ARRAY_CASES = [
  ['"items" should equal ["Cup", "Pot", "Tea"]'],
  [`we check "items" against:${table('Cup', 'Pot', 'Tea')}`],
  ['"items" should not contain "Tea"', /^FAILURE: items should not contain "Tea"/],
]

/** For the drivers that can search again. `several` matches three elements. */
export const LOCATOR_CASES = [
  ['"several" should not contain "a"', /^FAILURE.*it matches 3 elements, and one is needed/],
  ['"several" should not exist', /^FAILURE.*'Cup', 'Pot', 'Tea'/],
  ['"nothing" should exist', /^FAILURE.*no element on the page matches it/],
  ['"nothing" should not contain "a"', /^FAILURE.*no element on the page matches it/],
  ['"nothing.count" should equal 0'],
  ['"nested" should equal "Cup"'],
  ['"mixed" should not contain "a"', /^FAILURE.*its item 1 matches 0 elements/],
]

const REPLACE = 'we keep "#notice"\nAnd the page runs "replaceNotice()"\nAnd "kept" should'

/** For the drivers in which a kept element is one node of the page. */
export const HANDLE_CASES = [
  [`${REPLACE} not be visible`, /^DOUBT.*another may have replaced it/],
  [`${REPLACE} not exist`, /^DOUBT.*another may have replaced it/],
  [`${REPLACE} not equal "a"`, /^FAILURE.*it was removed from the page/],
]

export const WEBDRIVERIO_CASES = [
  [`${REPLACE} equal "New"`],
  ['"byFunction" should equal "41.50"'],
  ['"second" should equal "Pot"'],
  ['"imported.title" should equal "Tea shop"'],
  ['"byNode" should equal "41.50"'],
]

export const CASES_BY_DRIVER = {
  playwright: [
    ...COMMON_CASES,
    ...LOCATOR_CASES,
    ...HANDLE_CASES,
    ['"inFrame" should not exist'],
    ['"noFrame" should not exist'],
  ],
  webdriverio: [...COMMON_CASES, ...ARRAY_CASES, ...LOCATOR_CASES, ...WEBDRIVERIO_CASES],
  selenium: [...COMMON_CASES, ...ARRAY_CASES, ...HANDLE_CASES],
}

const staged = (html, step) => [`the page runs "stage.setHTMLUnsafe(\`${html}\`)"\nAnd ${step}`]
const about = (expectation) => (html) => staged(html, `the element "#x" should ${expectation}`)
const FLAT = 'height:0;overflow:hidden'

/** These need the layout of a real browser. Each puts its own HTML on the page. */
const LAYOUT_CASES = [
  ['the element "#collapsed" should not be visible'],
  ['"tasks" should not contain "Cost"'],
  ...[
    `<div style='width:0;overflow-x:hidden'><p id=x style='width:50px'>Hi</p></div>`,
    `<div style='${FLAT};position:relative'><p id=x style='position:absolute'>Hi</p></div>`,
    `<p id=x style='transform:scale(0)'>Hi</p>`,
    `<p id=x style='font-size:0'>Hi</p>`,
    `<p id=x style='position:absolute;clip:rect(0,0,0,0)'>Hi</p>`,
    `<p id=x style='clip-path:inset(50%)'>Hi</p>`,
    `<p id=x hidden=until-found>Hi</p>`,
    `<details><summary>More</summary><p id=x style='display:contents'>Hi</p></details>`,
    `<select><option>a<optgroup hidden><option id=x>b</select>`,
  ].map(about('not be visible')),
  ...[
    `<div style='${FLAT}'><p id=x style='position:absolute'>Hi</p></div>`,
    `<div style='${FLAT}'><p id=x style='position:fixed;top:9px'>Hi</p></div>`,
    `<div id=x style='${FLAT}'><p style='position:fixed;top:9px'>Hi</p></div>`,
    `<div style='position:fixed;top:0;height:50px;overflow:auto'><p id=x style='margin-top:5000px'>Hi</p></div>`,
    `<svg><line id=x x2=50 y1=5 y2=5 stroke=red /></svg>`,
  ].map(about('be visible')),
  ...[
    `<div id=x><p style='margin-top:9000px;content-visibility:auto'><b>Hi</b></p></div>`,
    `<div id=x>Hi<div style='${FLAT}'><p>there</p></div></div>`,
  ].map(about('equal "Hi"')),
  ...[
    `<div><template shadowrootmode=open><p inert><slot></slot></p></template><button id=x></button></div>`,
    `<button disabled><span id=x tabindex=0>Hi</span></button>`,
  ].map(about('not be enabled')),
]

export const BROWSER_CASES = {
  playwright: [
    ...LAYOUT_CASES,
    staged(
      `<iframe style='opacity:0' srcdoc='<p>Hi'></iframe>`,
      '"inHiddenFrame" should eventually exist\nAnd "inHiddenFrame" should not be visible',
    ),
  ],
  webdriverio: [
    ...LAYOUT_CASES,
    ['"byStrategy" should equal "41.50"'],
    ...['one should not exist', 'list should not be visible', 'twin should equal "41.50"'].map(
      (words) => [
        ...staged(
          `<iframe srcdoc='<p id=x>Hi<p id=total>1'></iframe>`,
          words.replace(/\w+/, '"fromFrame.$&"'),
        ),
        /^FAILURE.*it was found in another frame/,
      ],
    ),
    ['we keep "#notice"\nAnd the page is loaded again\nAnd "kept" should equal "Old"'],
    ['we keep "#notice"\nAnd the page runs "notice.remove()"\nAnd "kept" should not exist'],
  ],
  selenium: LAYOUT_CASES,
}
