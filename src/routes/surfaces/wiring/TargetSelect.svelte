<!-- None, one of the eight targets, or that of whatever holds it. -->
<script lang="ts">
  import type { Text } from '../../../lib/base/text';
  import type { TargetName } from '../../../lib/surfaces/records';
  import type { SurfaceTree } from '../../../lib/surfaces/tree';
  import { NO_TARGET, PARENT_TARGET } from '../../../lib/surfaces/wiring/kind';
  import { resolveTarget, TARGETS } from '../../../lib/surfaces/wiring/targets';
  import { t } from '../../../lib/ui/language.svelte';
  import { targetName } from './lists';
  import { messages } from './messages';

  interface Props {
    tree: SurfaceTree;
    which: TargetName;
    label: Text;
    /** The object whose target "Parent" is. Undefined for the surface's own. */
    holder: string | undefined;
    value: number;
    onchange: (target: number) => void;
  }

  const { tree, which, label, holder, value, onchange }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label class="muted" for={id}>{t(label)}</label>
  <select {id} {value} onchange={(event) => onchange(Number(event.currentTarget.value))}>
    {#if holder !== undefined}
      <option value={PARENT_TARGET}>
        {t(messages.parent(targetName(tree, which, resolveTarget(tree, holder, which))))}
      </option>
    {/if}
    {#each [NO_TARGET, ...TARGETS] as target (target)}<option value={target}>
        {targetName(tree, which, target)}
      </option>{/each}
  </select>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 108px minmax(0, 1fr);
    align-items: center;
    gap: var(--s2);
  }
</style>
