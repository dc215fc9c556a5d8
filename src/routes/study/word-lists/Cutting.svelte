<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { text, verbatim } from '../../../lib/base/text';
  import { ENCODING_NAMES } from '../../../lib/files/guess-encoding';
  import type { Wizard } from '../../../lib/study/lists/wizard';
  import { t } from '../../../lib/ui/language.svelte';

  const { wizard }: { wizard: Wizard } = $props();

  const words = {
    cut: text('Cut at', 'Trennen bei'),
    encoding: text('Encoding', 'Kodierung'),
    prefix: text('Lessons start at', 'Lektionen beginnen bei'),
    noPrefix: text('A prefix such as --', 'Ein Anfang wie --'),
    header: text('The first row names the columns', 'Die erste Zeile benennt die Spalten'),
    html: text('Fields hold HTML', 'Felder enthalten HTML'),
    ends: text(
      'What ends each token: \\t is a tab, \\n a line end, \\s a space',
      'Was jedes Stück beendet: \\t Tabulator, \\n Zeilenende, \\s Leerzeichen',
    ),
    end: (number: number) => text(`End of token ${number}`, `Ende von Stück ${number}`),
    more: text('One token more', 'Ein Stück mehr'),
    fewer: text('One token fewer', 'Ein Stück weniger'),
  };
  const SEPARATORS = {
    '\t': text('Tabs', 'Tabulatoren'),
    ',': text('Commas', 'Kommas'),
    ';': text('Semicolons', 'Semikolons'),
    '|': text('Bars', 'Senkrechten Strichen'),
    ':': text('Colons', 'Doppelpunkten'),
    ' ': text('Spaces', 'Leerzeichen'),
    edict: text('EDICT’s brackets and slashes', 'Klammern und Strichen von EDICT'),
    markers: text('End markers', 'Endmarken'),
  };
  const ESCAPES: Readonly<Record<string, string>> = { '\\t': '\t', '\\n': '\n', '\\s': ' ' };

  const choices = $derived(wizard.choices.value);
  const layout = $derived({
    separator: '\t',
    ends: ['\t', '\n'],
    prefix: '',
    ...wizard.preview.value?.layout,
    ...choices.layout,
  });
  const separators = $derived({ [layout.separator]: verbatim(layout.separator), ...SEPARATORS });

  const escaped = (marker: string): string =>
    Object.entries(ESCAPES).reduce((all, [name, sign]) => all.replaceAll(sign, name), marker);
  const setEnd = (at: number, typed: string): unknown =>
    wizard.cut({
      ends: layout.ends.with(
        at,
        typed.replace(/\\[tns]/g, (name) => ESCAPES[name]!),
      ),
    });
</script>

<div class="stack">
  <div class="choices">
    <label class="grow">
      <span class="muted">{t(words.cut)}</span>
      <select
        aria-label={t(words.cut)}
        value={layout.separator}
        onchange={(event) => wizard.cut({ separator: event.currentTarget.value })}
      >
        {#each Object.entries(separators) as [value, label] (value)}<option {value}>{t(label)}</option>{/each}
      </select>
    </label>
    {#if typeof choices.source !== 'string'}
      <label class="grow">
        <span class="muted">{t(words.encoding)}</span>
        <select
          aria-label={t(words.encoding)}
          value={choices.encoding ?? wizard.preview.value?.encoding ?? 'utf-8'}
          onchange={(event) => wizard.choose({ encoding: event.currentTarget.value })}
        >
          {#each Object.entries(ENCODING_NAMES) as [value, label] (value)}<option {value}>{label}</option>{/each}
        </select>
      </label>
    {/if}
    <label class="grow">
      <span class="muted">{t(words.prefix)}</span>
      <input
        value={layout.prefix}
        placeholder={t(words.noPrefix)}
        oninput={(event) => wizard.choose({ layout: { ...choices.layout, prefix: event.currentTarget.value } })}
      />
    </label>
  </div>
  {#if layout.separator === 'markers'}
    <p class="muted">{t(words.ends)}</p>
    <div class="row wrap">
      {#each layout.ends as marker, at (at)}
        <span class="end">
          <input
            class="mono"
            aria-label={t(words.end(at + 1))}
            value={escaped(marker)}
            oninput={(event) => setEnd(at, event.currentTarget.value)}
          />
        </span>
      {/each}
      <button
        class="icon"
        aria-label={t(words.more)}
        onclick={() => wizard.cut({ ends: layout.ends.toSpliced(-1, 0, '\t') })}
      >
        <Plus size={14} />
      </button>
      <button
        class="icon"
        aria-label={t(words.fewer)}
        disabled={layout.ends.length < 2}
        onclick={() => wizard.cut({ ends: layout.ends.toSpliced(-2, 1) })}
      >
        <Minus size={14} />
      </button>
    </div>
  {/if}
  <label class="check">
    <input
      type="checkbox"
      checked={layout.hasHeader}
      onchange={(event) => wizard.cut({ hasHeader: event.currentTarget.checked })}
    />
    {t(words.header)}
  </label>
  <label class="check">
    <input
      type="checkbox"
      checked={layout.isHtml}
      onchange={(event) => wizard.choose({ layout: { ...choices.layout, isHtml: event.currentTarget.checked } })}
    />
    {t(words.html)}
  </label>
</div>

<style>
  .choices {
    display: grid;
    gap: var(--s2);
    grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
    align-items: end;
  }
  .end {
    width: 64px;
  }
</style>
