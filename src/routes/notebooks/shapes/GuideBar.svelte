<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import X from '@lucide/svelte/icons/x';
  import { field } from '../../../lib/base/fields';
  import { text } from '../../../lib/base/text';
  import type { NotebookEditor } from '../../../lib/notebook/editor';
  import { degreesOf, deskOf } from '../../../lib/notebook/instruments/desk';
  import { DEGREE } from '../../../lib/notebook/shapes/vectors';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { formatNumber, t } from '../../../lib/ui/language.svelte';
  import NumberInput from '../../../lib/ui/NumberInput.svelte';
  import Bar from '../floating/Bar.svelte';

  const { editor }: { editor: NotebookEditor } = $props();

  const ANGLE = field.number(text('Angle', 'Winkel'), 0, { min: -360, max: 360 });
  const putAway = text('Put away', 'Weglegen');

  const id = $props.id();
  const desk = $derived(editor.part(deskOf));
  const placed = $derived(desk.placed.value);
  const reading = $derived.by(() => {
    const { length, angle } = desk.reading.value ?? {};
    const shown = (value: number | undefined, unit: string): string[] =>
      value === undefined ? [] : [formatNumber(Math.round(10 * value) / 10) + unit];
    return [...shown(length, ' cm'), ...shown(angle, '°')].join(' · ');
  });
</script>

{#if placed}
  {@const { instrument } = placed}
  {@const { least: min, most: max } = instrument.size}
  <Bar label={instrument.label}>
    <strong>{reading || t(instrument.label)}</strong>
    <label class="muted" for="{id}-angle">{t(ANGLE.label)}</label>
    <span>
      <NumberInput
        id="{id}-angle"
        field={ANGLE}
        value={degreesOf(placed)}
        onchange={(degrees) => desk.change(() => ({ angle: -degrees * DEGREE }))}
      />
    </span>
    <label class="muted" for="{id}-size">{t(instrument.sizeLabel)}</label>
    <span>
      <NumberInput
        id="{id}-size"
        field={field.number(instrument.sizeLabel, min, { min, max })}
        value={Math.round(100 * placed.size) / 100}
        onchange={(size) => desk.change(() => ({ size }))}
      />
    </span>
    <CommandButton address="/notebook/guide-mark" icon={Crosshair} iconOnly class="quiet" />
    <button class="quiet icon" aria-label={t(putAway)} title={t(putAway)} onclick={() => desk.toggle(instrument)}>
      <X size={15} />
    </button>
  </Bar>
{/if}

<style>
  strong {
    min-width: 14ch;
    padding-left: var(--s1);
  }
  label {
    margin-left: var(--s1);
  }
  span {
    display: grid;
    grid-template-columns: 64px;
  }
</style>
