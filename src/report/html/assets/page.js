// This script is embedded in the report. It adds the theme button, the search and the filters.
const theme = document.getElementById('theme')
theme.hidden = false
theme.addEventListener('click', () => {
  const { style } = document.documentElement
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches
  style.colorScheme = isDark ? 'light' : 'dark'
})

const form = document.getElementById('filters')
if (form) setUpFilters(form)

function setUpFilters(form) {
  const { search, shown } = form.elements
  const menus = [...form.querySelectorAll('select')]
  const bars = [...document.querySelectorAll('button.bar')]
  const expand = document.getElementById('expand')
  const cards = [...document.querySelectorAll('.card')].map((element) => ({
    element,
    names: JSON.parse(element.dataset.names),
    text: `${element.textContent} ${element.dataset.names}`.toLowerCase(),
  }))

  for (const menu of menus) {
    const names = new Set(cards.flatMap((card) => card.names[menu.name]))
    for (const bar of bars) if (bar.dataset.by === menu.name) names.add(bar.dataset.name)
    const ordered =
      menu.name === 'severity'
        ? ['critical', 'high', 'medium', 'low'].filter((name) => names.has(name))
        : [...names].sort()
    for (const name of ordered) menu.add(new Option(name, name))
  }

  function apply() {
    const words = search.value.toLowerCase().split(/\s+/)
    for (const { element, names, text } of cards) {
      const isChosen = menus.every(({ name, value }) => !value || names[name].includes(value))
      element.hidden = !isChosen || !words.every((word) => text.includes(word))
    }
    for (const section of document.querySelectorAll('.cards')) {
      section.hidden = !section.querySelector('.card:not([hidden])')
    }
    for (const bar of bars) {
      bar.setAttribute('aria-pressed', form.elements[bar.dataset.by].value === bar.dataset.name)
    }
    const left = cards.filter(({ element }) => !element.hidden).length
    shown.value = left === cards.length ? '' : `${left} of ${cards.length} shown`
  }

  function clear() {
    for (const field of [search, ...menus]) field.value = ''
    apply()
  }

  form.hidden = false
  form.addEventListener('input', apply)
  form.addEventListener('submit', (event) => event.preventDefault())
  form.addEventListener('reset', clear)

  expand.addEventListener('click', () => {
    const shouldOpen = expand.textContent === 'Open all'
    for (const { element } of cards) element.open = shouldOpen
    expand.textContent = shouldOpen ? 'Close all' : 'Open all'
  })

  for (const bar of bars) {
    bar.addEventListener('click', () => {
      const menu = form.elements[bar.dataset.by]
      menu.value = menu.value === bar.dataset.name ? '' : bar.dataset.name
      apply()
    })
  }

  // If a filter hides the target of a link, a click on the link clears the filters.
  for (const link of document.querySelectorAll('a[href^="#"]')) {
    link.addEventListener('click', () => {
      const target = document.getElementById(link.hash.slice(1))
      if (target.hidden) clear()
      if (target.matches('.card')) target.open = true
    })
  }

  document.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') clear()
    if (event.key !== '/' || event.target === search) return
    event.preventDefault()
    search.focus()
  })
}
