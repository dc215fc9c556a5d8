import { CONFIG_FILE, readConfig } from './config';
import type { Package } from './package';

const FILES = import.meta.glob<string>('../../../examples/plug-ins/included/*/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const PARTS = Object.entries(FILES).map(
  ([path, content]) => [...path.split('/').slice(-2), content] as [string, string, string],
);

/** By name. Each folder is named by its plug-in's id. */
export const includedFiles = (id: string): Record<string, string> =>
  Object.fromEntries(PARTS.filter(([folder]) => folder === id).map(([, name, content]) => [name, content]));

/** The plug-ins that come with the app. */
export const INCLUDED: readonly Package[] = PARTS.filter(([, name]) => name === CONFIG_FILE).map(([id, , json]) => ({
  config: readConfig(JSON.parse(json)),
  files: includedFiles(id),
}));
