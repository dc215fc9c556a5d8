<script lang="ts">
  import { displayShortcut } from '../../lib/commands/shortcuts';
  import { getShell, IS_MAC } from '../../lib/ui/context';
  import Dialog from '../../lib/ui/Dialog.svelte';
  import { t } from '../../lib/ui/language.svelte';
  import type { Option } from '../../lib/ui/options';
  import SearchList from '../../lib/ui/SearchList.svelte';
  import { pathOf } from './file-transfer';
  import { messages } from './messages';

  const { onclose }: { onclose: () => void } = $props();
  const shell = getShell();
  const { commands, library } = shell;

  const options = $derived.by((): Option<string>[] => {
    const isPicking = commands.picker.value !== undefined;
    const all = [...commands.all.value.values()].map((command) => {
      const reason = isPicking ? undefined : command.unavailable();
      const shortcut = commands.shortcutsOf(command)[0];
      const detail = reason
        ? t(reason)
        : [t(command.group), shortcut && displayShortcut(shortcut, IS_MAC)].filter(Boolean).join(' · ');
      return { value: command.address, label: t(command.label()), detail, unavailable: reason !== undefined };
    });
    const documents = library.entries.value
      .filter((entry) => !isPicking && entry.trashed === undefined)
      .map((entry) => ({ value: `#${pathOf(entry)}`, label: entry.title, detail: t(messages.library) }));
    return [
      ...all.filter((option) => !option.unavailable),
      ...documents,
      ...all.filter((option) => option.unavailable),
    ];
  });

  function pick(value: string): void {
    onclose();
    if (value.startsWith('#')) shell.navigate(value.slice(1));
    else commands.choose(value);
  }
</script>

<Dialog title={messages.commands} bare {onclose}>
  <div><SearchList label={t(messages.commands)} {options} onpick={pick} /></div>
</Dialog>
