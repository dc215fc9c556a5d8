import { readFile, realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { Problem, verbatim } from '../src/lib/base/text';
import { checkSize } from '../src/lib/files/limits';
import { type Source, sourceOfBytes } from '../src/lib/files/source';

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/**
 * Finds the files that `file` names. Unless it `followsPaths`, only in its own folder and below, links included: a file
 * from someone else must not get the user's other documents copied into what is converted from it.
 */
export const filesBeside =
  (file: string, followsPaths: boolean) =>
  async (named: string): Promise<Source | undefined> => {
    const folder = resolve(dirname(file));
    const path = resolve(folder, named.replaceAll('\\', '/'));
    // Even looking at a network path would reach out to its host.
    if (!followsPaths && /^[\\/]{2}/.test(named) && !isWithin(folder, path)) return undefined;
    const real = await realpath(path).catch(() => undefined);
    const stats = real ? await stat(real) : undefined;
    if (!real || !stats?.isFile()) return undefined;
    if (!followsPaths && !isWithin(await realpath(folder), real))
      throw new Problem(verbatim('It lies outside the folder of the notebook. --follow-paths allows reading it.'));
    checkSize(stats.size);
    return sourceOfBytes(path, await readFile(real));
  };
