import { text, type Text } from '../../lib/base/text';

export const own = (...names: string[]): string[] => names.map((name) => `/notebook/${name}`);

/** Each has groups of addresses. */
export const MENUS: readonly (readonly [Text, readonly (readonly string[])[]])[] = [
  [
    text('File', 'Datei'),
    [
      ['/notebooks/new', '/app/open'],
      ['/app/save', '/app/save-as', '/app/versions'],
    ],
  ],

  [text('Edit', 'Bearbeiten'), [['/app/undo', '/app/redo'], own('snap-grid', 'snap-rotation')]],

  [text('View', 'Ansicht'), []],

  [text('Go', 'Gehe zu'), []],

  [text('Page', 'Seite'), []],

  [text('Tools', 'Werkzeuge'), [own('tool-pen', 'tool-highlighter'), own('tool-hand')]],
];
