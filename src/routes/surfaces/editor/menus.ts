type Groups = readonly (readonly string[])[];

const groups = (...lists: string[][]): Groups => lists.map((names) => names.map((name) => `/surfaces/${name}`));

export const MODULE_MENU = groups(['import-module', 'export-module', 'keep-module'])[0]!;
export const EDIT_MENU = groups(
  ['cut', 'copy', 'paste', 'duplicate', 'rename', 'delete'],
  ['alias', 'select-original'],
  ['select-all', 'deselect', 'select-next', 'select-previous', 'select-several'],
);
export const ARRANGE_MENU = groups(
  ['group', 'ungroup'],
  ['to-front', 'forward', 'backward', 'to-back'],
  ['align-left', 'align-centre', 'align-right', 'align-top', 'align-middle', 'align-bottom'],
  ['same-width', 'same-height', 'distribute-horizontal', 'distribute-vertical'],
);
export const VIEW_MENU = [
  ...groups(['try'], ['zoom-in', 'zoom-out', 'zoom-page', 'zoom-selection'], ['grid', 'hints']),
  ['/app/panels/tile', '/app/panels/reset'],
];
export const PAGE_MENU = groups(['add-page', 'duplicate-page', 'move-page-left', 'move-page-right', 'delete-page']);
export const PAGE_CONTEXT_MENU = [...groups(['rename']), ...PAGE_MENU];
/** For a right click or a long press on the page or in the tree. */
export const CONTEXT_MENU = [
  ...groups(
    ['cut', 'copy', 'paste', 'duplicate', 'alias', 'rename', 'delete'],
    ['group', 'ungroup', 'to-front', 'to-back'],
    ['add-object', 'add-tab', 'add-variable', 'add-script'],
  ),
  MODULE_MENU,
];
