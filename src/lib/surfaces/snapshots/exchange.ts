import { isObject } from '../../base/records';
import { Problem, text } from '../../base/text';
import { parseJson } from '../../files/json';
import { MAX_VECTOR, ROOT } from '../records';
import type { SurfaceTree } from '../tree';
import { kindOf } from '../widgets';
import { keptIn, type KeptValue, type Snapshot, snapshotsOf } from './record';
import { newSnapshots } from './storing';

export const MAX_FILE_MB = 4;
const KIND = 'tactus-snapshots';

const notSnapshots = text(
  'This is not a file of snapshots from Tactus.',
  'Das ist keine Datei mit Schnappschüssen aus Tactus.',
);
const nothingFits = text(
  'No value in this file belongs to an object of this surface.',
  'Kein Wert dieser Datei gehört zu einem Objekt dieser Oberfläche.',
);

/** Files go by names, so that they fit a copy of the surface too. */
const pathOf = (tree: SurfaceTree, object: string, variable: string): string =>
  ['', ...tree.lineTo(object).map(({ name }) => name), variable].join('/');

export function writeSnapshots(tree: SurfaceTree): string {
  const snapshots = snapshotsOf(tree).map((snapshot) => ({
    name: snapshot.name,
    values: Object.fromEntries(
      keptIn(snapshot)
        .filter(({ object }) => tree.object(object))
        .map(({ object, variable, value }) => [pathOf(tree, object, variable), value.length > 1 ? value : value[0]]),
    ),
  }));
  return `${JSON.stringify({ kind: KIND, snapshots }, undefined, 1)}\n`;
}

/** New records, and the paths for which the surface has no variable. */
export function readSnapshots(tree: SurfaceTree, source: string): { snapshots: Snapshot[]; unknown: string[] } {
  const file = parseJson(source);
  if (!isObject(file) || file.kind !== KIND || !Array.isArray(file.snapshots)) throw new Problem(notSnapshots);
  const places = new Map(
    tree
      .within(ROOT)
      .flatMap(({ id, widget }) =>
        Object.keys(kindOf(widget).variables).map(
          (variable) => [pathOf(tree, id, variable), { object: id, variable }] as const,
        ),
      ),
  );
  const unknown = new Set<string>();
  const wanted = file.snapshots.map((each: unknown) => {
    if (!isObject(each) || typeof each.name !== 'string' || !isObject(each.values)) throw new Problem(notSnapshots);
    const values = Object.entries(each.values).flatMap(([path, given]): KeptValue | [] => {
      const [value, place, shown] = [[given].flat() as number[], places.get(path), path.slice(0, 200)];
      if (value.length === 0 || value.length > MAX_VECTOR || !value.every(Number.isFinite))
        throw new Problem(
          text(
            `${shown} must be from 1 to ${MAX_VECTOR} numbers.`,
            `${shown} muss aus 1 bis ${MAX_VECTOR} Zahlen bestehen.`,
          ),
        );
      if (!place) unknown.add(shown);
      return place ? { ...place, value } : [];
    });
    return { name: each.name, values };
  });
  if (wanted.every(({ values }) => values.length === 0)) throw new Problem(nothingFits);
  return { snapshots: newSnapshots(tree, wanted), unknown: [...unknown] };
}
