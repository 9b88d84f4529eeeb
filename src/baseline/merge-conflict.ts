// Reads the markers that git leaves in a file that it could not merge.

/** A marker has seven characters, unless the attribute `conflict-marker-size` asks for more. */
const MARKER = /^([<|=>])\1{6,}(?=\s|$)/

export function hasConflict(text: string): boolean {
  return text.includes('<<<<<<<') && /^<{7}/m.test(text)
}

/**
 * Returns two texts: the file with our side of each conflict, and the file with their side. The
 * styles diff3 and zdiff3 also show the common ancestor, which belongs to neither.
 */
export function sidesOfConflict(text: string): [ours: string, theirs: string] {
  const ours: string[] = []
  const theirs: string[] = []
  // This is the last marker. After `>>>>>>>`, and before the first conflict, both sides are equal.
  let section = '>'
  for (const line of text.split('\n')) {
    const marker = MARKER.exec(line)?.[0]
    // The ancestor may have conflicts of its own. Git gives those longer markers.
    const isOuterMarker = marker && (section[0] === '>' || marker.length === section.length)
    if (isOuterMarker) section = marker
    // An empty line takes the place of each line that is left out, so errors give the right line.
    ours.push(!marker && /^[<>]/.test(section) ? line : '')
    theirs.push(!marker && /^[=>]/.test(section) ? line : '')
  }
  if (section[0] !== '>') throw new Error('it has a merge conflict with no closing marker')
  return [ours.join('\n'), theirs.join('\n')]
}
