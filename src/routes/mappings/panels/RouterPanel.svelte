<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { createRecord } from '../../../lib/base/record-kinds';
  import { newId } from '../../../lib/base/records';
  import { routeRecord } from '../../../lib/engine/records';
  import type { MappingDocument } from '../../../lib/mapping/mapping-document';
  import { getShell } from '../../../lib/ui/context';
  import { t } from '../../../lib/ui/language.svelte';
  import { portOptions } from '../../../lib/ui/engine-lists';
  import { messages } from '../messages';

  const { document }: { document: MappingDocument } = $props();
  const shell = getShell();
  const words = messages.router;

  const routes = $derived(document.records.value.routes);

  /** Ports with a line lead, in the order of their lines so that few cross. The document's other aliases follow. */
  function namesOf(direction: 'in' | 'out'): string[] {
    const routed = routes.toSorted((a, b) => a.from.localeCompare(b.from) || a.to.localeCompare(b.to));
    return [
      ...new Set([
        ...routed.map(({ from, to }) => (direction === 'in' ? from : to)),
        ...document.aliases[direction].toSorted(),
        ...portOptions(shell, document, direction)
          .map((option) => option.value)
          .sort(),
      ]),
    ];
  }
  const inputs = $derived(namesOf('in'));
  const outputs = $derived(namesOf('out'));
  const rows = $derived(Math.max(inputs.length, outputs.length, 1));

  let chosen = $state<string>();
  /** Where the line being drawn ends, in the drawing's units: 0 to 100 across, one for each row down. */
  let loose = $state<{ x: number; y: number }>();
  let drawing = $state<SVGSVGElement>();

  const middleOf = (names: readonly string[], name: string): number => names.indexOf(name) + 0.5;
  const curve = (from: number, x: number, y: number): string => `M0 ${from}C${x / 2} ${from} ${x / 2} ${y} ${x} ${y}`;

  function connect(to: string): void {
    const from = chosen;
    chosen = undefined;
    if (from === undefined || routes.some((route) => route.from === from && route.to === to)) return;
    document.stored.edit((draft) => draft.put(createRecord(routeRecord, newId(), { from, to })));
  }

  function follow(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const box = drawing!.getBoundingClientRect();
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      loose = { x: (100 * (event.clientX - box.left)) / box.width, y: (rows * (event.clientY - box.top)) / box.height };
  }

  function begin(event: PointerEvent & { currentTarget: HTMLElement }, name: string): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    chosen = name;
  }

  function drop({ clientX, clientY }: PointerEvent): void {
    const to = drawing!.ownerDocument.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-output]')
      ?.dataset.output;
    if (to !== undefined) connect(to);
  }
</script>

<div class="router stack">
  <p class="muted">{t(words.intro)}</p>
  <div class="board" style:--rows={rows}>
    <ul>
      {#each inputs as name (name)}
        <li>
          <button
            class="input"
            aria-label={t(words.from(name))}
            aria-pressed={chosen === name}
            onclick={(event) => event.detail === 0 && (chosen = name)}
            onpointerdown={(event) => begin(event, name)}
            onpointermove={follow}
            onpointerup={drop}
            onlostpointercapture={() => (loose = undefined)}
          >
            <span class="clip">{name}</span>
          </button>
        </li>
      {:else}
        <li class="muted">{t(messages.ports.lists.in)}: {t(messages.ports.none)}</li>
      {/each}
    </ul>
    <div class="lines">
      <svg bind:this={drawing} viewBox="0 0 100 {rows}" preserveAspectRatio="none" aria-hidden="true">
        {#each routes as { id, from, to } (id)}<path
            d={curve(middleOf(inputs, from), 100, middleOf(outputs, to))}
          />{/each}
        {#if loose && chosen !== undefined}<path
            class="loose"
            d={curve(middleOf(inputs, chosen), loose.x, loose.y)}
          />{/if}
      </svg>
    </div>
    <ul>
      {#each outputs as name (name)}
        <li>
          <button data-output={name} aria-label={t(words.to(name))} onclick={() => connect(name)}>
            <span class="clip">{name}</span>
          </button>
        </li>
      {/each}
    </ul>
  </div>
  <div class="row wrap">
    {#each routes as { id, from, to } (id)}
      <button
        aria-label={t(messages.remove(t(words.line(from, to))))}
        onclick={() => document.stored.edit((draft) => draft.remove(id))}
      >
        {from} → {to}<X size={12} />
      </button>
    {/each}
  </div>
</div>

<style>
  .router {
    --line-height: calc(var(--target) + 6px);
    padding: var(--s3);
  }
  .board {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    max-width: 680px;
  }
  li {
    height: var(--line-height);
    align-content: center;
  }
  li button {
    width: 100%;
  }
  .input {
    touch-action: none;
  }
  svg {
    display: block;
    width: 100%;
    height: calc(var(--rows) * var(--line-height));
    overflow: visible;
    pointer-events: none;
  }
  path {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  .loose {
    stroke-dasharray: 4;
  }
</style>
