import type { Field } from '../../base/fields';
import { joinTexts, Problem, text, type Text } from '../../base/text';
import { mismatch } from '../../base/validate';
import { optionAddress, ownOptions } from '../bars/options';
import { BAR_NAMES, BARS, type Edge, EDGE_OF, EDGES, flagFor, floats, isShown } from '../bars/settings';
import { optionOf, type ToolKind } from '../toolbox';
import { TOOLS } from '../tools';
import { asking, type NotebookCommand, toggling } from './spec';

const SHORTCUTS: Readonly<Record<string, string[]>> = { tools: ['F9'], menus: ['F10'], sidebar: ['F8'] };

const placing = (bar: keyof typeof EDGE_OF): NotebookCommand[] =>
  (Object.keys(EDGES) as Edge[]).map((edge) => ({
    address: `/notebook/${bar}-at-${edge}`,
    title: joinTexts([BARS[bar], EDGES[edge]], ': '),
    checked: ({ shell: { settings } }) => !settings.get(floats) && settings.get(EDGE_OF[bar]) === edge,
    run({ shell: { settings } }) {
      settings.set(EDGE_OF[bar], edge);
      settings.set(floats, false);
    },
  }));

/** A switch flips, and a choice goes on to the next. */
function following(field: Field, value: unknown): unknown {
  if (field.type !== 'choice') return field.type === 'flag' ? !value : undefined;
  const names = Object.keys(field.options);
  return names[(names.indexOf(String(value)) + 1) % names.length];
}

function optionCommand(kind: ToolKind, name: string): NotebookCommand {
  const [field, option] = [kind.fields[name]!, optionOf(kind, name)];
  return {
    address: optionAddress(kind, name),
    title: joinTexts([kind.label, field.label], ': '),
    help: text(
      'Takes the value. Without one, a switch flips and a choice goes on to the next.',
      'Nimmt den Wert. Ohne Wert kippt ein Schalter, und eine Auswahl geht zum nächsten Eintrag.',
    ),
    ...(field.type === 'flag' && { checked: ({ shell }) => shell.settings.get(option) === true }),
    run({ shell: { settings } }, [given]) {
      const sent = field.type === 'flag' && typeof given === 'number' ? given > 0 : given;
      const value = sent ?? following(field, settings.get(option));
      const wanted = mismatch(field, value);
      if (wanted) throw new Problem(joinTexts([field.label, text(': expected ', ': erwartet wird '), wanted], ''));
      settings.set(option, value);
    },
  };
}

const going = (name: string, title: Text, path: string): NotebookCommand => ({
  address: `/notebook/${name}`,
  title,
  run: ({ shell }) => shell.navigate(path),
});

const switchingTab = (name: string, title: Text, shortcut: string, step: number): NotebookCommand => ({
  address: `/notebook/${name}`,
  title,
  shortcuts: [shortcut],
  onStage: true,
  unavailable: ({ editors }) =>
    editors.value.length > 1 ? undefined : text('No other notebook is open.', 'Es ist kein anderes Notizbuch offen.'),
  run({ editors: { value: all }, current }) {
    current.value = all.at((all.indexOf(current.value!) + step) % all.length);
  },
});

export const barCommands: readonly NotebookCommand[] = [
  ...BAR_NAMES.map((bar): NotebookCommand => ({
    address: `/notebook/bar-${bar}`,
    title: BARS[bar],
    help: text(
      'Shows or hides it. Full screen and presentation each keep their own choice.',
      'Blendet sie ein oder aus. Vollbild und Präsentation merken sich ihre eigene Wahl.',
    ),
    shortcuts: SHORTCUTS[bar] ?? [],
    onStage: true,
    checked: (workspace) => isShown(workspace, bar),
    run: (workspace) => workspace.shell.settings.set(flagFor(workspace, bar), !isShown(workspace, bar)),
  })),
  ...placing('tools'),
  ...placing('options'),
  toggling('floating-toolbox', floats, { onStage: true }),
  asking('customise-toolbar', text('Customise the toolbar…', 'Werkzeugleiste anpassen …')),
  asking('settings', text('Notebook settings…', 'Notizbuch-Einstellungen …')),
  switchingTab('next-notebook', text('Next notebook', 'Nächstes Notizbuch'), 'Alt+]', 1),
  switchingTab('previous-notebook', text('Previous notebook', 'Voriges Notizbuch'), 'Alt+[', -1),
  going('manage-plug-ins', text('Manage plug-ins…', 'Plug-ins verwalten …'), '/settings/plug-ins'),
  {
    ...going('help', text('Notebook guide', 'Anleitung für Notizbücher'), '/help/notebooks'),
    shortcuts: ['F1'],
    claims: () => true,
  },
  ...TOOLS.flatMap((kind) => ownOptions(kind).map((name) => optionCommand(kind, name))),
];
