import { createPart } from '../../base/fields';
import { createRecord } from '../../base/record-kinds';
import { newId } from '../../base/records';
import { Problem, text } from '../../base/text';
import { MAX_NAME, ROOT } from '../records';
import type { Mirror } from '../screen/mirror';
import type { SurfaceTree } from '../tree';
import { itemsOf } from '../values';
import { kindOf } from '../widgets';
import { isLasting } from './recalling';
import { type KeptValue, keptValue, MAX_SNAPSHOTS, type Snapshot, snapshotRecord, snapshotsOf } from './record';

const tooMany = text(
  `A surface holds up to ${MAX_SNAPSHOTS} snapshots. Delete some first.`,
  `Eine Oberfläche fasst bis zu ${MAX_SNAPSHOTS} Schnappschüsse. Lösche zuerst einige.`,
);

/** Of all pages. */
export const presentValues = (mirror: Mirror): KeptValue[] =>
  mirror.tree.within(ROOT).flatMap((object) => {
    const seen = mirror.seen(object);
    return Object.entries(object.original ? {} : kindOf(object.widget).variables).flatMap(([variable, spec]) => {
      const value = itemsOf(seen.get(variable)) as number[];
      return isLasting(spec, seen.values) && value.every(Number.isFinite) ? { object: object.id, variable, value } : [];
    });
  });

export const withValues = (snapshot: Snapshot, values: readonly KeptValue[]): Snapshot => ({
  ...snapshot,
  values: values.map((each) => createPart(keptValue, each)),
});

/** To follow those that the surface has. */
export function newSnapshots(
  tree: SurfaceTree,
  wanted: readonly { name: string; values: readonly KeptValue[] }[],
): Snapshot[] {
  const present = snapshotsOf(tree);
  if (present.length + wanted.length > MAX_SNAPSHOTS) throw new Problem(tooMany);
  const first = (present.at(-1)?.order ?? 0) + 1;
  return wanted.map(({ name, values }, at) =>
    withValues(createRecord(snapshotRecord, newId(), { name: name.slice(0, MAX_NAME), order: first + at }), values),
  );
}

/** By its name, or its number from 1. */
export function findSnapshot(tree: SurfaceTree, which: string | number): Snapshot | undefined {
  const all = snapshotsOf(tree);
  return typeof which === 'number' ? all[Math.round(which) - 1] : all.find(({ name }) => name === which);
}
