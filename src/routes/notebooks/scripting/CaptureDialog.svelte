<script lang="ts">
  import { untrack } from 'svelte';
  import { clamp } from '../../../lib/base/numbers';
  import { text } from '../../../lib/base/text';
  import { type Box, box, boxOfSize, heightOf, type Point, widthOf } from '../../../lib/canvas/geometry';
  import { expandName } from '../../../lib/notebook/name-pattern';
  import { getShell } from '../../../lib/ui/context';
  import Dialog from '../../../lib/ui/Dialog.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { copyPicture } from '../../media/clipboard';
  import type { Capture } from './capture';

  const { about, onclose }: { about: Capture; onclose: () => void } = $props();
  const { picture, goal } = untrack(() => about);
  const { width, height } = picture;
  const { notices, download } = getShell();

  const words = {
    title: text('Choose a region', 'Bereich wählen'),
    help: text(
      'Drag across the picture, or type its edges in pixels.',
      'Ziehe über das Bild oder tippe die Ränder in Pixeln.',
    ),
    copied: text('Copied the picture', 'Bild kopiert'),
    name: text('Screenshot', 'Bildschirmfoto'),
  };
  const GOALS = { clipboard: text('Copy', 'Kopieren'), file: text('Save as a file', 'Als Datei speichern') };
  const EDGES = [
    ['minX', text('Left', 'Links'), width],
    ['minY', text('Top', 'Oben'), height],
    ['maxX', text('Right', 'Rechts'), width],
    ['maxY', text('Bottom', 'Unten'), height],
  ] as const;

  type Pointed = PointerEvent & { currentTarget: HTMLElement };

  let region = $state.raw(boxOfSize(picture));
  let start: Point | undefined;
  const share = (length: number, of: number): string => `${(100 * length) / of}%`;

  /** An empty region stands for the whole picture. */
  function choose({ minX, minY, maxX, maxY }: Box): void {
    const [x, y] = [width, height].map((side) => (value: number) => clamp(Math.round(value) || 0, 0, side));
    const next = box(x!(minX), y!(minY), x!(maxX), y!(maxY));
    region = widthOf(next) * heightOf(next) > 0 ? next : boxOfSize({ width, height });
  }

  function pointOf({ x, y, currentTarget }: Pointed): Point {
    const shown = currentTarget.getBoundingClientRect();
    return { x: ((x - shown.left) / shown.width) * width, y: ((y - shown.top) / shown.height) * height };
  }

  function press(event: Pointed): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    start = pointOf(event);
  }

  function drag(event: Pointed): void {
    const { x, y } = pointOf(event);
    if (start) choose(box(start.x, start.y, x, y));
  }

  function show(canvas: HTMLCanvasElement): () => void {
    canvas.getContext('2d')!.drawImage(picture, 0, 0);
    return () => picture.close();
  }

  async function deliver(to: string): Promise<void> {
    const cut = new OffscreenCanvas(widthOf(region), heightOf(region));
    cut.getContext('2d')!.drawImage(picture, -region.minX, -region.minY);
    const png = cut.convertToBlob();
    if (to === 'file') download(`${expandName('%{name}-%F-%H-%M-%S', new Date(), t(words.name))}.png`, await png);
    else await copyPicture('png', png).then(() => notices.info(words.copied));
    onclose();
  }
</script>

<Dialog title={words.title} wide stays {onclose}>
  <p class="muted">{t(words.help)}</p>
  <div class="picture">
    <canvas
      {width}
      {height}
      onpointerdown={press}
      onpointermove={drag}
      onlostpointercapture={() => (start = undefined)}
      {@attach show}
    ></canvas>
    <i
      style:left={share(region.minX, width)}
      style:top={share(region.minY, height)}
      style:width={share(widthOf(region), width)}
      style:height={share(heightOf(region), height)}
    ></i>
  </div>
  <div class="row">
    {#each EDGES as [edge, label, max] (edge)}
      <label class="grow muted">
        {t(label)}
        <input
          type="number"
          min="0"
          {max}
          value={region[edge]}
          onchange={({ currentTarget }) => choose({ ...region, [edge]: currentTarget.valueAsNumber })}
        />
      </label>
    {/each}
  </div>
  {#snippet actions()}
    {#each Object.entries(GOALS) as [to, label] (to)}
      <button
        class:primary={to === goal}
        data-autofocus={to === goal ? '' : undefined}
        onclick={() => notices.attempt(() => deliver(to))}
      >
        {t(label)}
      </button>
    {/each}
  {/snippet}
</Dialog>

<style>
  .picture {
    position: relative;
    justify-self: center;
    overflow: hidden;
  }
  canvas {
    display: block;
    max-width: 100%;
    max-height: 46dvh;
    cursor: crosshair;
    touch-action: none;
  }
  i {
    position: absolute;
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    box-shadow: 0 0 0 100vmax #0008;
    pointer-events: none;
  }
  input {
    color: var(--text);
  }
</style>
