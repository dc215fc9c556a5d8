<script lang="ts">
  import Dialog from '../../lib/ui/Dialog.svelte';
  import SettingTopics from '../settings/SettingTopics.svelte';
  import { messages } from './messages';
  import type { DialogProps } from './parts';
  import { SETTING_GROUPS } from './setting-groups';

  const { onclose }: DialogProps = $props();
</script>

<Dialog title={messages.settings} wide {onclose}><div><SettingTopics groups={SETTING_GROUPS} /></div></Dialog>

<style>
  div {
    height: 64dvh;
  }
</style>
