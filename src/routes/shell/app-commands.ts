import { newId } from '../../lib/base/records';
import { text, type Text } from '../../lib/base/text';
import type { CommandSpec } from '../../lib/commands/commands';
import { PANIC_ADDRESS, RELEASE_ADDRESS } from '../../lib/engine/addresses';
import { pickFilesToEdit } from '../../lib/ui/browser-files';
import { WORKSPACES } from '../workspaces';
import { compact, theme } from './appearance';
import type { Frame } from './frame';

const needsDocument = ({ shell }: Frame): Text | undefined =>
  shell.front.value ? undefined : text('No document is in front.', 'Es ist kein Dokument im Vordergrund.');

const saving =
  (how: 'save' | 'saveAs') =>
  async (frame: Frame): Promise<unknown> => {
    const document = frame.shell.front.value!;
    return (await import('./saving'))[how](frame, document);
  };

const goTo = (address: string, title: Text, path: string, shortcuts?: string[]): CommandSpec<Frame> => ({
  address,
  title: text(`Go to ${title.en}`, `Gehe zu ${title.de}`),
  shortcuts,
  onStage: true,
  run: ({ shell }) => shell.navigate(path),
});

const creating = (workspace: string, title: Text): CommandSpec<Frame> => ({
  address: `/${workspace}/new`,
  title,
  run: async ({ router }) => (await router.ensure(WORKSPACES.find(({ id }) => id === workspace)!)).create!(),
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
    subject: ({ shell }) => shell.front.value?.history.value.undoes,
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
    subject: ({ shell }) => shell.front.value?.history.value.redoes,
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
    run: async ({ files }) => files.open(await pickFilesToEdit()),
  },
  {
    address: '/app/save',
    title: text('Save', 'Speichern'),
    help: text(
      'Brings the document’s own file up to date. Every edit is already saved in the library.',
      'Bringt die Datei des Dokuments auf den neuesten Stand. Jede Änderung ist bereits in der Bibliothek gespeichert.',
    ),
    shortcuts: ['Mod+S'],
    everywhere: true,
    unavailable: needsDocument,
    run: saving('save'),
  },
  {
    address: '/app/save-as',
    title: text('Save as file', 'Speichern unter'),
    help: text(
      'Writes a new file, which Save then keeps up to date. Some browsers can only download it.',
      'Schreibt eine neue Datei, die „Speichern“ fortan aktuell hält. Manche Browser können sie nur herunterladen.',
    ),
    shortcuts: ['Mod+Shift+S'],
    everywhere: true,
    unavailable: needsDocument,
    run: saving('saveAs'),
  },
  {
    address: '/app/export',
    title: text('Export', 'Exportieren'),
    help: text(
      'Downloads the document in another format, or together with your settings.',
      'Lädt das Dokument in einem anderen Format oder samt deinen Einstellungen herunter.',
    ),
    unavailable: needsDocument,
    run: ({ dialog }) => (dialog.value = 'export'),
  },
  {
    address: '/app/export-settings',
    title: text('Export settings', 'Einstellungen exportieren'),
    help: text(
      'Downloads settings, shortcuts and aliases. Pairings and permissions stay here.',
      'Lädt Einstellungen, Kürzel und Aliase herunter. Kopplungen und Berechtigungen bleiben hier.',
    ),
    run: async (frame) => (await import('./settings-transfer')).exportSettings(frame),
  },
  {
    address: '/app/import-settings',
    title: text('Import settings', 'Einstellungen importieren'),
    help: text(
      'Reads exported settings, or those inside a document, into the present profile.',
      'Liest exportierte Einstellungen oder die eines Dokuments in das jetzige Profil ein.',
    ),
    async run(frame) {
      const file = await frame.shell.pickFile();
      if (file) await (await import('./settings-transfer')).importSettings(frame, file);
    },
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
      const now = settings.get(theme);
      const isDark = now === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : now.endsWith('dark');
      settings.set(theme, `${now.startsWith('contrast') ? 'contrast-' : ''}${isDark ? 'light' : 'dark'}`);
    },
  },
  {
    address: '/app/toggle-compact',
    onStage: true,
    title: compact.field.label,
    help: compact.field.help,
    checked: ({ shell: { settings } }) => settings.get(compact),
    run: ({ shell: { settings } }) => settings.set(compact, !settings.get(compact)),
  },
  // Here, since the library offers them before any of their workspaces' code has loaded.
  creating('surfaces', text('New surface', 'Neue Oberfläche')),
  creating('study', text('New deck', 'Neues Deck')),
  creating('boards', text('New board', 'Neues Board')),
  creating('notebooks', text('New notebook', 'Neues Notizbuch')),
  goTo('/app/library', text('Library', 'Bibliothek'), '/'),
  goTo('/app/settings', text('Settings', 'Einstellungen'), '/settings', ['Mod+,']),
  goTo('/app/help', text('Help', 'Hilfe'), '/help', ['F1']),
  goTo('/app/about', text('About Tactus', 'Über Tactus'), '/help/about'),
  ...WORKSPACES.map(({ id, title }) => goTo(`/${id}/show`, title, `/${id}`)),
];
