import { memo, memoWeak } from '../../lib/base/memo';
import { range } from '../../lib/base/numbers';
import { joinTexts, type Language } from '../../lib/base/text';
import { labelOf } from '../../lib/engine/compile';
import { serialPortsOf } from '../../lib/engine/needs';
import { type MappingRecord, mappingsByPreset, type ProjectRecords } from '../../lib/engine/records';
import { TARGETS } from '../../lib/engine/targets';
import { noteParameterTarget } from '../../lib/engine/targets/note-parameters';
import type { MappingDocument } from '../../lib/mapping/mapping-document';
import { localsStoredBy, placeOf } from '../../lib/mapping/rows';
import { controllerNames } from '../../lib/mapping/settings';
import { controllerName, noteName } from '../../lib/protocols/midi/names';
import type { Shell } from '../../lib/shell';
import { commandOptions, portOptions } from '../../lib/ui/engine-lists';
import { locale } from '../../lib/ui/language.svelte';
import type { Lists, Option } from '../../lib/ui/options';
import { kindOptions } from './editor/kind-options';
import { keyLists } from './keys/lists';
import { destinationOptions } from './network/lists';
import { scriptLists } from './scripts/lists';

const NOTES = range(128).map((value) => ({ value, label: `${noteName(value)} (${value})` }));
const NAMED_CONTROLLERS = range(128).map((value) => ({
  value,
  label: `${value} ${controllerName(value) ?? ''}`.trim(),
}));
const NUMBERS = range(128).map((value) => ({ value, label: String(value) }));

export function targetOptions(): Option<string>[] {
  return kindOptions(TARGETS);
}

const fullLabelOf = memoWeak((mapping: MappingRecord) => {
  const argument = placeOf(mapping)?.argument ?? -1;
  return mapping.name || argument < 0 ? labelOf(mapping) : joinTexts([labelOf(mapping), `[${argument}]`]);
});

/** Remembered, since every row that names another asks for the whole list. */
const mappingOptions = memoWeak((records: ProjectRecords) =>
  memo((language: Language): Option<string>[] => {
    const members = mappingsByPreset(records);
    return records.presets.flatMap(({ id, name }) =>
      members.get(id)!.map((mapping) => ({
        value: mapping.id,
        label: fullLabelOf(mapping)[language],
        detail: records.presets.length > 1 ? name : undefined,
      })),
    );
  }),
);

/** The messages that have rows which store a note's parameters. */
const noteParameterAddresses = memoWeak(({ mappings }: ProjectRecords): string[] => [
  ...new Set(
    mappings.flatMap(
      (mapping) =>
        (mapping.targets.some(({ kind }) => kind === noteParameterTarget.kind) && placeOf(mapping)?.address) || [],
    ),
  ),
]);

/** The lists that the fields of sources and targets are picked from. */
export function listsFor(shell: Shell, document: MappingDocument, mapping?: MappingRecord): Lists {
  const lists: Record<string, () => readonly Option[]> = {
    note: () => NOTES,
    controller: () => (shell.settings.get(controllerNames) ? NAMED_CONTROLLERS : NUMBERS),
    ...keyLists(document),
    ...scriptLists(document),
    known: () => (mapping ? localsStoredBy(mapping) : []).map((value) => ({ value, label: value })),
    commands: () => commandOptions(shell),
    destinations: () => destinationOptions(document),
    presets: () => document.records.value.presets.map(({ id, name }) => ({ value: id, label: name || '–' })),
    mappings: () => mappingOptions(document.records.value)(locale.language),
    serialPorts: () => serialPortsOf(document.records.value).map(({ alias }) => ({ value: alias, label: alias })),
    noteParameters: () => noteParameterAddresses(document.records.value).map((value) => ({ value, label: value })),
    inputs: () => portOptions(shell, document, 'in'),
    outputs: () => portOptions(shell, document, 'out'),
  };
  return (name) => lists[name]?.() ?? [];
}
