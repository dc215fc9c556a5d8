import { text } from '../../base/text';
import type { OpenSurface } from '../open-surface';
import { ALL_TABLETS, sharingOf } from '../tablets/sharing';
import { synchronised } from '../tablets/synchronising';
import { onSurface, type SurfaceCommand } from './spec';

const isSynchronised = (open: OpenSurface): boolean => open.workspace.shell.settings.get(synchronised(open));
const notShared = text('No tablet gets this surface.', 'Kein Tablet bekommt diese Oberfläche.');

export const tabletCommands: readonly SurfaceCommand[] = [
  onSurface('tablets', text('Tablets', 'Tablets'), {
    shortcuts: ['Alt+C'],
    help: text(
      'Shows the code to scan, and the paired tablets. They get this surface, unless they have another.',
      'Zeigt den Code zum Scannen und die gekoppelten Tablets. Sie bekommen diese Oberfläche, wenn sie keine andere haben.',
    ),
    run({ workspace, stored }) {
      const sharing = workspace.part(sharingOf);
      if (!sharing.has(stored.id) && !workspace.shell.library.find(sharing.surfaceOf(ALL_TABLETS) ?? ''))
        sharing.give(ALL_TABLETS, stored.id);
      workspace.dialog.value = 'tablets';
    },
  }),
  onSurface('stop-sharing', text('Stop sharing with tablets', 'Nicht mehr mit Tablets teilen'), {
    needs: ({ workspace, stored }) => (workspace.part(sharingOf).has(stored.id) ? undefined : notShared),
    run: ({ workspace, stored }) => workspace.part(sharingOf).withdraw(stored.id),
  }),
  onSurface('synchronise', text('Save played values', 'Gespielte Werte speichern'), {
    shortcuts: ['Alt+R'],
    help: text(
      'Synchronises the stored surface with what is played, here or on a tablet.',
      'Gleicht die gespeicherte Oberfläche mit dem ab, was hier oder auf einem Tablet gespielt wird.',
    ),
    checked: isSynchronised,
    run: (open) => open.workspace.shell.settings.set(synchronised(open), !isSynchronised(open)),
  }),
  onSurface('play-here', text('Play in this tab', 'In diesem Tab spielen'), {
    needs: ({ playing }) =>
      playing.isHere.value ? text('It is playing here already.', 'Sie läuft bereits hier.') : undefined,
    run: ({ playing }) => playing.lock.take(),
  }),
  {
    address: '/surfaces/resync',
    title: text('Resync', 'Neu abgleichen'),
    help: text(
      'Sends every tablet the whole present state again.',
      'Sendet jedem Tablet noch einmal den ganzen gegenwärtigen Zustand.',
    ),
    onStage: true,
    run: ({ running }) => running.forEach(({ mirror }) => mirror.send({ type: 'resync' })),
  },
];
