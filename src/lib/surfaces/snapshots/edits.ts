import { range } from '../../base/numbers';
import { Problem, text } from '../../base/text';
import type { OpenSurface } from '../open-surface';
import { MAX_NAME } from '../records';
import { PLAYER_TITLES } from '../screen/titles';
import { MAX_FILE_MB, readSnapshots } from './exchange';
import { MAX_SNAPSHOTS, type Snapshot, snapshotsOf } from './record';
import { newSnapshots, presentValues, withValues } from './storing';

export const STORE = PLAYER_TITLES.store;
export const IMPORT = text('Import snapshots', 'Schnappschüsse importieren');
const numbered = text('Snapshot', 'Schnappschuss');

/** In place of the values of a snapshot, or as a new one of this name. */
export function storeSnapshot(open: OpenSurface, into?: Snapshot | string): void {
  const { tree, mirror, workspace } = open;
  const [values, taken] = [presentValues(mirror), new Set(snapshotsOf(tree).map(({ name }) => name))];
  const free = range(MAX_SNAPSHOTS + 1, taken.size + 1)
    .map((number) => `${numbered[workspace.stage.language()]} ${number}`)
    .find((name) => !taken.has(name))!;
  const made =
    typeof into === 'object' ? [withValues(into, values)] : newSnapshots(tree, [{ name: into || free, values }]);
  open.editByHand(STORE, (draft) => draft.putAll(made));
}

export function renameSnapshot(open: OpenSurface, snapshot: Snapshot, name: string): void {
  open.editByHand(text('Rename snapshot', 'Schnappschuss umbenennen'), (draft) =>
    draft.update(snapshot, { name: name.trim().slice(0, MAX_NAME) || snapshot.name }),
  );
}

export function deleteSnapshot(open: OpenSurface, snapshot: Snapshot): void {
  const action = text('Delete snapshot', 'Schnappschuss löschen');
  open.editByHand(action, (draft) => draft.remove(snapshot.id));
  open.workspace.shell.notices.info(text(`Deleted “${snapshot.name}”.`, `„${snapshot.name}“ gelöscht.`), () =>
    open.editByHand(STORE, (draft) => draft.put(snapshot)),
  );
}

export async function importSnapshots(open: OpenSurface, file: File): Promise<void> {
  if (file.size > MAX_FILE_MB * 2 ** 20)
    throw new Problem(
      text(
        `A file of snapshots has up to ${MAX_FILE_MB} MB.`,
        `Eine Datei mit Schnappschüssen hat bis zu ${MAX_FILE_MB} MB.`,
      ),
    );
  const { snapshots, unknown } = readSnapshots(open.tree, await file.text());
  open.editByHand(IMPORT, (draft) => draft.putAll(snapshots));
  if (unknown.length > 0)
    open.workspace.shell.notices.info(
      text(
        `Values with no object here were left out: ${unknown.length}, such as ${unknown[0]}.`,
        `Werte ohne Objekt wurden ausgelassen: ${unknown.length}, etwa ${unknown[0]}.`,
      ),
    );
}
