import { text, type Text } from '../../base/text';
import type { OpenSurface } from '../open-surface';
import { type Desk, deskOf } from '../screen/desk';
import { turnPage } from '../screen/paging';
import { PLAYER_TITLES } from '../screen/titles';
import { presentValues } from '../snapshots/storing';
import { draftValues } from '../tablets/synchronising';
import { onSurface, type SurfaceCommand } from './spec';

const keepValues = text('Save present values', 'Aktuelle Werte speichern');

const deskFor = ({ workspace }: OpenSurface): Desk => workspace.part(deskOf);

export const whenUnlocked = (open: OpenSurface): Text | undefined =>
  deskFor(open).isLocked.value ? text('The performance lock is on.', 'Die Bühnensperre ist an.') : undefined;

const turning = (name: 'next' | 'previous', by: number, key: string): SurfaceCommand =>
  onSurface(`${name}-page`, PLAYER_TITLES[name], {
    onStage: true,
    shortcuts: [key],
    needs: ({ tree }) =>
      tree.pages.length > 1 ? undefined : text('There is no other page.', 'Es gibt keine andere Seite.'),
    run: ({ mirror }) => turnPage(mirror, by),
  });

const showing = (sheet: NonNullable<Desk['sheet']['value']>): SurfaceCommand =>
  onSurface(`show-${sheet}`, PLAYER_TITLES[sheet], {
    onStage: true,
    checked: (open) => open.mode.value === 'play' && deskFor(open).sheet.value === sheet,
    run(open) {
      const shown = deskFor(open).sheet;
      shown.value = open.mode.value === 'play' && shown.value === sheet ? undefined : sheet;
      open.mode.value = 'play';
    },
  });

const switching = (name: string, title: Text, cell: 'isLocked' | 'isFullScreen', help: Text): SurfaceCommand =>
  onSurface(name, title, {
    help,
    checked: (open) => deskFor(open)[cell].value,
    run(open) {
      open.mode.value = 'play';
      deskFor(open)[cell].value = !deskFor(open)[cell].value;
    },
  });

export const playingCommands: readonly SurfaceCommand[] = [
  turning('next', 1, 'PageDown'),
  turning('previous', -1, 'PageUp'),
  ...(['pages', 'snapshots', 'settings'] as const).map(showing),
  switching(
    'full-screen',
    PLAYER_TITLES.fullScreen,
    'isFullScreen',
    text('Gives the surface the whole display.', 'Gibt der Oberfläche den ganzen Bildschirm.'),
  ),
  switching(
    'performance-lock',
    PLAYER_TITLES.lock,
    'isLocked',
    text('Prevents edits, and keeps the display awake.', 'Verhindert Änderungen und hält den Bildschirm wach.'),
  ),
  onSurface('save-values', keepValues, {
    help: text('The surface will start with them.', 'Die Oberfläche beginnt künftig mit ihnen.'),
    needs: whenUnlocked,
    run(open) {
      const values = presentValues(open.mirror).map(({ object, variable, value }) => ({
        owner: object,
        name: variable,
        value,
      }));
      open.editByHand(keepValues, (draft) => draftValues(open.tree, values, draft));
      open.workspace.shell.notices.info(text('Saved the present values.', 'Die aktuellen Werte sind gespeichert.'));
    },
  }),
  {
    address: '/surfaces/projects',
    title: text('Stored surfaces…', 'Gespeicherte Oberflächen…'),
    run: ({ dialog }) => (dialog.value = 'projects'),
  },
];
