/** Commands that the engine must know, because they still get through while it is paused or in panic. */
export const PANIC_ADDRESS = '/app/panic';
export const PAUSE_ADDRESS = '/mappings/pause';
export const RELEASE_ADDRESS = '/app/release-all';

export function resumesProcessing(address: string): boolean {
  return address === PANIC_ADDRESS || address === PAUSE_ADDRESS;
}

/** Commands that reach files. No message runs them directly, and a mapping to one needs approval. */
export const FILE_ADDRESSES: ReadonlySet<string> = new Set([
  '/app/open',
  '/app/save',
  '/app/save-as',
  '/app/export',
  '/app/export-settings',
  '/app/import-settings',
  '/study/dictionary-add',
  '/study/dictionary-write',
  '/surfaces/import-snapshots',
  '/surfaces/export-snapshots',
  '/notebook/close',
  '/notebook/new',
  '/notebook/export-xoj',
  '/notebook/export-timed-xoj',
  '/notebook/supply-file',
  '/notebook/grant-folder',
  '/surfaces/import-module',
  '/surfaces/export-module',
  '/surfaces/cut',
  '/surfaces/copy',
  '/boards/insert',
  '/boards/export-svg',
  '/boards/export-png',
  '/boards/export-pdf',
  '/boards/export-frames',
  '/boards/cut',
  '/boards/copy',
  '/boards/paste',
  '/boards/copy-svg',
  '/boards/copy-png',
  '/boards/copy-link',
  '/notebook/export',
  '/notebook/export-pdf',
  '/notebook/export-svg',
  '/notebook/export-png',
  '/notebook/print',
  '/notebook/annotate-pdf',
  '/notebook/choose-pdf',
  '/notebook/append-pdf-pages',
  '/notebook/pdf-copy',
  '/notebook/cut',
  '/notebook/copy',
  '/notebook/paste',
  '/notebook/copy-svg',
  '/notebook/copy-png',
  '/notebook/insert-image',
  '/notebook/open-link',
  '/notebook/record',
  '/notebook/save-template',
  '/notebook/load-template',
  '/devices/export-profile',
  '/mappings/import-presets',
  '/mappings/export-preset',
  '/mappings/import-combos',
  '/mappings/export-combos',
  '/mappings/save-recording',
  '/mappings/open-recording',
  '/mappings/load-sysex',
  '/study/import-anki',
  '/study/import-characters',
  '/study/export-characters',
  '/study/import-list',
  '/study/export-list',
  '/study/cut-notes',
  '/study/copy-notes',
  '/study/paste-notes',
  '/study/print-list',
  '/study/print-cards',
]);

/** The controls of running surfaces, as sources and targets of mappings: `/surface/<path>/<variable>`. */
export const SURFACE_PREFIX = '/surface/';

/** All that begins with this is a command for a board: `/canvas/<pad>/<command>`. */
export const CANVAS_PREFIX = '/canvas/';
