// The function in this file runs in the browser, so that every driver gives the same answers.
// A driver sends it there as text. It must therefore use nothing from outside its own body.

/** What one element showed when it was read. A string in place of a boolean says why it has none. */
export interface ElementState {
  readonly tag: string
  /** A checkbox, a password field and the like have no text. */
  readonly text?: string
  /** A `select` with `multiple` has a list of values. */
  readonly value?: string | readonly string[]
  readonly attributes: Readonly<Record<string, string>>
  readonly visible: boolean
  readonly enabled: boolean | string
  readonly checked: boolean | string
  /** The `thead` and each `tbody` of an HTML table. */
  readonly sections?: readonly TableSection[]
  /** For each column that a `col` or a `colgroup` describes, this says whether it is collapsed. */
  readonly collapsedColumns?: readonly boolean[]
}

export interface TableSection {
  readonly isHead: boolean
  readonly rows: readonly { readonly isShown: boolean; readonly cells: readonly TableCell[] }[]
}

export interface TableCell {
  readonly text: string
  /** Says in words what a cell without text shows, such as `checked`. */
  readonly symbols: string
  readonly isHeader: boolean
  readonly colSpan: number
  readonly rowSpan: number
}

type Style = Record<
  | 'clip'
  | 'clipPath'
  | 'contentVisibility'
  | 'direction'
  | 'display'
  | 'overflow'
  | 'position'
  | 'textTransform'
  | 'transform'
  | 'visibility',
  string
>

type Box = Record<'left' | 'top' | 'right' | 'bottom' | 'width' | 'height', number>

