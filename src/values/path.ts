/** Extends a path as JavaScript would write it: `items[0].name`, `headers["x-id"]`. */
export function joinPath(path: string, key: PropertyKey): string {
  if (typeof key !== 'string') return `${path}[${String(key)}]`
  if (!/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key)) return `${path}[${JSON.stringify(key)}]`
  return path === '' ? key : `${path}.${key}`
}

/** Joins two paths. It puts a dot between them, unless `inner` starts with `[` or a comma. */
export function joinPaths(outer: string, inner: string): string {
  return outer && inner && !/^[[,]/.test(inner) ? `${outer}.${inner}` : outer + inner
}
