import { range } from '../../base/numbers';
import { Problem, text, type Text } from '../../base/text';
import type { OscValue } from '../../protocols/osc/message';
import type { OpenSurface } from '../open-surface';
import { IMPORT, importSnapshots, STORE, storeSnapshot } from '../snapshots/edits';
import { writeSnapshots } from '../snapshots/exchange';
import { type Snapshot, snapshotsOf } from '../snapshots/record';
import { findSnapshot } from '../snapshots/storing';
import { whenUnlocked } from './playing';
import { onSurface, type SurfaceCommand } from './spec';

/** So many have a command of their own, which Learn can pick. */
const NUMBERED = 8;

const withSnapshots = ({ tree }: OpenSurface): Text | undefined =>
  snapshotsOf(tree).length > 0 ? undefined : text('Store a snapshot first.', 'Speichere zuerst einen Schnappschuss.');

function named({ tree }: OpenSurface, which: OscValue | undefined): Snapshot {
  const key = typeof which === 'string' ? which : Number(which ?? 1);
  const found = findSnapshot(tree, key);
  if (!found) throw new Problem(text(`There is no snapshot ${key}.`, `Den Schnappschuss ${key} gibt es nicht.`));
  return found;
}

const recall = (open: OpenSurface, which: OscValue | undefined): void =>
  open.mirror.send({ type: 'recall', snapshot: named(open, which).id });

export const snapshotCommands: readonly SurfaceCommand[] = [
  onSurface('store-snapshot', STORE, {
    help: text(
      'Keeps the values of all controls. Given a name that exists, it replaces that snapshot.',
      'Hält die Werte aller Bedienelemente fest. Mit einem vorhandenen Namen ersetzt es diesen Schnappschuss.',
    ),
    run: (open, [name]) =>
      storeSnapshot(open, typeof name === 'string' ? (findSnapshot(open.tree, name) ?? name) : undefined),
  }),
  onSurface('recall-snapshot', text('Recall snapshot', 'Schnappschuss abrufen'), {
    help: text('By its name, or its number from 1.', 'Nach seinem Namen oder seiner Nummer ab 1.'),
    onStage: true,
    needs: withSnapshots,
    run: (open, [which]) => recall(open, which),
  }),
  ...range(NUMBERED, 1).map((number) =>
    onSurface(`recall-snapshot-${number}`, text(`Recall snapshot ${number}`, `Schnappschuss ${number} abrufen`), {
      onStage: true,
      needs: withSnapshots,
      run: (open) => recall(open, number),
    }),
  ),
  onSurface('export-snapshots', text('Export snapshots', 'Schnappschüsse exportieren'), {
    needs: withSnapshots,
    run: ({ workspace, stored, tree }) =>
      workspace.shell.download(
        `${stored.title}.snapshots.json`,
        new Blob([writeSnapshots(tree)], { type: 'application/json' }),
      ),
  }),
  onSurface('import-snapshots', IMPORT, {
    needs: whenUnlocked,
    async run(open) {
      const file = await open.workspace.shell.pickFile();
      if (file) await importSnapshots(open, file);
    },
  }),
];
