import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What is kept here is named after all that it was made from, so checkouts may share the folder. */
export const BUILD_CACHE = process.env.TACTUS_BUILD_CACHE || 'node_modules/.cache';

type Remember = <Result>(inputs: readonly unknown[], make: () => Promise<Result>) => Promise<Result>;

/** Keeps results as JSON between builds, until their inputs, the `sources` or the installed packages change. */
export function buildCache(name: string, sources: readonly string[]): Remember {
  const folder = join(BUILD_CACHE, name);
  const tools = ['package-lock.json', ...sources].reduce(
    (hash, path) => hash.update(readFileSync(path)),
    createHash('sha256'),
  );
  return async (inputs, make) => {
    const file = join(folder, tools.copy().update(JSON.stringify(inputs)).digest('hex'));
    if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')).result;
    const result = await make();
    // Another build may be reading.
    const draft = `${file}.${process.pid}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, JSON.stringify({ result }));
    renameSync(draft, file);
    return result;
  };
}
