<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { text } from '../../../lib/base/text';
  import { dictionaryTag } from '../../../lib/study/dictionary/dictionary';
  import {
    addLanguage,
    BUILT_IN,
    changeLanguage,
    INPUT_METHODS,
    type InputMethod,
    languageList,
    removeLanguage,
  } from '../../../lib/study/languages/languages';
  import CommandButton from '../../../lib/ui/CommandButton.svelte';
  import { t } from '../../../lib/ui/language.svelte';
  import { getDictionary, nameOf } from './context';
  import LanguagePage from './LanguagePage.svelte';
  import LanguagePicker from './LanguagePicker.svelte';

  const dictionary = getDictionary();
  const { settings, notices } = dictionary.workspace.shell;
  const words = {
    mine: text('Languages of your decks', 'Sprachen deiner Decks'),
    language: text('Language', 'Sprache'),
    font: text('Font', 'Schriftart'),
    usual: text('The browser’s choice', 'Wahl des Browsers'),
    input: text('Built-in input (Ctrl+Space)', 'Eingebaute Eingabe (Strg+Leertaste)'),
    remove: text('Remove', 'Entfernen'),
    add: text('Add a language', 'Sprache hinzufügen'),
    about: text('About a language', 'Über eine Sprache'),
  };

  let shown = $state(untrack(() => dictionary.pair.from));
  let about: HTMLElement;
  /** The page lies below the list, mostly out of sight. */
  function show(tag: string): void {
    shown = tag;
    about.scrollIntoView({ block: 'center' });
  }
  const ownName = (tag: string): string | undefined => new Intl.DisplayNames(tag, { type: 'language' }).of(tag);
</script>

<div class="card list stack">
  <table aria-label={t(words.mine)}>
    <thead><tr><th>{t(words.language)}</th><th>{t(words.font)}</th><th>{t(words.input)}</th><td></td></tr></thead>
    <tbody>
      {#each settings.get(languageList) as { tag, font, input } (tag)}
        {@const name = nameOf(tag)}
        <tr>
          <td>
            <button class="quiet" onclick={() => show(dictionaryTag(tag))}>{name}</button>
            <span class="muted own" lang={tag}>{ownName(tag)}</span>
          </td>
          <td>
            <input
              aria-label="{t(words.font)}: {name}"
              placeholder={t(words.usual)}
              value={font}
              oninput={(event) => changeLanguage(settings, tag, { font: event.currentTarget.value })}
            />
          </td>
          <td>
            <select
              aria-label="{t(words.input)}: {name}"
              value={input}
              onchange={(event) => changeLanguage(settings, tag, { input: event.currentTarget.value as InputMethod })}
            >
              {#each Object.entries(INPUT_METHODS) as [value, label] (value)}<option {value}>{t(label)}</option>{/each}
            </select>
          </td>
          <td>
            {#if !BUILT_IN.includes(tag)}
              <button
                class="quiet icon"
                aria-label="{t(words.remove)}: {name}"
                onclick={() => removeLanguage(settings, tag)}
              >
                <Trash2 size={15} />
              </button>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <div class="row controls">
    <LanguagePicker
      label={words.add}
      value=""
      takesAny
      onpick={(tag) => notices.attempt(() => addLanguage(settings, tag))}
    />
    <span class="grow"></span>
    <CommandButton address="/study/dictionary-reset-languages" />
  </div>
</div>
<div bind:this={about}><LanguagePicker label={words.about} value={shown} onpick={(tag) => (shown = tag)} /></div>
{#key shown}<LanguagePage language={shown} />{/key}

<style>
  @media (width < 600px) {
    .own {
      display: none;
    }
    td button {
      padding-inline: 0;
      text-align: start;
      white-space: normal;
    }
    td input {
      min-width: 80px;
    }
  }
</style>
