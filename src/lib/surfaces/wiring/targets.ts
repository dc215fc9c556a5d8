import { field, type Kind } from '../../base/fields';
import { range } from '../../base/numbers';
import { order, type RecordOf } from '../../base/record-kinds';
import { text } from '../../base/text';
import { isChosen, type Origin } from '../../engine/ports';
import { windowField } from '../../engine/system/fields';
import type { MidiTarget, TargetName } from '../records';
import type { SurfaceTree } from '../tree';
import { NO_TARGET, PARENT_TARGET, TARGET_COUNT } from './kind';

export const TARGETS = range(TARGET_COUNT);

export const midiTargetId = (target: number): string => `midi target ${target}`;
/** The id of the destination record that is an OSC target. */
export const oscTargetId = (target: number): string => `osc target ${target}`;
export const keysTargetId = (target: number): string => `keys target ${target}`;

export const keysTargetRecord = {
  kind: 'keysTarget',
  label: text('Key and mouse target', 'Tasten- und Mausziel'),
  help: text(
    'Where keys go. Its order is its number, from 0. One with no record is the application in front.',
    'Wohin Tasten gehen. Seine Reihenfolge ist seine Nummer, ab 0. Eines ohne Datensatz ist die vorderste Anwendung.',
  ),
  fields: {
    order: { ...order, shown: () => false },
    enabled: field.flag(text('On', 'An'), true),
    window: windowField(text('The application in front', 'Die vorderste Anwendung')),
  },
} as const satisfies Kind;

export type KeysTarget = RecordOf<typeof keysTargetRecord>;

export const midiTargetOf = (tree: SurfaceTree, target: number): MidiTarget | undefined =>
  tree.get(midiTargetId(target)) as MidiTarget | undefined;

export const keysTargetOf = (tree: SurfaceTree, target: number): KeysTarget | undefined =>
  tree.get(keysTargetId(target)) as KeysTarget | undefined;

/** `chosen`, or for "parent" the first target up the tree that is something else. */
export function resolveTarget(tree: SurfaceTree, owner: string, which: TargetName, chosen = PARENT_TARGET): number {
  if (chosen !== PARENT_TARGET) return chosen;
  return [tree.surface, ...tree.lineTo(owner)].findLast((each) => each[which] !== PARENT_TARGET)?.[which] ?? NO_TARGET;
}

/** Whether MIDI from this input counts as the target's. Port `*` of a recording counts for all. */
export function isFromTarget(tree: SurfaceTree, target: number, origin: Origin): boolean {
  return isChosen(origin, [midiTargetOf(tree, target)?.input ?? '']);
}

/** The targets that a MIDI message came from. Several may have the same input. */
export const midiTargetsOf = (tree: SurfaceTree, origin: Origin): number[] =>
  TARGETS.filter((target) => isFromTarget(tree, target, origin));
