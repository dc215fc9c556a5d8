/** A file that is read in pieces, so that it may be larger than memory. */
export interface Source {
  readonly name: string;
  readonly size: number;
  /** A copy, which is shorter where the file ends. */
  read(start: number, end: number): Promise<Uint8Array>;
  /** A file that this one names, by a path from its folder. It may reject with the reason why that is not allowed. */
  beside?(path: string): Promise<Source | undefined>;
}

export const sourceOfFile = (file: File): Source => ({
  name: file.name,
  size: file.size,
  read: async (start, end) => new Uint8Array(await file.slice(start, end).arrayBuffer()),
});

export const sourceOfBytes = (name: string, bytes: Uint8Array): Source => ({
  name,
  size: bytes.length,
  read: async (start, end) => new Uint8Array(bytes.subarray(start, end)),
});

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** Paths come from every system, so both kinds of slash count. */
export const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
