<script lang="ts">
  import type { Component } from 'svelte';
  import type { Text } from '../../../lib/base/text';
  import { t } from '../../../lib/ui/language.svelte';

  interface Props {
    icon: Component<{ size?: number }>;
    label: Text;
    isOn?: boolean;
    onclick: () => unknown;
  }

  const { icon: Icon, label, isOn, onclick }: Props = $props();
</script>

<button class="quiet icon" style:flex="none" aria-label={t(label)} title={t(label)} aria-pressed={isOn} {onclick}>
  <Icon size={17} />
</button>
