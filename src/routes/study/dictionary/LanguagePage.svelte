<script lang="ts">
  import { text } from '../../../lib/base/text';
  import { CHARACTER_SETS, type CharacterSet } from '../../../lib/files/encode-text';
  import { FAMILIES } from '../../../lib/study/languages/families';
  import { locale, t } from '../../../lib/ui/language.svelte';
  import { countOf, getDictionary, nameOf } from './context';
  import { latest } from './latest.svelte';
  import Reader from './Reader.svelte';
  import SetView from './SetView.svelte';

  const { language }: { language: string } = $props();
  const dictionary = getDictionary();

  const report = latest(() => dictionary.service.then((service) => service.report(language)));
  const regionNames = $derived(new Intl.DisplayNames(locale.language, { type: 'region' }));
  const allOf = (count: number) => text(`Show all ${count}`, `Alle ${count} zeigen`);
  const SETS = {
    full: text('Character sets with every letter', 'Zeichensätze mit allen Buchstaben'),
    partial: text('Character sets with some', 'Zeichensätze mit einigen'),
  };
  let shownRegions = $state(12);
  let viewed = $state<CharacterSet>();
</script>

<section class="card stack" aria-label={nameOf(language)}>
  <h2>{nameOf(language)}</h2>
  {#if report.failure}<p class="problem" role="alert">{t(report.failure)}</p>{/if}
  {#if report.value}
    {@const { regions, family, fits, sources } = report.value}
    <dl>
      <dt class="muted">{t(text('Regions', 'Regionen'))}</dt>
      <dd>
        {regions
          .slice(0, shownRegions)
          .map((code) => regionNames.of(code))
          .join(', ') || '–'}
        {#if regions.length > shownRegions}
          <button onclick={() => (shownRegions = Infinity)}>{t(allOf(regions.length))}</button>
        {/if}
      </dd>
      <dt class="muted">{t(text('Family', 'Familie'))}</dt>
      <dd>{[...family.flatMap((code) => t(FAMILIES[code]) || []), nameOf(language)].join(' › ')}</dd>
      <dt class="muted">{t(text('Vocabularies', 'Wortschatz'))}</dt>
      <dd>
        {#each sources as { id, title, sizes } (id)}<p>{t(title)}: {countOf(sizes[language] ?? 0)}</p>{:else}–{/each}
      </dd>
      {#each ['full', 'partial'] as const as fit (fit)}
        {@const sets = fits.filter(([, each]) => each === fit)}
        {#if sets.length > 0}
          <dt class="muted">{t(SETS[fit])}</dt>
          <dd class="row wrap">
            {#each sets as [set] (set)}
              <button aria-pressed={set === viewed} onclick={() => (viewed = set === viewed ? undefined : set)}>
                {CHARACTER_SETS[set]}
              </button>
            {/each}
          </dd>
        {/if}
      {/each}
    </dl>
    {#if viewed}{#key viewed}<SetView set={viewed} />{/key}{/if}
  {/if}
</section>
{#if report.value}<Reader {language} sources={report.value.sources} />{/if}

<style>
  dl {
    display: grid;
    gap: var(--s2) var(--s4);
    grid-template-columns: minmax(90px, 1fr) 4fr;
  }
  dd {
    gap: var(--s1);
  }
</style>
