import { text, type Text } from '../../lib/base/text';
import { PALETTE } from '../../lib/notebook/palette';

export const own = (...names: string[]): string[] => names.map((name) => `/notebook/${name}`);

/** Each has groups of addresses. */
export const MENUS: readonly (readonly [Text, readonly (readonly string[])[]])[] = [
  [
    text('File', 'Datei'),
    [
      ['/notebooks/new', '/app/open'],
      own('annotate-pdf', 'choose-pdf', 'append-pdf-pages', 'attach-pdf'),
      ['/app/save', '/app/save-as', '/app/versions'],
      own('export', 'export-pdf', 'export-png', 'export-svg', 'print'),
    ],
  ],

  [
    text('Edit', 'Bearbeiten'),
    [
      ['/app/undo', '/app/redo'],
      own('find', 'find-next', 'find-previous', 'find-close'),
      own('pdf-copy', 'pdf-highlight', 'pdf-underline', 'pdf-strike'),
      own('pdf-next-line', 'pdf-previous-line', 'pdf-add-line', 'pdf-deselect'),
      own('snap-grid', 'snap-rotation'),
    ],
  ],

  [text('View', 'Ansicht'), [own('night')]],

  [text('Go', 'Gehe zu'), []],

  [text('Page', 'Seite'), []],

  [
    text('Style', 'Stil'),
    [
      own('size-very-fine', 'size-fine', 'size-medium', 'size-thick', 'size-very-thick', 'size-up', 'size-down'),
      own('line-solid', 'line-dash', 'line-dashdot', 'line-dot'),
      own('fill', 'fill-opacity'),
      own(...PALETTE.map(({ name }) => `color-${name}`), 'color', 'color-next', 'color-previous'),
    ],
  ],

  [
    text('Tools', 'Werkzeuge'),
    [
      own('tool-pen', 'tool-highlighter', 'tool-eraser', 'tool-default'),
      own('eraser-standard', 'eraser-whiteout', 'eraser-strokes'),
      own('pen-only'),
      own('tool-pdf-text', 'tool-pdf-rectangle'),
      own('tool-hand'),
    ],
  ],
];
