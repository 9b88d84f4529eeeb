// The function in this file runs in the browser, so that every driver gives the same answers.
// A driver sends it there as text. It must therefore use nothing from outside its own body.

/** What one element showed when it was read. A string in place of a boolean says why it has none. */
export interface ElementState {
  readonly tag: string
  /** A checkbox, a password field and the like have no text. */
  readonly text?: string
  readonly value?: string
  readonly attributes: Readonly<Record<string, string>>
  readonly visible: boolean
  readonly enabled: boolean | string
  readonly checked: boolean | string
  /** The `thead` and each `tbody` of an HTML table. */
  readonly sections?: readonly TableSection[]
}

export interface TableSection {
  readonly isHead: boolean
  readonly rows: readonly { readonly isShown: boolean; readonly cells: readonly TableCell[] }[]
}

export interface TableCell {
  readonly text: string
  readonly isHeader: boolean
  readonly colSpan: number
  readonly rowSpan: number
}

type Style = Record<'display' | 'visibility' | 'overflow' | 'textTransform', string>

/** The parts of the DOM that we use. The DOM's own types would clash with those of Node. */
interface DomNode {
  readonly nodeType: number
  readonly localName: string
  readonly isConnected: boolean
  readonly textContent: string
  readonly innerText?: string
  readonly childNodes: Iterable<DomNode>
  readonly children: Iterable<DomNode>
  readonly parentElement: DomNode | null
  readonly shadowRoot: DomNode | null
  readonly attributes: Iterable<{ name: string; value: string }>
  readonly ownerDocument: { defaultView: { getComputedStyle(node: DomNode): Style } }
  readonly type?: string
  readonly value?: unknown
  readonly label?: string
  readonly checked?: unknown
  readonly disabled?: unknown
  readonly indeterminate?: boolean
  readonly control?: DomNode | null
  readonly selectedOptions: Iterable<DomNode>
  readonly colSpan: number
  readonly rowSpan: number
  assignedNodes?(options: object): DomNode[]
  checkVisibility(options: object): boolean
  closest(selector: string): DomNode | null
  getAttribute(name: string): string | null
  getBoundingClientRect(): { width: number; height: number }
  matches(selector: string): boolean
  querySelectorAll(selector: string): Iterable<DomNode>
}

/**
 * Takes elements, or one list of them, and returns a list of `ElementState` as JSON. The list has
 * `null` for an element that has been removed from the page.
 */
