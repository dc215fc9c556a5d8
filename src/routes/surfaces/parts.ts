import type { Component } from 'svelte';
import { text, type Text } from '../../lib/base/text';
import type { OpenSurface } from '../../lib/surfaces/open-surface';
import type { Home } from '../../lib/ui/dock-layout';
import Inspector from './editor/Inspector.svelte';
import { ARRANGE_MENU, EDIT_MENU, MODULE_MENU, PAGE_MENU, VIEW_MENU } from './editor/menus';
import PalettePanel from './editor/PalettePanel.svelte';
import TreePanel from './editor/TreePanel.svelte';
import CodePanel from './language/CodePanel.svelte';
import ElsewhereStrip from './tablets/ElsewhereStrip.svelte';
import MappingPanel from './wiring/MappingPanel.svelte';
import MessageLog from './wiring/MessageLog.svelte';
import WiringBanners from './wiring/WiringBanners.svelte';

export type SurfacePart = Component<{ open: OpenSurface }>;

export interface Panel extends Home {
  readonly title: Text;
  readonly content: SurfacePart;
}

export const own = (...names: string[]): string[] => names.map((name) => `/surfaces/${name}`);

/** Round the editor. */
export const PANELS: readonly Panel[] = [
  { id: 'palette', title: text('Palette', 'Palette'), side: 'left', size: 236, content: PalettePanel },
  { id: 'tree', title: text('Project', 'Projekt'), side: 'left', content: TreePanel },
  { id: 'inspector', title: text('Inspector', 'Inspektor'), side: 'right', size: 320, content: Inspector },
  { id: 'code', title: text('Script', 'Skript'), side: 'bottom', size: 240, content: CodePanel },
  { id: 'mapping', title: text('Mapping', 'Zuordnung'), side: 'right', size: 320, content: MappingPanel },
];

/** Above the editor and the player, such as a banner. Each shows itself when it has something to show. */
export const STRIPS: readonly SurfacePart[] = [ElsewhereStrip, WiringBanners, MessageLog];

/** By the name in `workspace.dialog`. */
export const DIALOGS: Readonly<
  Record<string, () => Promise<{ default: Component<{ open: OpenSurface; onclose: () => void }> }>>
> = {
  'add-object': () => import('./editor/AddObjectDialog.svelte'),
  targets: () => import('./wiring/TargetsDialog.svelte'),
  'osc-targets': () => import('./wiring/TargetsDialog.svelte'),
  'map-table': () => import('./wiring/MapTableDialog.svelte'),
  permissions: () => import('./wiring/ConsentDialog.svelte'),
  tablets: () => import('./tablets/TabletsDialog.svelte'),
};

/** Each has groups of addresses. */
export const MENUS: readonly (readonly [Text, readonly (readonly string[])[]])[] = [
  [
    text('File', 'Datei'),
    [
      [...own('new'), '/app/open', ...own('projects')],
      ['/app/save', '/app/save-as', '/app/export', '/app/versions', ...own('save-values')],
      MODULE_MENU,
      own('close'),
    ],
  ],

  [text('Edit', 'Bearbeiten'), [['/app/undo', '/app/redo'], ...EDIT_MENU]],

  [text('Arrange', 'Anordnen'), ARRANGE_MENU],

  [text('View', 'Ansicht'), VIEW_MENU],

  [
    text('Surface', 'Oberfläche'),
    [own('edit', 'play'), ...PAGE_MENU, own('add-object', 'add-tab', 'add-variable', 'add-function', 'add-script')],
  ],

  [
    text('Player', 'Spielansicht'),
    [
      own('previous-page', 'next-page', 'show-pages'),
      own('show-snapshots', 'store-snapshot', 'import-snapshots', 'export-snapshots'),
      own('show-settings', 'full-screen', 'performance-lock'),
    ],
  ],

  [
    text('Mapping', 'Zuordnung'),
    [own('targets', 'map-table', 'log'), own('quick-map', 'learn-mapping', 'add-custom-midi'), own('permissions')],
  ],
  [text('Live', 'Live'), [own('tablets', 'resync', 'synchronise', 'stop-sharing'), own('play-here')]],
];
