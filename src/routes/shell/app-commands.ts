import { newId } from '../../lib/base/records';
import { text, type Text } from '../../lib/base/text';
import type { CommandSpec } from '../../lib/commands/commands';
import { PANIC_ADDRESS, RELEASE_ADDRESS } from '../../lib/engine/addresses';
import { WORKSPACES } from '../workspaces';
import { theme } from './appearance';
import type { Frame } from './frame';

const needsDocument = ({ shell }: Frame): Text | undefined =>
  shell.front.value ? undefined : text('No document is in front.', 'Es ist kein Dokument im Vordergrund.');

const goTo = (address: string, title: Text, path: string, shortcuts?: string[]): CommandSpec<Frame> => ({
  address,
  title: text(`Go to ${title.en}`, `Gehe zu ${title.de}`),
  shortcuts,
  onStage: true,
  run: ({ shell }) => shell.navigate(path),
});

export const appCommands: readonly CommandSpec<Frame>[] = [
  {
    address: '/app/palette',
    title: text('Command palette', 'Befehlspalette'),
    help: text('Finds any command or document by name.', 'Findet jeden Befehl und jedes Dokument über den Namen.'),
    shortcuts: ['Mod+K'],
    everywhere: true,
    run: ({ dialog }) => (dialog.value = dialog.value === 'palette' ? undefined : 'palette'),
  },
  {
    address: PANIC_ADDRESS,
    onStage: true,
    title: text('Panic', 'Panik'),
    help: text(
      'Ends every note and key, silences all open outputs and stops processing. Choose it again to resume.',
      'Beendet alle Noten und Tasten, schaltet alle offenen Ausgänge stumm und hält die Verarbeitung an. Erneut wählen setzt fort.',
    ),
    shortcuts: ['Shift+Escape'],
    everywhere: true,
    checked: ({ shell }) => shell.engine.halted.value,
    run: ({ shell }) => (shell.engine.halted.value = !shell.engine.halted.value),
  },
  {
    address: RELEASE_ADDRESS,
    onStage: true,
    title: text('Release all notes and keys', 'Alle Noten und Tasten loslassen'),
    help: text('Lets go of everything that is held, and plays on.', 'Lässt alles Gehaltene los und spielt weiter.'),
    run: ({ shell }) => (shell.engine.released.value = newId()),
  },
  {
    address: '/app/undo',
    title: text('Undo', 'Rückgängig'),
    shortcuts: ['Mod+Z'],
    unavailable: ({ shell }) =>
      shell.front.value?.history.value.canUndo
        ? undefined
        : text('There is nothing to undo.', 'Es gibt nichts rückgängig zu machen.'),
    run: ({ shell }) => shell.front.value?.undo(),
  },
  {
    address: '/app/redo',
    title: text('Redo', 'Wiederholen'),
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    unavailable: ({ shell }) =>
      shell.front.value?.history.value.canRedo
        ? undefined
        : text('There is nothing to redo.', 'Es gibt nichts zu wiederholen.'),
    run: ({ shell }) => shell.front.value?.redo(),
  },
  {
    address: '/app/open',
    title: text('Open file', 'Datei öffnen'),
    help: text(
      'Adds a file to the library. You can also drop one anywhere.',
      'Nimmt eine Datei in die Bibliothek auf. Du kannst sie auch irgendwo ablegen.',
    ),
    shortcuts: ['Mod+O'],
    everywhere: true,
    async run({ shell, files }) {
      const file = await shell.pickFile();
      if (file) await files.open([file]);
    },
  },
  {
    address: '/app/save',
    title: text('Save as file', 'Als Datei speichern'),
    help: text(
      'Downloads a .tactus copy. Every edit is already saved in the library.',
      'Lädt eine Kopie als .tactus herunter. Jede Änderung ist bereits in der Bibliothek gespeichert.',
    ),
    shortcuts: ['Mod+S'],
    everywhere: true,
    unavailable: needsDocument,
    run: ({ shell, files }) => files.save(shell.front.value!),
  },
  {
    address: '/app/versions',
    title: text('Earlier versions', 'Frühere Versionen'),
    unavailable: needsDocument,
    run: ({ dialog }) => (dialog.value = 'versions'),
  },
  {
    address: '/app/toggle-theme',
    onStage: true,
    title: text('Switch between dark and light', 'Zwischen Dunkel und Hell wechseln'),
    run({ shell: { settings } }) {
      const isDark =
        settings.get(theme) === 'system'
          ? matchMedia('(prefers-color-scheme: dark)').matches
          : settings.get(theme) === 'dark';
      settings.set(theme, isDark ? 'light' : 'dark');
    },
  },
  goTo('/app/library', text('Library', 'Bibliothek'), '/'),
  goTo('/app/settings', text('Settings', 'Einstellungen'), '/settings', ['Mod+,']),
  ...WORKSPACES.map(({ id, title }) => goTo(`/${id}/show`, title, `/${id}`)),
];
