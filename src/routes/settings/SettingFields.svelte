<script lang="ts">
  import { text } from '../../lib/base/text';
  import type { SettingGroup } from '../../lib/store/settings';
  import { getShell } from '../../lib/ui/context';
  import FieldList from '../../lib/ui/FieldList.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import type { Option } from '../../lib/ui/options';
  import { expert, FOR_EXPERTS } from '../shell/advanced';

  const { all, lists }: { all: SettingGroup['settings']; lists?: SettingGroup['lists'] } = $props();
  const { settings, commands } = getShell();

  const shown = $derived(
    all.filter((each) => settings.get(expert) || !FOR_EXPERTS.includes(each) || settings.get(each) !== each.default),
  );

  const commandOptions = (): Option[] => [
    { value: '', label: t(text('Nothing', 'Nichts')) },
    ...[...commands.all.value.values()].map(({ address, title, group }) => ({
      value: address,
      label: t(title),
      group: t(group),
    })),
  ];
</script>

<FieldList
  roomy
  lists={(name) => (name === 'commands' ? commandOptions() : (lists?.(name) ?? []))}
  fields={Object.fromEntries(shown.map(({ key, field }) => [key, field]))}
  values={Object.fromEntries(all.map((each) => [each.key, settings.get(each)]))}
  onchange={(key, value) =>
    settings.set(
      all.find((each) => each.key === key)!,
      value,
    )}
/>
