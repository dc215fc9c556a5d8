import { type ChoiceField, field } from '../../base/fields';
import { joinTexts, text, type Text } from '../../base/text';
import { localValue, setting, type SettingGroup } from '../../store/settings';
import { type Modes, modesOf } from '../viewing/modes';
import type { NotebookWorkspace } from '../workspace';

export const BARS = {
  app: text('Top bar of the app', 'Obere Leiste der App'),
  menus: text('Tabs and menus', 'Reiter und Menüs'),
  tools: text('Toolbar', 'Werkzeugleiste'),
  options: text('Tool options', 'Werkzeugoptionen'),
  sidebar: text('Sidebar', 'Seitenleiste'),
  status: text('Page and zoom bar', 'Leiste für Seite und Zoom'),
};
export type Bar = keyof typeof BARS;
export const BAR_NAMES = Object.keys(BARS) as Bar[];

type Flag = SettingGroup['settings'][number] & { readonly default: boolean };

function flags(mode: Modes['current'], label: Text, shown: readonly Bar[]): Record<Bar, Flag> {
  const flagOf = (bar: Bar): Flag =>
    setting(`notebook.bars.${mode}.${bar}`, field.flag(joinTexts([label, BARS[bar]], ': '), shown.includes(bar)));
  return Object.fromEntries(BAR_NAMES.map((bar) => [bar, flagOf(bar)])) as Record<Bar, Flag>;
}

const SHOWN = {
  normal: flags('normal', text('Normal view', 'Normale Ansicht'), BAR_NAMES),
  fullScreen: flags('fullScreen', text('Full screen', 'Vollbild'), ['tools', 'options', 'status']),
  presentation: flags('presentation', text('Presentation', 'Präsentation'), []),
};

/** The setting that says whether a bar shows in the present mode. */
export const flagFor = ({ part }: NotebookWorkspace, bar: Bar): Flag => SHOWN[part(modesOf).current][bar];

export const isShown = (workspace: NotebookWorkspace, bar: Bar): boolean =>
  workspace.shell.settings.get<boolean>(flagFor(workspace, bar));

export const EDGES = {
  top: text('Top', 'Oben'),
  bottom: text('Bottom', 'Unten'),
  left: text('Left', 'Links'),
  right: text('Right', 'Rechts'),
};
export type Edge = keyof typeof EDGES;

const edgeField = (label: Text): ChoiceField<Edge> => field.choice(label, 'top', EDGES);

export const EDGE_OF = {
  tools: setting('notebook.bars.toolsEdge', edgeField(text('Place of the toolbar', 'Platz der Werkzeugleiste'))),
  options: setting(
    'notebook.bars.optionsEdge',
    edgeField(text('Place of the tool options', 'Platz der Werkzeugoptionen')),
  ),
};

export const floats = setting(
  'notebook.bars.floating',
  field.flag(text('Floating toolbox', 'Schwebender Werkzeugkasten'), false, {
    help: text(
      'Tools and their options lie over the pages, wherever you drag them.',
      'Werkzeuge und Optionen liegen über den Seiten, wohin du sie ziehst.',
    ),
  }),
);
/** As shares of the room that it can move in. */
export const toolboxPlace = localValue('notebook.bars.toolboxPlace', { x: 0.5, y: 0.02 });

export const BAR_SETTINGS: SettingGroup = {
  title: text('Notebooks: bars', 'Notizbücher: Leisten'),
  settings: [...Object.values(EDGE_OF), floats, ...Object.values(SHOWN).flatMap((each) => Object.values(each))],
};