export function describeElements(...args: unknown[]): string {
  const ELEMENT_NODE = 1
  const TEXT_NODE = 3
  const FIELDS = 'input, textarea, select'
  const CONTROLS = `${FIELDS}, button, option, optgroup, fieldset, summary, a, [role], [tabindex], [contenteditable], [aria-disabled]`

  const styleOf = (element: DomNode) => element.ownerDocument.defaultView.getComputedStyle(element)

  /** Returns the children that the browser draws. They differ for a shadow root and a slot. */
  function childrenOf(element: DomNode): DomNode[] {
    if (element.matches('details:not([open])')) {
      return [...element.children].filter(({ localName }) => localName === 'summary')
    }
    const assigned = element.assignedNodes?.({ flatten: true }) ?? []
    return assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes]
  }

  function isDrawn(element: DomNode): boolean {
    if (styleOf(element).display !== 'contents') {
      // The options of a closed drop-down list count as shown if the list is.
      return (element.closest('select') ?? element).checkVisibility({ opacityProperty: true })
    }
    return !element.parentElement || isDrawn(element.parentElement)
  }

  function isVisible(element: DomNode): boolean {
    if (!isDrawn(element)) return false
    const { display, visibility, overflow } = styleOf(element)
    if (display === 'none') return false
    const { width, height } = (element.closest('select') ?? element).getBoundingClientRect()
    if (visibility === 'visible' && width > 0 && height > 0) return true
    // An element without a size of its own may still show what is in it.
    if (display !== 'contents' && /hidden|clip|auto|scroll/.test(overflow)) return false
    return childrenOf(element).some((child) =>
      child.nodeType === ELEMENT_NODE
        ? isVisible(child)
        : child.nodeType === TEXT_NODE && visibility === 'visible' && /\S/.test(child.textContent),
    )
  }

  function textOfField(field: DomNode): string | undefined {
    if (field.localName === 'select') {
      return Array.from(field.selectedOptions, ({ label }) => label).join('\n')
    }
    const hasNoText = /^(checkbox|radio|password|file|range|color|image)$/.test(field.type ?? '')
    return hasNoText ? undefined : String(field.value)
  }

  /**
   * `innerText` misses shadow roots and what was typed. It has every option of a `select`, and text
   * that is transparent or folded away. This returns true if the element has none of those.
   */
  function isPlain(element: DomNode): boolean {
    const hasUnseenText = (one: DomNode): boolean =>
      one.checkVisibility({}) && !isVisible(one) && /\S/.test(one.textContent)
    return [element, ...element.querySelectorAll('*')].every(
      (one) => !one.shadowRoot && !one.matches(`${FIELDS}, slot`) && !hasUnseenText(one),
    )
  }

  function inLetterCase(text: string, { textTransform }: Style): string {
    if (textTransform === 'uppercase') return text.toUpperCase()
    if (textTransform === 'lowercase') return text.toLowerCase()
    if (textTransform !== 'capitalize') return text
    return text.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase())
  }

  function rawTextOf(element: DomNode, withTypedText: boolean): string {
    if (element.localName === 'br') return '\n'
    // An element with only a space in it still separates two words.
    if (!isVisible(element)) return isDrawn(element) && /^\s+$/.test(element.textContent) ? ' ' : ''
    const style = styleOf(element)
    if (element.matches(FIELDS)) {
      const isTyped = !element.matches('select, [type=submit], [type=button], [type=reset]')
      return withTypedText || !isTyped ? (textOfField(element) ?? '') : ''
    }
    // An SVG element has no `innerText`.
    const plainText = isPlain(element) ? element.innerText : undefined
    if (plainText !== undefined) {
      // `innerText` may drop a space at the edge, which separates it from the text beside it.
      const edge = (pattern: RegExp): string => (pattern.test(element.textContent) ? ' ' : '')
      return edge(/^\s/) + plainText + edge(/\s$/)
    }
    const parts = childrenOf(element).map((child) => {
      if (child.nodeType !== ELEMENT_NODE) {
        const isShown = child.nodeType === TEXT_NODE && style.visibility === 'visible'
        return isShown ? inLetterCase(child.textContent.replace(/\s+/g, ' '), style) : ''
      }
      const { display } = styleOf(child)
      const text = rawTextOf(child, withTypedText)
      if (/^(inline|contents|none|$)/.test(display)) return text
      return display === 'table-cell' ? ` ${text} ` : `\n${text}\n`
    })
    return parts.join('')
  }

  function textOf(element: DomNode, withTypedText: boolean): string {
    return rawTextOf(element, withTypedText)
      .replace(/[^\S\n]+/g, ' ')
      .replace(/ ?\n\s*/g, '\n')
      .trim()
  }

  function isEnabled(control: DomNode): boolean | string {
    if (control.disabled === true || control.matches(':disabled')) return false
    if (control.closest('[aria-disabled="true"], [inert]')) return false
    return (
      control.disabled === false || control.matches(CONTROLS) || 'cannot be enabled or disabled'
    )
  }

  function isChecked(control: DomNode): boolean | string {
    const isInput = control.localName === 'input'
    const hasOwnState = isInput
      ? /^(checkbox|radio)$/.test(control.type ?? '')
      : typeof control.checked === 'boolean'
    const state = hasOwnState ? String(control.checked) : control.getAttribute('aria-checked')
    if (control.indeterminate || state === 'mixed') return 'is partly checked'
    return state === 'true' || state === 'false' ? state === 'true' : 'is not a checkbox'
  }

  function sectionsOf(table: DomNode): TableSection[] {
    // What has `display: none` takes no place in the grid, so a `rowspan` does not count it.
    const partsOf = (parent: DomNode, selector: string): DomNode[] =>
      [...parent.children].filter((one) => one.matches(selector) && styleOf(one).display !== 'none')
    // A script can put rows directly in the table.
    return [...partsOf(table, 'thead, tbody'), table].map((section) => ({
      isHead: section.localName === 'thead',
      rows: partsOf(section, 'tr').map((row) => ({
        isShown: isVisible(row),
        cells: partsOf(row, 'td, th').map((cell) => ({
          text: textOf(cell, true),
          isHeader: cell.localName === 'th',
          colSpan: cell.colSpan,
          rowSpan: cell.rowSpan,
        })),
      })),
    }))
  }

  function stateOf(element: DomNode): ElementState {
    const isField = element.matches(FIELDS)
    const control = (element.localName === 'label' && element.control) || element
    return {
      tag: element.localName,
      text: isField && textOfField(element) === undefined ? undefined : textOf(element, isField),
      value: typeof element.value === 'string' ? element.value : undefined,
      attributes: Object.fromEntries(
        Array.from(element.attributes, (one) => [one.name, one.value]),
      ),
      visible: isVisible(element),
      enabled: isEnabled(control),
      checked: isChecked(control),
      sections: element.localName === 'table' ? sectionsOf(element) : undefined,
    }
  }

  const elements = args.flat().filter(Boolean) as DomNode[]
  return JSON.stringify(elements.map((element) => (element.isConnected ? stateOf(element) : null)))
}
