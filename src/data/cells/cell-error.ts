/** Why a cell cannot be read. It fails one check, and the other cells are still compared. */
export class CellError extends Error {}
