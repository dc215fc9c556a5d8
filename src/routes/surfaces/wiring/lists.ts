import type { AnyValues } from '../../../lib/base/fields';
import type { DestinationRecord } from '../../../lib/engine/network/destination';
import { aliasesOf } from '../../../lib/engine/needs';
import type { AliasState } from '../../../lib/engine/port-plan';
import { destinationName } from '../../../lib/protocols/osc/destination';
import type { OpenSurface } from '../../../lib/surfaces/open-surface';
import { objectRecord, ROOT, type TargetName } from '../../../lib/surfaces/records';
import type { SurfaceTree } from '../../../lib/surfaces/tree';
import { kindOf } from '../../../lib/surfaces/widgets';
import { mappableOf } from '../../../lib/surfaces/wiring/edits';
import { TOUCH } from '../../../lib/surfaces/wiring/kind';
import { keysTargetOf, midiTargetOf, oscTargetId } from '../../../lib/surfaces/wiring/targets';
import { ANY_KEYS, commandOptions } from '../../../lib/ui/engine-lists';
import { t } from '../../../lib/ui/language.svelte';
import type { Lists, Option } from '../../../lib/ui/options';
import { messages } from './messages';

export const labelOf = (tree: SurfaceTree, id: string): string =>
  tree
    .lineTo(id)
    .map(({ name }) => name)
    .join(' › ') || t(messages.surface);

export const objectOptions = (tree: SurfaceTree): Option<string>[] =>
  [ROOT, ...tree.within(ROOT).map(({ id }) => id)].map((id) => ({ value: id, label: labelOf(tree, id) }));

/** The aliases that its targets name, with their devices. */
export function aliasStatesOf({ records, workspace }: OpenSurface): AliasState[] {
  const aliases = aliasesOf(records.value);
  return workspace.shell.ports.plan.value.aliases.filter(({ alias, direction }) => aliases[direction].includes(alias));
}

/** Its number and where it leads. */
export function targetName(tree: SurfaceTree, which: TargetName, target: number): string {
  if (target < 0) return t(messages.none);
  const [midi, osc] = [midiTargetOf(tree, target), tree.get(oscTargetId(target)) as DestinationRecord | undefined];
  const name = {
    midiTarget: midi?.output || midi?.input,
    oscTarget: osc && destinationName(osc),
    keysTarget: keysTargetOf(tree, target)?.window || t(messages.inFront),
  }[which];
  return `${target}: ${name || t(messages.notSetUp)}`;
}

function settable(tree: SurfaceTree, id: string): Option<string>[] {
  const object = tree.object(id);
  const { color, visible } = objectRecord.fields;
  const attributes = Object.entries(object ? { color, visible, ...kindOf(object.widget).fields } : {});
  const group = t(messages.attribute);
  return [
    ...mappableOf(tree, id).flatMap((name) =>
      name === TOUCH ? [] : { value: `$${name}`, label: name, group: t(messages.variable) },
    ),
    ...attributes.map(([name, { label }]) => ({ value: `@${name}`, label: name, detail: t(label), group })),
    ...(object ? ['x', 'y', 'w', 'h'] : []).map((side, at) => ({
      value: `@rect[${at}]`,
      label: `rect ${side}`,
      group,
    })),
  ];
}

/** The lists that the fields of a wire are picked from. */
export function listsFor({ tree, workspace }: OpenSurface, wire: AnyValues): Lists {
  const lists: Record<string, () => readonly Option[]> = {
    anyKeys: () => ANY_KEYS,
    commands: () => commandOptions(workspace.shell),
    objects: () => objectOptions(tree),
    settable: () => settable(tree, String(wire.object)),
  };
  return (name) => lists[name]?.() ?? [];
}
