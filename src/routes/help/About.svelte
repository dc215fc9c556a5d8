<script lang="ts">
  import build from 'virtual:build';
  import { version } from '../../../package.json';
  import { explain, type Text } from '../../lib/base/text';
  import type { PackList } from '../../lib/files/pack-list';
  import { servedPacks } from '../../lib/files/packs';
  import { formatNumber, t } from '../../lib/ui/language.svelte';
  import type { Frame } from '../shell/frame';
  import { messages } from './messages';
  import { checkForUpdate, type UpdateState } from './update-check';

  const { frame }: { frame: Frame } = $props();

  const LINKS = [
    [messages.links.website, build.website],
    [messages.links.source, build.source],
    [messages.links.manual, '#/help'],
    [messages.links.architecture, '#/help/architecture'],
  ] as const;

  let update = $state<UpdateState | 'checking'>();
  let showsLicences = $state(false);
  let credits = $state<HTMLElement>();
  let licence = $state<HTMLElement>();
  let libraries = $state<HTMLElement>();

  function reveal(part: HTMLElement | undefined): void {
    if (part instanceof HTMLDetailsElement) part.open = true;
    (part?.querySelector('summary') ?? part)?.focus({ preventScroll: true });
    part?.scrollIntoView();
  }

  async function check(): Promise<void> {
    update = 'checking';
    update = await checkForUpdate();
  }

  const creditsOf = (list: PackList) =>
    [...new Set(Object.values(list).map(({ credit }) => credit))].map((credit) => {
      const packs = Object.values(list).filter((pack) => pack.credit === credit);
      return { credit, count: packs.length, bytes: packs.reduce((sum, { bytes }) => sum + bytes, 0) };
    });
</script>

{#snippet below(label: Text, part: HTMLElement | undefined)}
  <a href="#/help/about" onclick={(event) => (event.preventDefault(), reveal(part))}>{t(label)}</a>
{/snippet}

<h1>{t(messages.about)}</h1>
<div class="card row wrap">
  <img src="./icon.svg" alt="" width="48" height="48" />
  <div class="grow version">
    <strong>{t(messages.version(version))}</strong>
    <p class="muted" role="status">{t(update ? messages.updates[update] : messages.licence)}</p>
  </div>
  {#if update === 'ready'}
    <button class="primary" onclick={() => frame.updates.accept()}>{t(messages.update)}</button>
  {:else}
    <button onclick={check}>{t(messages.check)}</button>
  {/if}
</div>
<dl class="card">
  <dt class="muted">{t(messages.facts.built)}</dt>
  <dd>{build.day}</dd>
  <dt class="muted">{t(messages.facts.commit)}</dt>
  <dd>{build.commit || t(messages.facts.unknown)}</dd>
  <dt class="muted">{t(messages.facts.contributors)}</dt>
  <dd>{build.contributors.join(', ') || t(messages.facts.unknown)}</dd>
  <dt class="muted">{t(messages.facts.links)}</dt>
  <dd class="row wrap">
    {#each LINKS as [label, href] (label)}
      {#if href}<a {href} target={href.startsWith('#') ? undefined : '_blank'} rel="noreferrer">{t(label)}</a>{/if}
    {/each}
    {@render below(messages.ownLicence, licence)}
    {@render below(messages.links.credits, credits)}
    {@render below(messages.libraries, libraries)}
  </dd>
</dl>
<section bind:this={credits} tabindex="-1" class="stack" aria-label={t(messages.credits)}>
  <h2>{t(messages.credits)}</h2>
  {#await servedPacks(document.baseURI, () => undefined).list() then list}
    <ul class="card stack">
      {#each creditsOf(list) as { credit, count, bytes } (credit)}
        <li>
          <p lang="en">{credit}</p>
          <p class="muted">{t(messages.packs(count, formatNumber(bytes / 1e6, 2)))}</p>
        </li>
      {/each}
    </ul>
  {:catch error}
    <p class="problem">{t(explain(error))}</p>
  {/await}
</section>
<details bind:this={licence}>
  <summary>{t(messages.ownLicence)}</summary>
  <pre lang="en">{build.licence}</pre>
</details>
<details bind:this={libraries} bind:open={showsLicences}>
  <summary>{t(messages.libraries)}</summary>
  {#if showsLicences}
    {#await fetch('./licences.md').then((response) => response.text()) then licences}
      {#each licences.split(/^## /m).slice(1) as licence, at (at)}<pre lang="en">{licence.trim()}</pre>{/each}
    {:catch error}
      <p class="problem">{t(explain(error))}</p>
    {/await}
  {/if}
</details>

<style>
  .version {
    min-width: 200px;
    margin-left: var(--s2);
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--s2) var(--s5);
  }
  dd.row {
    gap: var(--s1) var(--s4);
  }
  li {
    overflow-wrap: anywhere;
  }
  li + li {
    padding-top: var(--s2);
    border-top: 1px solid var(--line);
  }
  summary {
    line-height: var(--target);
    cursor: pointer;
  }
  pre {
    padding-top: var(--s3);
    border-top: 1px solid var(--line);
    font: 12px var(--mono);
    white-space: pre-wrap;
    content-visibility: auto;
    contain-intrinsic-size: auto 300px;
  }
</style>
