<script lang="ts">
  import { finishInSlices, type Work } from '../../../lib/base/slices';
  import { CanvasSurface } from '../../../lib/canvas/browser/canvas-surface';
  import { measureText } from '../../../lib/canvas/browser/measure';
  import { rasteriser } from '../../../lib/canvas/browser/rasteriser';
  import { boxOfSize, multiply, scaling } from '../../../lib/canvas/geometry';
  import { Painter } from '../../../lib/canvas/paint';
  import { inkOf, ontoSheet, type Sheet } from '../../../lib/notebook/export/sheets';
  import { t } from '../../../lib/ui/language.svelte';
  import { messages } from './messages';

  const { sheet }: { sheet: Sheet } = $props();

  /** In pixels. */
  const ROOM = { width: 204, height: 288 };

  const scale = $derived(Math.min(ROOM.width / sheet.width, ROOM.height / sheet.height));
  const size = $derived({ width: Math.ceil(sheet.width * scale), height: Math.ceil(sheet.height * scale) });

  function show(canvas: HTMLCanvasElement): () => void {
    const [{ pictures }, { background, objects }, region] = [rasteriser(), sheet, boxOfSize(size)];
    const [matrix, ratio] = [multiply(scaling(scale), ontoSheet(sheet)), 2 * devicePixelRatio];
    let round = 0;
    function* draw(own: number): Work<void> {
      Object.assign(canvas, { width: region.maxX * ratio, height: region.maxY * ratio });
      const surface = new CanvasSurface(canvas.getContext('2d')!, region, ratio, pictures.get);
      const painter = new Painter(surface, region, { speck: 0.5 });
      painter.list(background, matrix);
      for (const object of objects) {
        if (own !== round) return;
        painter.list(inkOf({ objects: [object] }, measureText), matrix);
        yield;
      }
    }
    const start = (): void => void finishInSlices(draw(++round));
    pictures.listeners.add(start);
    start();
    return () => {
      round++;
      pictures.listeners.delete(start);
    };
  }
</script>

<div role="img" aria-label={t(messages.preview(sheet.number))}>
  <canvas style:width="{size.width}px" style:height="{size.height}px" {@attach show}></canvas>
</div>

<style>
  canvas {
    display: block;
    background: repeating-conic-gradient(#fff 0 25%, #eee 0 50%) 0 0 / 12px 12px;
    box-shadow: 0 1px 6px #0004;
  }
</style>
