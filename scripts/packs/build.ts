import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { CORE_PREFIX, PACK_FOLDER, PACK_LIST, type PackList } from '../../src/lib/files/pack-list.ts';
import { BUILD_CACHE } from '../build-cache.ts';
import { BUILDERS } from './index.ts';
import type { PackBuilder } from './pack.ts';

const CACHE = join(BUILD_CACHE, 'packs');

const digestOf = (...contents: readonly Uint8Array[]): string =>
  contents
    .reduce((hash, content) => hash.update(content), createHash('sha256'))
    .digest('hex')
    .slice(0, 12);

/** Its packs are built again only when its sources or the installed packages have changed. */
async function folderOf(builder: PackBuilder): Promise<string> {
  const folder = join(
    CACHE,
    `${builder.name}-${digestOf(...['package-lock.json', ...builder.sources].map((path) => readFileSync(path)))}`,
  );
  if (existsSync(folder)) return folder;
  const draft = `${folder}.${process.pid}`;
  mkdirSync(draft, { recursive: true });
  const list = Object.entries(await builder.build()).map(([name, content]) => {
    const bytes = gzipSync(JSON.stringify(content));
    const file = `${builder.isCore?.(name) ? CORE_PREFIX : ''}${name}-${digestOf(bytes)}.pack`;
    writeFileSync(join(draft, file), bytes);
    return [name, { file, bytes: bytes.length, credit: builder.credit }];
  });
  writeFileSync(join(draft, 'list.json'), JSON.stringify(Object.fromEntries(list)));
  // Another process may have been quicker.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}

/** The content of every file, by its path in the app. */
export async function buildPacks(): Promise<Map<string, () => Uint8Array>> {
  const files = new Map<string, () => Uint8Array>();
  let all: PackList = {};
  for (const builder of BUILDERS) {
    const folder = await folderOf(builder);
    const list = JSON.parse(readFileSync(join(folder, 'list.json'), 'utf8')) as PackList;
    for (const { file } of Object.values(list)) files.set(PACK_FOLDER + file, () => readFileSync(join(folder, file)));
    all = { ...all, ...list };
  }
  return files.set(PACK_LIST, () => Buffer.from(JSON.stringify(all)));
}

export const dataPacks: Plugin = {
  name: 'data-packs',
  async generateBundle() {
    for (const [fileName, read] of await buildPacks()) this.emitFile({ type: 'asset', fileName, source: read() });
  },
  async configureServer({ middlewares }) {
    const files = await buildPacks();
    middlewares.use(({ url = '' }, response, next) =>
      files.has(url.slice(1)) ? response.end(files.get(url.slice(1))!()) : next(),
    );
  },
};
