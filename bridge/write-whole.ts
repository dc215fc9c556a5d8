import { renameSync, rmSync, writeFileSync } from 'node:fs';

/** Writes beside the target and renames, so that a failure never leaves half a file. */
export function writeWhole(path: string, content: Uint8Array | string, mode?: number): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, content, { mode, flush: true });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
