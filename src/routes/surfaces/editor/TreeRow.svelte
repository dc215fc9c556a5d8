<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Code from '@lucide/svelte/icons/code';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import File from '@lucide/svelte/icons/file';
  import Link from '@lucide/svelte/icons/link';
  import Lock from '@lucide/svelte/icons/lock';
  import Music from '@lucide/svelte/icons/music';
  import PanelTop from '@lucide/svelte/icons/panel-top';
  import Sigma from '@lucide/svelte/icons/sigma';
  import Square from '@lucide/svelte/icons/square';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Variable from '@lucide/svelte/icons/variable';
  import type { Text } from '../../../lib/base/text';
  import { ROW_KINDS, type Row } from '../../../lib/surfaces/editing/outline';
  import { isObject } from '../../../lib/surfaces/records';
  import { kindOf } from '../../../lib/surfaces/widgets';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  /** The tree handles its keys, and its clicks by their `data-part`. */
  const { row, fault }: { row: Row; fault: Text | undefined } = $props();

  const ICONS = {
    page: File,
    tab: PanelTop,
    object: Square,
    alias: Link,
    variable: Variable,
    function: Sigma,
    script: Code,
    midi: Music,
  };
  const Icon = $derived(ICONS[row.kind]);
  const object = $derived(isObject(row.record) ? row.record : undefined);
  const kind = $derived(t(row.kind === 'object' && object ? kindOf(object.widget).label : ROW_KINDS[row.kind]));
</script>

<span class="twist" class:open={row.isOpen} data-part="twist" style:margin-left="{12 * Math.min(row.depth, 10)}px">
  {#if row.isOpen !== undefined}<ChevronRight size={13} />{/if}
</span>
<span class="row" data-kind={row.kind} role="img" aria-label={kind} title={kind}>
  <Icon size={13} fill={row.kind === 'object' ? object?.color : 'none'} />
</span>
<span class="grow clip" data-kind={row.kind} class:mono={!object} class:off={row.isOn === false}>{row.name}</span>
{#if fault}
  <span class="row problem" role="img" aria-label={t(messages.faulty)} title={t(fault)}>
    <TriangleAlert size={13} />
  </span>
{/if}
{#if object?.visible === false}<span class="row muted" role="img" aria-label={t(messages.hidden)}>
    <EyeOff size={13} />
  </span>{/if}
{#if object?.widget.locked}<span class="row muted" role="img" aria-label={t(messages.locked)}>
    <Lock size={13} />
  </span>{/if}
{#if row.isOn !== undefined}
  <span class="switch" data-part="switch">
    <input type="checkbox" tabindex="-1" aria-label={t(messages.isOn(row.name))} checked={row.isOn} />
  </span>
{/if}

<style>
  .twist,
  .switch {
    display: grid;
    flex: none;
    place-content: center;
    width: calc(var(--target) - 10px);
    height: 100%;
    color: var(--muted);
  }
  .switch {
    width: var(--target);
  }
  .open {
    rotate: 90deg;
  }
  [data-kind='page'],
  [data-kind='tab'] {
    font-weight: 600;
  }
  [data-kind='alias'] {
    font-style: italic;
  }
  [data-kind='variable'] {
    color: var(--fired);
  }
  [data-kind='function'] {
    color: var(--demuxed);
  }
  [data-kind='script'] {
    color: var(--learn);
  }
  [data-kind='midi'] {
    color: var(--accent);
  }
  .off {
    text-decoration: line-through;
  }
</style>
