import { createReadStream, statSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { explain, Problem, verbatim } from '../src/lib/base/text';
import { CATALOGUE } from '../src/lib/catalogue';
import { PERFORMERS } from '../src/lib/catalogue-performers';
import type { PerformerKind } from '../src/lib/engine/performer';
import type { Loading } from '../src/lib/files/document';
import { importFile, type Opened } from '../src/lib/files/door';
import { checkSize } from '../src/lib/files/limits';
import { sourceOfBytes } from '../src/lib/files/source';
import { mappingsKind } from '../src/lib/mapping/document-kind';
import { filesBeside } from './side-files';

const MAX_WARNINGS = 20;

interface Reading extends Loading {
  /** Whether files that it names may lie outside its folder. */
  readonly followsPaths?: boolean;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
};

export function fail(message: string): never {
  throw new Problem(verbatim(message));
}

export function failOn(path: string, error: unknown): never {
  fail(`${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? explain(error).en}`);
}

/** Text from files must not steer the terminal. */
export function printable(words: string): string {
  return words.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}

export function warn(message: string): void {
  console.error(`tactus: ${printable(message)}`);
}

export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** `-` is standard input. Stops at the size limit, also on a pipe or a device that never ends. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkSize(statSync(path).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      checkSize((size += (chunk as Buffer).length));
      chunks.push(chunk as Buffer);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    return failOn(nameOf(path), error);
  }
}

/** A file on disk is read in pieces, if its format allows. */
export async function readDocument(path: string, loading?: Reading): Promise<Opened> {
  const stats = path === '-' ? undefined : await stat(path).catch((error: unknown) => failOn(path, error));
  if (!stats?.isFile() || stats.size === 0)
    return importFile(CATALOGUE, sourceOfBytes(nameOf(path), await readBytes(path)), loading);
  const { size } = stats;
  const handle = await open(path).catch((error: unknown) => failOn(path, error));
  const read = async (start: number, end: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, size) - start));
    return bytes.subarray(0, (await handle.read(bytes, 0, bytes.length, start)).bytesRead);
  };
  const beside = filesBeside(path, loading?.followsPaths ?? false);
  return importFile(CATALOGUE, { name: path, size, read, beside }, loading).finally(() => handle.close());
}

/** Reads a document for use, with its warnings on standard error. */
export async function loadDocument(path: string, silent = false, loading?: Reading): Promise<Opened> {
  const opened = await readDocument(path, loading);
  const warnings = opened.report.filter((finding) => finding.level === 'warning' && !silent);
  for (const { where, message } of warnings.slice(0, MAX_WARNINGS)) warn(`${nameOf(path)}: ${where}: ${message.en}`);
  if (warnings.length > MAX_WARNINGS)
    warn(`${warnings.length - MAX_WARNINGS} more warnings. "tactus inspect" lists them all.`);
  return opened;
}

/** The same, for a document that is to run. */
/** With its performer, if it is more than mappings. */
export async function loadRunnable(
  path: string,
  silent = false,
): Promise<Opened & { performer: PerformerKind | undefined }> {
  const opened = await loadDocument(path, silent);
  const { kind } = opened.file;
  const performer = await PERFORMERS[kind]?.();
  if (kind !== mappingsKind.kind && !performer)
    throw new Problem(verbatim(`${nameOf(path)}: A document of the kind "${kind}" holds nothing to run.`));
  return { ...opened, performer };
}
