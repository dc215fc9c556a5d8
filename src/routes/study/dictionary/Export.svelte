<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { field } from '../../../lib/base/fields';
  import { text, verbatim } from '../../../lib/base/text';
  import { CHARACTER_SETS } from '../../../lib/files/encode-text';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { getDictionary, nameOf } from './context';
  import { latest } from './latest.svelte';
  import PairBar from './PairBar.svelte';
  import SetView from './SetView.svelte';

  const FITS = {
    full: text('has every letter', 'hat jeden Buchstaben'),
    partial: text('lacks some letters', 'hat nicht alle Buchstaben'),
    none: text('lacks the script', 'hat die Schrift nicht'),
  };

  const dictionary = getDictionary();
  const { exporting } = dictionary;
  const fields = {
    isAlone: field.flag(text('Only the first language', 'Nur die erste Sprache'), false),
    which: field.choice(
      text('Words', 'Wörter'),
      'translatable',
      {
        translatable: text('Translatable', 'Übersetzbare'),
        all: text('All', 'Alle'),
        untranslatable: text('Untranslatable, with ?', 'Unübersetzbare, mit ?'),
      },
      { shown: ({ isAlone }) => !isAlone },
    ),
    dropsDefinitions: field.flag(text('Without <definitions>', 'Ohne <Definitionen>'), true),
    dropsPhrases: field.flag(text('Without phrases', 'Ohne Wendungen'), false),
    dropsCapitals: field.flag(text('Without words with a capital', 'Ohne Wörter mit Großbuchstaben'), false),
    set: field.choice(
      text('Character set', 'Zeichensatz'),
      'utf-8',
      Object.fromEntries(Object.entries(CHARACTER_SETS).map(([id, name]) => [id, verbatim(name)])),
    ),
  };

  const { set, isAlone } = $derived(exporting.value);
  const { from, to } = $derived(dictionary.pair);
  const reports = latest(() => {
    const tags = [...new Set(isAlone ? [from] : [from, to])];
    return dictionary.service.then((service) =>
      Promise.all(tags.map(async (tag) => ({ tag, fits: new Map((await service.report(tag)).fits) }))),
    );
  });
</script>

<PairBar />
<div class="card stack">
  <FieldList
    {fields}
    values={{ ...exporting.value }}
    roomy
    onchange={(name, value) => (exporting.value = { ...exporting.value, [name]: value })}
  />
  {#each reports.value ?? [] as { tag, fits } (tag)}
    {#if fits.get(set) !== 'full'}
      <p class="problem" role="alert">
        {nameOf(tag)}: {CHARACTER_SETS[set]}
        {t(FITS[fits.get(set)!])}.
        {#if fits.get(set) === 'partial'}{t(
            text('An @ or two letters will stand in.', 'Dafür stehen dann @ oder zwei Buchstaben.'),
          )}{/if}
      </p>
    {/if}
  {/each}
  <div class="row"><CommandButton address="/study/dictionary-write" icon={Download} class="primary" /></div>
</div>
<div class="card stack">
  <h2>{CHARACTER_SETS[set]}</h2>
  {#key set}<SetView {set} />{/key}
</div>
