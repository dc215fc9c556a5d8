import type { Direction } from '../engine/port-plan';
import { ownPortId } from '../engine/ports';
import { KEYS, MODIFIERS } from '../protocols/keys';
import type { Shell } from '../shell';
import { t } from './language.svelte';
import type { Option } from './options';
import { playingMessages as messages } from './playing-messages';

const option = (value: string): Option<string> => ({ value, label: value });
export const KEY_CODES = [...KEYS.keys()].map(option);
export const ANY_KEYS = [...MODIFIERS.map(option), ...KEY_CODES];

export const commandOptions = ({ commands }: Shell): Option<string>[] =>
  [...commands.all.value.values()].map(({ address, title }) => ({ value: address, label: t(title), detail: address }));

interface Aliased {
  readonly id: string;
  readonly aliases: Readonly<Record<Direction, readonly string[]>>;
}

/** The document's aliases, then each device that has none yet. Choosing a device makes its name an alias. */
export function portOptions({ ports }: Shell, document: Aliased, direction: Direction): Option<string>[] {
  const plan = ports.plan.value;
  const aliases = document.aliases[direction];
  const deviceOf = (name: string): string | undefined =>
    plan.aliases.find((state) => state.alias === name && state.direction === direction)?.device?.label;
  const named = new Set([...aliases, ...aliases.map(deviceOf)]);
  const unnamed = plan.devices.filter(
    ({ id, label, direction: its }) => its === direction && !named.has(label) && id !== ownPortId(document.id),
  );
  return [
    ...aliases.map((alias) => ({
      value: alias,
      label: alias,
      detail: deviceOf(alias) === alias ? undefined : (deviceOf(alias) ?? t(messages.ports.states.missing)),
    })),
    ...unnamed.map(({ label }) => ({ value: label, label })),
  ];
}
