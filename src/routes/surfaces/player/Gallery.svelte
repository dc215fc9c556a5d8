<script lang="ts">
  import type { Mirror } from '../../../lib/surfaces/screen/mirror';
  import { shownPage } from '../../../lib/surfaces/screen/paging';
  import { showThumbnail } from './thumbnails';

  const { mirror, onchoose }: { mirror: Mirror; onchoose: () => void } = $props();

  const { pages, surface } = $derived(mirror.tree);

  function choose(page: string): void {
    mirror.send({ type: 'page', page });
    onchoose();
  }
</script>

<div class="gallery">
  {#each pages as { id, name } (id)}
    <button aria-current={id === shownPage(mirror) ? 'page' : undefined} onclick={() => choose(id)}>
      <canvas
        style:aspect-ratio="{surface.width} / {surface.height}"
        {@attach (canvas) => showThumbnail(mirror, id, canvas)}
      ></canvas>
      <span class="clip">{name}</span>
    </button>
  {/each}
</div>

<style>
  .gallery {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(240px, 40vw), 1fr));
    gap: var(--s4);
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--s2);
    height: auto;
    padding: var(--s2);
    border-radius: var(--r2);
  }
  button[aria-current] {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
    font-weight: 600;
  }
  canvas {
    width: 100%;
    max-height: 40dvh;
    border-radius: var(--r1);
    object-fit: contain;
  }
</style>
