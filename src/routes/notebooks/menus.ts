import { text, type Text } from '../../lib/base/text';
import type { Commands } from '../../lib/commands/commands';
import { SELECTING, SHAPES } from '../../lib/notebook/bars/toolbar';
import { notebookCommands } from '../../lib/notebook/commands';
import { PALETTE } from '../../lib/notebook/palette';
import type { MenuGroups, Submenu } from '../../lib/ui/menu';

export const own = (...names: string[]): string[] => names.map((name) => `/notebook/${name}`);

const sub = (en: string, de: string, ...groups: MenuGroups): Submenu => ({ label: text(en, de), groups });

type Menu = readonly [label: Text, groups: MenuGroups];

const startingWith = (prefix: string): string[] =>
  notebookCommands.map(({ address }) => address).filter((address) => address.startsWith(`/notebook/${prefix}`));

const GUIDE_KEYS = startingWith('guide-');
const isFine = (address: string): boolean => /fine/.test(address);

/** A menu has at most 20 lines, so that it fits a small laptop. What is seldom needed goes into a submenu. */
const MENUS: readonly Menu[] = [
  [
    text('File', 'Datei'),
    [
      ['/notebooks/new', '/notebook/new', '/app/open', '/notebook/recent', '/notebook/annotate-pdf'],
      ['/app/save', '/app/save-as', '/app/versions'],
      [
        ...own('export'),
        sub('Export as', 'Exportieren als', own('export-pdf', 'export-png', 'export-svg'), [
          ...own('export-xoj', 'export-timed-xoj'),
          '/app/export',
        ]),
        ...own('print'),
      ],
      [
        sub(
          'PDF and side files',
          'PDF und Begleitdateien',
          own('choose-pdf', 'append-pdf-pages', 'attach-pdf'),
          own('supply-file', 'grant-folder'),
        ),
      ],
      own('next-notebook', 'previous-notebook', 'close'),
    ],
  ],

  [
    text('Edit', 'Bearbeiten'),
    [
      ['/app/undo', '/app/redo'],
      [
        ...own('cut', 'copy'),
        sub('Copy as', 'Kopieren als', own('copy-svg', 'copy-png')),
        ...own('paste', 'duplicate', 'delete'),
      ],
      [
        ...own('select-all', 'edit-object'),
        sub('Select by keys', 'Mit Tasten auswählen', own('select-next', 'select-previous', 'select-more', 'deselect')),
        sub(
          'Arrange',
          'Anordnen',
          own('bring-to-front', 'bring-forward', 'send-backward', 'send-to-back'),
          own('selection-layer-up', 'selection-layer-down'),
        ),
        sub(
          'Move, scale and turn',
          'Verschieben, skalieren, drehen',
          own('enlarge', 'shrink', 'keep-line-width', 'rotate-left', 'rotate-right'),
          startingWith('nudge-'),
          startingWith('shove-'),
        ),
        sub('Snapping', 'Einrasten', own('snap-grid', 'snap-rotation')),
      ],
      [
        ...own('find'),
        sub('Hits', 'Treffer', own('find-next', 'find-previous', 'find-close')),
        sub(
          'PDF text',
          'PDF-Text',
          own('pdf-copy', 'pdf-highlight', 'pdf-underline', 'pdf-strike'),
          own('pdf-next-line', 'pdf-previous-line', 'pdf-add-line', 'pdf-deselect'),
        ),
      ],
    ],
  ],

  [
    text('View', 'Ansicht'),
    [
      own('zoom-in', 'zoom-out', 'actual-size', 'fit-width', 'fit-page'),
      [
        sub(
          'Layout',
          'Anordnung',
          own('paired-pages', 'columns', 'rows'),
          own('right-to-left', 'bottom-to-top'),
          own('page-layout'),
        ),
        sub(
          'Turn the view',
          'Ansicht drehen',
          own('turn-view-left', 'turn-view-right', 'view-upright', 'fingers-turn'),
        ),
      ],
      own('present', 'full-screen', 'normal-view'),
      [
        sub('Bars', 'Leisten', startingWith('bar-'), startingWith('tools-at-'), startingWith('options-at-')),
        ...own('floating-toolbox', 'customise-toolbar'),
      ],
      ['/app/toggle-theme', ...own('night', 'calibrate')],
    ],
  ],

  [
    text('Go', 'Gehe zu'),
    [
      own('first-page', 'previous-page', 'go-to-page', 'next-page', 'last-page'),
      own('previous-annotated-page', 'next-annotated-page'),
      own('previous-layer', 'next-layer', 'top-layer'),
      [sub('Scroll', 'Scrollen', own('screen-up', 'screen-down'), startingWith('scroll-'))],
    ],
  ],

  [
    text('Page', 'Seite'),
    [
      own('page-before', 'page-after', 'page-at-end', 'duplicate-page', 'delete-page'),
      own('move-page-up', 'move-page-down', 'turn-page-left', 'turn-page-right'),
      [
        ...own('paper'),
        sub('Ruling', 'Lineatur', startingWith('paper-')),
        sub('Pages or endless paper', 'Seiten oder endloses Papier', startingWith('extent-')),
        sub('Template', 'Vorlage', own('template', 'load-template', 'save-template')),
      ],
    ],
  ],

  [
    text('Layer', 'Ebene'),
    [
      own('new-layer', 'duplicate-layer', 'merge-layer-down', 'delete-layer'),
      own('move-layer-up', 'move-layer-down'),
      own('rename-layer', 'rename-background'),
      own('show-layer', 'show-background', 'show-all-layers', 'hide-all-layers'),
    ],
  ],

  [
    text('Tools', 'Werkzeuge'),
    [
      [
        ...own('tool-pen', 'tool-highlighter', 'tool-eraser'),
        sub('Way of erasing', 'Art des Radierens', startingWith('eraser-')),
        ...own('tool-default'),
      ],
      [
        sub('Shapes', 'Formen', SHAPES.addresses, own('recognise'), [
          sub('While drawing a spline', 'Beim Zeichnen eines Splines', startingWith('spline-')),
        ]),
        sub('Setsquare and compass', 'Geodreieck und Zirkel', own('setsquare', 'compass'), [
          sub(
            'Move, turn and scale it',
            'Verschieben, drehen, skalieren',
            GUIDE_KEYS.filter((address) => !isFine(address)),
          ),
          sub('The same in fine steps', 'Dasselbe in feinen Schritten', GUIDE_KEYS.filter(isFine)),
        ]),
      ],
      [
        ...own('tool-text', 'tool-image', 'tool-formula'),
        sub('Insert', 'Einfügen', own('insert-text', 'insert-image', 'edit-formula'), own('test-formulas')),
      ],
      [
        sub('Selection tools', 'Auswahlwerkzeuge', SELECTING.addresses, own('tool-pdf-text', 'tool-pdf-rectangle')),
        ...own('tool-hand', 'pen-only'),
      ],
      [
        sub('Audio', 'Ton', own('record', 'tool-play'), startingWith('audio-')),
        sub('Replay', 'Wiedergabe', own('replay'), startingWith('replay-')),
      ],
    ],
  ],

  [
    text('Style', 'Stil'),
    [
      [
        sub(
          'Colour',
          'Farbe',
          own(...PALETTE.map(({ name }) => `color-${name}`)),
          own('color', 'color-next', 'color-previous'),
        ),
        sub('Width', 'Stärke', startingWith('size-')),
        sub('Line', 'Linie', startingWith('line-')),
        ...own('fill', 'fill-opacity'),
      ],
      own('font', 'font-size', 'text-bold', 'text-italic'),
      own('text-left', 'text-center', 'text-right', 'text-justify'),
      own('text-link', 'open-link'),
    ],
  ],
];

const PLUG_INS = text('Plug-ins', 'Plug-ins');
const HELP: Menu = [
  text('Help', 'Hilfe'),
  [['/notebook/help', '/app/palette'], ['/notebook/settings', '/app/settings'], ['/app/about']],
];

/** With the entries of the plug-ins that are switched on. */
export function menusOf(commands: Pick<Commands, 'all'>): Menu[] {
  const offered = [...commands.all.value.values()].filter(({ menu }) => menu === 'plug-ins');
  const groups = [...new Set(offered.map(({ group }) => group))].map((plugin) =>
    offered.filter(({ group }) => group === plugin).map(({ address }) => address),
  );
  return [...MENUS, [PLUG_INS, [...groups, own('manage-plug-ins')]], HELP];
}
