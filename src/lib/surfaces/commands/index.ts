import { text } from '../../base/text';
import { codeCommands } from './code';
import { playingCommands, whenUnlocked } from './playing';
import { snapshotCommands } from './snapshots';
import { editingCommands } from './editing';
import { onSurface, type SurfaceCommand } from './spec';
import { wiringCommands } from './wiring';
import { tabletCommands } from './tablets';

export const surfaceCommands: readonly SurfaceCommand[] = [
  onSurface('close', text('Close surface', 'Oberfläche schließen'), {
    needs: whenUnlocked,
    run: (open) => open.workspace.close(open),
  }),
  onSurface('edit', text('Edit', 'Bearbeiten'), {
    needs: whenUnlocked,
    checked: ({ mode }) => mode.value === 'edit',
    run: ({ mode }) => (mode.value = 'edit'),
  }),
  onSurface('play', text('Play', 'Spielen'), {
    onStage: true,
    checked: ({ mode }) => mode.value === 'play',
    run: ({ mode }) => (mode.value = 'play'),
  }),
  ...playingCommands,
  ...snapshotCommands,
  ...editingCommands,
  ...codeCommands,
  ...wiringCommands,
  ...tabletCommands,
];
