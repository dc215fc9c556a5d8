import { text, type Text } from '../../lib/base/text';
import type { Commands } from '../../lib/commands/commands';
import { guideCommands, splineCommands } from '../../lib/notebook/commands/shapes';
import { PALETTE } from '../../lib/notebook/palette';
import type { MenuGroups, Submenu } from '../../lib/ui/menu';

export const own = (...names: string[]): string[] => names.map((name) => `/notebook/${name}`);

const sub = (en: string, de: string, ...groups: MenuGroups): Submenu => ({ label: text(en, de), groups });

const addressesOf = (specs: readonly { address: string }[]): string[] => specs.map(({ address }) => address);
const isFine = (address: string): boolean => address.endsWith('-fine');

type Menu = readonly [label: Text, groups: MenuGroups];

/** A menu has at most 24 lines, so that it fits a small laptop. What is seldom needed goes into a submenu. */
const MENUS: readonly Menu[] = [
  [
    text('File', 'Datei'),
    [
      ['/notebooks/new', '/notebook/new', '/app/open', '/notebook/recent'],
      own('annotate-pdf', 'choose-pdf', 'append-pdf-pages', 'attach-pdf'),
      ['/app/save', '/app/save-as', '/app/versions'],
      own('export', 'export-pdf', 'export-png', 'export-svg', 'print'),
      [...own('export-xoj', 'export-timed-xoj'), '/app/export'],
      own('supply-file', 'grant-folder', 'close'),
    ],
  ],

  [
    text('Edit', 'Bearbeiten'),
    [
      ['/app/undo', '/app/redo'],
      own('cut', 'copy', 'paste', 'duplicate', 'delete'),
      own('copy-svg', 'copy-png'),
      own('select-all', 'deselect', 'select-next', 'select-previous', 'select-more'),
      own('find', 'find-next', 'find-previous', 'find-close'),
      own('pdf-copy', 'pdf-highlight', 'pdf-underline', 'pdf-strike'),
      own('pdf-next-line', 'pdf-previous-line', 'pdf-add-line', 'pdf-deselect'),
      own('snap-grid', 'snap-rotation'),
    ],
  ],

  [
    text('Object', 'Objekt'),
    [
      own('insert-text', 'insert-image', 'edit-object'),
      own('bring-to-front', 'bring-forward', 'send-backward', 'send-to-back'),
      own('selection-layer-up', 'selection-layer-down'),
      own('enlarge', 'shrink', 'keep-line-width', 'rotate-left', 'rotate-right'),
      own('nudge-left', 'nudge-right', 'nudge-up', 'nudge-down'),
      own('shove-left', 'shove-right', 'shove-up', 'shove-down'),
    ],
  ],

  [
    text('Text', 'Text'),
    [
      own('font', 'font-size', 'text-bold', 'text-italic'),
      own('text-left', 'text-center', 'text-right', 'text-justify'),
      own('text-link', 'open-link'),
    ],
  ],

  [
    text('View', 'Ansicht'),
    [
      own('zoom-in', 'zoom-out', 'actual-size', 'fit-width', 'fit-page'),
      own('paired-pages', 'columns', 'rows', 'right-to-left', 'bottom-to-top', 'page-layout'),
      own('turn-view-left', 'turn-view-right', 'view-upright', 'fingers-turn'),
      own('present', 'full-screen', 'normal-view'),
      [
        sub(
          'Bars',
          'Leisten',
          own('bar-app', 'bar-menus', 'bar-tools', 'bar-options', 'bar-sidebar', 'bar-status'),
          own('tools-at-top', 'tools-at-bottom', 'tools-at-left', 'tools-at-right'),
          own('options-at-top', 'options-at-bottom', 'options-at-left', 'options-at-right'),
          own('floating-toolbox', 'customise-toolbar'),
        ),
      ],
      own('night', 'calibrate'),
    ],
  ],

  [
    text('Go', 'Gehe zu'),
    [
      own('first-page', 'previous-page', 'go-to-page', 'next-page', 'last-page'),
      own('previous-annotated-page', 'next-annotated-page'),
      own('screen-up', 'screen-down', 'scroll-up', 'scroll-down', 'scroll-left', 'scroll-right'),
      own('previous-layer', 'next-layer', 'top-layer'),
    ],
  ],

  [
    text('Page', 'Seite'),
    [
      own('page-before', 'page-after', 'page-at-end', 'duplicate-page', 'delete-page'),
      own('move-page-up', 'move-page-down', 'turn-page-left', 'turn-page-right'),
      own('paper', 'template', 'load-template', 'save-template'),
      own(
        'paper-plain',
        'paper-ruled',
        'paper-lined',
        'paper-graph',
        'paper-staves',
        'paper-dotted',
        'paper-isodotted',
        'paper-isograph',
      ),
      own('extent-pages', 'extent-roll', 'extent-unbounded'),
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
      own('tool-text', 'tool-image'),
      own('tool-select-rectangle', 'tool-select-lasso', 'tool-select-rectangle-layers', 'tool-select-lasso-layers'),
      own('tool-select-object', 'tool-vertical-space'),
      own('tool-pdf-text', 'tool-pdf-rectangle'),
      own('tool-formula', 'edit-formula', 'test-formulas'),
      own('tool-hand'),
    ],
  ],

  [
    text('Shapes', 'Formen'),
    [
      own('tool-line', 'tool-rectangle', 'tool-ellipse', 'tool-arrow', 'tool-double-arrow', 'tool-axes', 'tool-spline'),
      own('recognise'),
      own('setsquare', 'compass'),
      [
        sub('Edit the spline', 'Spline bearbeiten', addressesOf(splineCommands)),
        sub(
          'Place the guide',
          'Führung platzieren',
          addressesOf(guideCommands).filter((each) => !isFine(each)),
        ),
        sub('Place the guide finely', 'Führung fein platzieren', addressesOf(guideCommands).filter(isFine)),
      ],
    ],
  ],

  [
    text('Playback', 'Wiedergabe'),
    [
      own('record', 'tool-play', 'audio-selection'),
      own('audio-pause', 'audio-stop', 'audio-back', 'audio-forward'),
      own('replay', 'replay-pause', 'replay-slower', 'replay-faster', 'replay-seek', 'replay-close'),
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
