import { unzipSync } from 'fflate';
import { version } from '../../../package.json';
import { nextTask } from '../base/slices';
import { excerpt, Problem, text, within } from '../base/text';
import { decodeText } from '../files/decode-text';
import { parseJson } from '../files/json';
import { checkSize } from '../files/limits';
import { isZip, listZip } from '../files/zip';
import { describeFailure } from '../scripting/failure';
import { startMachine } from '../scripting/load';
import { type Config, CONFIG_FILE, readConfig } from './config';
import { compareVersions } from './versions';

/** Of the zip file, and of all the files that the configuration names. */
export const MAX_PLUGIN_BYTES = 1 << 20;

export interface Package {
  readonly config: Config;
  /** Those that the configuration names, by path. */
  readonly files: Readonly<Record<string, string>>;
}

/** A zip file or a folder, whose files are read only if they are needed. */
export type Folder = ReadonlyMap<string, { readonly size: number; read(): Promise<Uint8Array> | Uint8Array }>;

const words = {
  notZip: text('A plug-in is a zip file or a folder.', 'Ein Plug-in ist eine Zip-Datei oder ein Ordner.'),
  missing: (path: string) => text(`The plug-in has no file ${path}.`, `Dem Plug-in fehlt die Datei ${path}.`),
  notSvg: (path: string) => text(`The icon ${path} is not SVG.`, `Das Symbol ${path} ist kein SVG.`),
  tooNew: (wanted: string) =>
    text(
      `The plug-in needs Tactus ${wanted}, and this is ${version}.`,
      `Das Plug-in braucht Tactus ${wanted}, dies ist ${version}.`,
    ),
};

export async function folderOfZip(file: Blob): Promise<Folder> {
  checkSize(file.size, MAX_PLUGIN_BYTES);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!isZip(bytes)) throw new Problem(words.notZip);
  listZip(bytes);
  const sizes = new Map<string, number>();
  unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
  const read = (path: string): Uint8Array =>
    within(path, () => unzipSync(bytes, { filter: ({ name }) => name === path })[path]!);
  return new Map([...sizes].map(([path, size]) => [path.replaceAll('\\', '/'), { size, read: () => read(path) }]));
}

export const folderOf = (files: Iterable<readonly [path: string, content: Blob]>): Folder =>
  new Map(
    [...files].map(([path, blob]) => [
      path,
      { size: blob.size, read: async () => new Uint8Array(await blob.arrayBuffer()) },
    ]),
  );

async function checkSyntax({ config, files }: Package): Promise<void> {
  if (config.scripts.length === 0) return;
  const sandbox = (await startMachine())();
  for (const source of config.scripts) {
    await nextTask();
    const failure = sandbox.check({ code: files[source]! });
    if (failure) throw new Problem(describeFailure({ ...failure, source }));
  }
  sandbox.dispose();
}

/** Checks all that a plug-in offers, and runs none of it. The configuration may lie in a folder of the zip file. */
export async function readPackage(folder: Folder): Promise<Package> {
  const [top = CONFIG_FILE] = [...folder.keys()]
    .filter((path) => `/${path}`.endsWith(`/${CONFIG_FILE}`))
    .sort((a, b) => a.length - b.length);
  let bytes = 0;
  const read = async (path: string): Promise<string> => {
    const file = folder.get(top.slice(0, -CONFIG_FILE.length) + path);
    if (!file) throw new Problem(words.missing(excerpt(path)));
    checkSize((bytes += file.size), MAX_PLUGIN_BYTES);
    return decodeText(await file.read());
  };

  const json = await read(CONFIG_FILE);
  const config = within(CONFIG_FILE, () => readConfig(parseJson(json)));
  if (compareVersions(config.requires, version) > 0) throw new Problem(words.tooNew(config.requires));
  const icons = Object.values(config.icons);
  const contents: [string, string][] = [];
  for (const path of new Set([...config.scripts, ...config.resources, ...icons]))
    contents.push([path, await read(path)]);
  const files = Object.fromEntries(contents);
  const misfit = icons.find((path) => !/<svg[\s>]/.test(files[path]!));
  if (misfit) throw new Problem(words.notSvg(misfit));
  await checkSyntax({ config, files });
  return { config, files };
}