interface DomDocument {
  readonly documentElement: DomNode
  readonly defaultView: Record<'innerWidth' | 'innerHeight' | 'scrollX' | 'scrollY', number> & {
    readonly frameElement: DomNode | null
    getComputedStyle(node: DomNode): Style
  }
  createRange(): { selectNodeContents(node: DomNode): void; getBoundingClientRect(): Box }
}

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
  readonly assignedSlot: DomNode | null
  readonly ownerDocument: DomDocument
  readonly type?: string
  readonly value?: unknown
  readonly label?: string
  readonly checked?: unknown
  readonly disabled?: unknown
  readonly indeterminate?: boolean
  readonly control?: DomNode | null
  readonly selectedOptions: Iterable<DomNode>
  readonly labels?: Iterable<DomNode> | null
  readonly span: number
  readonly colSpan: number
  readonly rowSpan: number
  assignedNodes?(options: object): DomNode[]
  checkVisibility(options: object): boolean
  closest(selector: string): DomNode | null
  getAttribute(name: string): string | null
  getAttributeNames(): string[]
  getBoundingClientRect(): Box
  getRootNode(): { readonly host?: DomNode }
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
  const NOT_A_CHECKBOX = 'is not a checkbox'
  const FIELDS = 'input, textarea, select'
  const CONTROLS = `${FIELDS}, button, option, optgroup, fieldset, summary, a, [role], [tabindex], [contenteditable], [aria-disabled]`

  const PROPERTIES: readonly (keyof Style)[] = [
    'clip',
    'clipPath',
    'contentVisibility',
    'direction',
    'display',
    'overflow',
    'position',
    'textTransform',
    'transform',
    'visibility',
  ]
  const styles = new Map<DomNode, Style>()
  const proxiesByForm = new Map<DomNode, DomNode>()
  const formsByProxy = new Map<DomNode, DomNode>()

  /**
   * A field hides the member of its form that has the same name, such as `matches` or `children`.
   * So we read a form through a proxy that skips its fields. Other nodes are returned as they are.
   */
  function guardForm(node: DomNode): DomNode {
    const prototype = Object.getPrototypeOf(node) as object
    if (prototype.constructor.name !== 'HTMLFormElement') return node
    const proxy =
      proxiesByForm.get(node) ??
      new Proxy({} as DomNode, {
        get(_, name): unknown {
          const member: unknown = Reflect.get(prototype, name, node)
          return typeof member === 'function' ? member.bind(node) : member
        },
      })
    proxiesByForm.set(node, proxy)
    formsByProxy.set(proxy, node)
    return proxy
  }

  /** Returns a copy, because the browser computes each property again whenever it is read. */
  function styleOf(element: DomNode): Style {
    const known = styles.get(element)
    if (known) return known
    const node = formsByProxy.get(element) ?? element
    const computed = element.ownerDocument.defaultView.getComputedStyle(node)
    const style = Object.fromEntries(PROPERTIES.map((name) => [name, computed[name]])) as Style
    styles.set(element, style)
    return style
  }

  /** Returns the children that the browser draws. They differ for a shadow root and a slot. */
  function childrenOf(element: DomNode): DomNode[] {
    if (element.matches('details:not([open])')) {
      return [...element.children].filter(({ localName }) => localName === 'summary')
    }
    const assigned = element.assignedNodes?.({ flatten: true }) ?? []
    const children = assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes
    return Array.from(children, guardForm)
  }

  /** Returns the element and all that it is drawn in, across slots and shadow roots. */
  function withAncestors(element: DomNode): DomNode[] {
    const parent = element.assignedSlot ?? element.parentElement ?? element.getRootNode().host
    return parent ? [element, ...withAncestors(guardForm(parent))] : [element]
  }

  function isDrawn(element: DomNode): boolean {
    const { frameElement } = element.ownerDocument.defaultView
    if (frameElement && !isVisible(frameElement)) return false
    // The options of a closed drop-down list count as shown if the list is.
    const start = element.closest('select') ?? element
    const withBox = withAncestors(start).find((one) => styleOf(one).display !== 'contents')
    // A closed `details` has a box, but draws only its summary.
    const isFolded = withBox !== start && withBox?.matches('details:not([open])')
    if (isFolded && !start.closest('summary')) return false
    return withBox?.checkVisibility({ opacityProperty: true }) ?? false
  }

  /** Returns true if the element cuts off what does not fit in it, or lets the user scroll there. */
  function holdsOverflow(element: DomNode): boolean {
    const { display, overflow } = styleOf(element)
    const root = element.ownerDocument.documentElement
    // The `overflow` of the root applies to the window. If it has none, that of the body does.
    if (element === root) return false
    if (element.localName === 'body' && styleOf(root).overflow === 'visible') return false
    return overflow !== 'visible' && !/^(inline|contents|table-row.*)$/.test(display)
  }

  /** These are the usual styles of text that is only for screen readers. */
  function isClippedAway({ clip, clipPath, position }: Style): boolean {
    const isClipped = /^rect\(([01]px,? ?){4}\)$/.test(clip) && /absolute|fixed/.test(position)
    return isClipped || /^inset\((50|100)%\)$/.test(clipPath)
  }

  /** Returns true if no scrolling brings the box into the window. */
  function isOffPage(box: Box, { ownerDocument }: DomNode, isFixed: boolean): boolean {
    const { innerWidth, innerHeight, scrollX, scrollY } = ownerDocument.defaultView
    if (isFixed) {
      return box.right <= 0 || box.bottom <= 0 || box.left >= innerWidth || box.top >= innerHeight
    }
    // A page that is written from right to left scrolls to the left.
    const isLeftToRight = Array.from(ownerDocument.documentElement.children).every(
      (part) => styleOf(part).direction !== 'rtl',
    )
    return box.bottom + scrollY <= 0 || (isLeftToRight && box.right + scrollX <= 0)
  }

  /** Returns true if a user can see the box of this element, or of some text directly in it. */
  function isInSight(ownBox: Box, element: DomNode): boolean {
    let box = ownBox
    let position = 'static'
    for (const one of withAncestors(element)) {
      const style = styleOf(one)
      if (style.display === 'contents') continue
      if (isClippedAway(style)) return false
      // A cell in a collapsed column has no width, and the browser draws nothing of it.
      if (style.display === 'table-cell' && one.getBoundingClientRect().width === 0) return false
      // An absolute or fixed box is cut off only by an ancestor that it is positioned in.
      const isOutside =
        position === 'fixed' || (position === 'absolute' && style.position === 'static')
      if (isOutside && style.transform === 'none') continue
      position = style.position
      if (holdsOverflow(one)) {
        box = one.getBoundingClientRect()
        const [across, down = across] = style.overflow.split(' ')
        if (box.width === 0 && across !== 'visible') return false
        if (box.height === 0 && down !== 'visible') return false
      }
      // An open dialog or popover may be drawn on top of the page, wherever its tag is.
      if (one.matches('dialog, [popover]')) break
    }
    return !isOffPage(box, element, position === 'fixed')
  }

  function isTextShown(node: DomNode, parent: DomNode): boolean {
    const { visibility, contentVisibility } = styleOf(parent)
    if (node.nodeType !== TEXT_NODE || visibility !== 'visible') return false
    const range = parent.ownerDocument.createRange()
    range.selectNodeContents(node)
    const box = range.getBoundingClientRect()
    return contentVisibility !== 'hidden' && box.height > 0 && isInSight(box, parent)
  }

  const visibilities = new Map<DomNode, boolean>()

  function isVisible(element: DomNode): boolean {
    const visible = visibilities.get(element) ?? (isDrawn(element) && showsSomething(element))
    visibilities.set(element, visible)
    return visible
  }

  function showsSomething(element: DomNode): boolean {
    const { display, visibility } = styleOf(element)
    const group = element.closest('optgroup')
    if (display === 'none' || (group && styleOf(group).display === 'none')) return false
    const drawn = element.closest('select') ?? element
    const box = drawn.getBoundingClientRect()
    // A straight line in SVG has no size in one direction.
    const size = element.matches('line, polyline, path')
      ? box.width + box.height
      : box.width * box.height
    if (visibility === 'visible' && size > 0 && isInSight(box, drawn)) return true
    // An element that shows no box of its own may still show what is in it.
    return childrenOf(element).some((child) =>
      child.nodeType === ELEMENT_NODE
        ? isVisible(child)
        : /\S/.test(child.textContent) && isTextShown(child, element),
    )
  }

  function textOfField(field: DomNode): string | undefined {
    if (field.localName === 'select') {
      return Array.from(field.selectedOptions, ({ label }) => label).join('\n')
    }
    const hasNoText = /^(checkbox|radio|password|hidden|file|range|color|image)$/.test(
      field.type ?? '',
    )
    return hasNoText ? undefined : String(field.value)
  }

  /**
   * `innerText` misses shadow roots and what was typed. It has every option of a `select`, and text
   * that is transparent or folded away. It misses what `content-visibility: auto` has not drawn yet.
   * This returns true if the element has none of those.
   */
  function isPlain(element: DomNode): boolean {
    const hasUnseenText = (one: DomNode): boolean =>
      one.checkVisibility({}) && !isVisible(one) && /\S/.test(one.textContent)
    const parts = [element, ...Array.from(element.querySelectorAll('*'), guardForm)]
    const isDrawnLate = (one: DomNode): boolean => styleOf(one).contentVisibility === 'auto'
    return (
      ![...withAncestors(element), ...parts].some(isDrawnLate) &&
      parts.every(
        (one) => !one.shadowRoot && !one.matches(`${FIELDS}, slot`) && !hasUnseenText(one),
      )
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
        const isShown = /\S/.test(child.textContent)
          ? isTextShown(child, element)
          : child.nodeType === TEXT_NODE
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
    const disablesItsContent = (one: DomNode): boolean =>
      one.matches('[aria-disabled="true"], [inert], button:disabled')
    if (withAncestors(control).some(disablesItsContent)) return false
    // A custom element may have only the attribute. Frameworks write `disabled="false"` too.
    const isCustom = control.localName.includes('-') && control.disabled === undefined
    if (isCustom && control.matches('[disabled]:not([disabled="false"])')) return false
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
    return state === 'true' || state === 'false' ? state === 'true' : NOT_A_CHECKBOX
  }

  /** Returns a word for each checkbox, radio button and switch, and the `alt` of each image. */
  function symbolsIn(element: DomNode): string[] {
    if (element.localName === 'img') {
      return isVisible(element) ? [element.getAttribute('alt') ?? ''] : []
    }
    const checked = isChecked(element)
    if (checked === NOT_A_CHECKBOX) {
      return childrenOf(element)
        .filter(({ nodeType }) => nodeType === ELEMENT_NODE)
        .flatMap(symbolsIn)
    }
    // A styled checkbox is often transparent, or leaves it to its label to draw the box.
    const isLaidOut = element.checkVisibility({ visibilityProperty: true })
    if (!isLaidOut && !Array.from(element.labels ?? []).some(isVisible)) return []
    if (typeof checked === 'string') return ['partly checked']
    return [checked ? 'checked' : 'unchecked']
  }

  function cellOf(cell: DomNode): TableCell {
    const text = textOf(cell, true)
    return {
      text,
      symbols: text ? '' : symbolsIn(cell).filter(Boolean).join(' '),
      isHeader: cell.localName === 'th',
      colSpan: cell.colSpan,
      rowSpan: cell.rowSpan,
    }
  }

  /** What has `display: none` takes no place in a table's grid, so a `rowspan` does not count it. */
  function partsOf(parent: DomNode, selector: string): DomNode[] {
    return Array.from(parent.children, guardForm).filter(
      (one) => one.matches(selector) && styleOf(one).display !== 'none',
    )
  }

  function collapsedColumnsOf(parent: DomNode): boolean[] {
    return partsOf(parent, 'colgroup, col').flatMap((part) => {
      const inner = collapsedColumnsOf(part)
      const isCollapsed = styleOf(part).visibility === 'collapse'
      return inner.length > 0 ? inner : Array<boolean>(part.span).fill(isCollapsed)
    })
  }

  function sectionsOf(table: DomNode): TableSection[] {
    // A script can put rows directly in the table.
    return [...partsOf(table, 'thead, tbody'), table].map((section) => ({
      isHead: section.localName === 'thead',
      rows: partsOf(section, 'tr').map((row) => ({
        isShown: isVisible(row),
        cells: partsOf(row, 'td, th').map(cellOf),
      })),
    }))
  }

  function valueOf(element: DomNode): ElementState['value'] {
    if (element.matches('select[multiple]')) {
      return Array.from(element.selectedOptions, ({ value }) => String(value))
    }
    return typeof element.value === 'string' ? element.value : undefined
  }

  function stateOf(element: DomNode): ElementState {
    const isField = element.matches(FIELDS)
    const control = (element.localName === 'label' && element.control) || element
    const hasText = isField ? textOfField(element) !== undefined : !element.matches('iframe, frame')
    return {
      tag: element.localName,
      text: hasText ? textOf(element, isField) : undefined,
      value: valueOf(element),
      attributes: Object.fromEntries(
        element.getAttributeNames().map((name) => [name, element.getAttribute(name) ?? '']),
      ),
      visible: isVisible(element),
      enabled: isEnabled(control),
      checked: isChecked(control),
      ...(element.localName === 'table' && {
        sections: sectionsOf(element),
        collapsedColumns: collapsedColumnsOf(element),
      }),
    }
  }

  const elements = (args.flat().filter(Boolean) as DomNode[]).map(guardForm)
  return JSON.stringify(elements.map((element) => (element.isConnected ? stateOf(element) : null)))
}
