<script lang="ts">
  import { encode } from 'uqr';

  const { content, label }: { content: string; label: string } = $props();

  const code = $derived(encode(content, { ecc: 'M', border: 4 }));
  const path = $derived(
    code.data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : []))).join(''),
  );
</script>

<!-- Dark on light in every theme, as cameras expect. -->
<svg viewBox="0 0 {code.size} {code.size}" role="img" aria-label={label} shape-rendering="crispEdges">
  <path d={path} fill="#000" />
</svg>

<style>
  svg {
    flex: none;
    width: 222px;
    height: 222px;
    border-radius: var(--r2);
    background: #fff;
  }
</style>
