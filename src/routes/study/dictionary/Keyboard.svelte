<script lang="ts">
  import { untrack } from 'svelte';
  import { text } from '../../../lib/base/text';
  import { TYPING_GROUP } from '../../../lib/study/dictionary/settings';
  import { chartOf, codePointOf, keysOf, onCircle } from '../../../lib/study/languages/chart';
  import { letterName } from '../../../lib/study/languages/letter-names';
  import { MARKS } from '../../../lib/study/languages/marks';
  import { type Script, scriptOf, SCRIPTS } from '../../../lib/study/languages/scripts';
  import { assignedKeys, assignKey, FUNCTION_KEYS } from '../../../lib/study/languages/typing-settings';
  import { t } from '../../../lib/ui/language.svelte';
  import { getDictionary } from './context';
  import Group from './Group.svelte';
  import LetterGrid from './LetterGrid.svelte';

  const dictionary = getDictionary();
  const { settings } = dictionary.workspace.shell;
  const words = {
    script: text('Script', 'Schrift'),
    letters: text('Letters', 'Buchstaben'),
    key: text('Assigned key', 'Zugewiesene Taste'),
    functionKey: text('Function key', 'Funktionstaste'),
    none: text('None', 'Keine'),
    noKeys: text('No key types it yet.', 'Noch keine Taste schreibt ihn.'),
    or: text('or', 'oder'),
    marks: text('Marks for the last letter', 'Zeichen für den letzten Buchstaben'),
  };

  let script = $state<Script>(untrack(() => scriptOf(dictionary.pair.from) ?? 'Latn'));
  const letters = $derived(chartOf(script));
  let picked = $derived(letters[0]!);
  const assigned = $derived(settings.get(assignedKeys)[script] ?? {});
  const keyFor = (isFunction: boolean): string =>
    Object.keys(assigned).find((key) => assigned[key] === picked && FUNCTION_KEYS.includes(key) === isFunction) ?? '';
  const local = (key: string): string => key.replace('Ctrl', t(text('Ctrl', 'Strg')));
</script>

<label class="labelled">
  <span>{t(words.script)}</span>
  <select bind:value={script}>
    {#each Object.entries(SCRIPTS) as [value, { name }] (value)}<option {value}>{t(name)}</option>{/each}
  </select>
</label>
<div class="card row wrap letter">
  <span class="sign">{onCircle(picked)}</span>
  <div class="grow stack" role="status">
    <strong>{letterName(picked)}</strong>
    <span class="muted">{codePointOf(picked)}</span>
    <p class="row wrap">
      {#each keysOf(picked, script, assigned) as keys, at (at)}
        {#if at > 0}<span class="muted">{t(words.or)}</span>{/if}
        {#each keys as key, place (place)}<kbd>{local(key)}</kbd>{/each}
      {:else}{t(words.noKeys)}{/each}
    </p>
  </div>
  <label class="labelled">
    <span>{t(words.key)}</span>
    <input
      value={keyFor(false)}
      oninput={(event) =>
        assignKey(
          settings,
          script,
          picked,
          (event.currentTarget.value = event.currentTarget.value.trim().slice(-1)),
          false,
        )}
    />
  </label>
  <label class="labelled">
    <span>{t(words.functionKey)}</span>
    <select
      value={keyFor(true)}
      onchange={(event) => assignKey(settings, script, picked, event.currentTarget.value, true)}
    >
      <option value="">{t(words.none)}</option>
      {#each FUNCTION_KEYS as key (key)}<option>{key}</option>{/each}
    </select>
  </label>
</div>
<LetterGrid {letters} label={t(words.letters)} bind:picked />
{#if script !== 'Thai' && script !== 'Laoo'}
  <div class="card stack">
    <h2>{t(words.marks)}</h2>
    <ul>
      {#each Object.entries(MARKS) as [key, { name }] (key)}<li>
          <kbd>{key === '"' ? key : local(`Ctrl+${key}`)}</kbd>
          {t(name)}
        </li>{/each}
    </ul>
  </div>
{/if}
<Group group={TYPING_GROUP} />

<style>
  .sign {
    width: 72px;
    font-size: 48px;
    text-align: center;
  }
  .letter .grow {
    gap: 2px;
    min-width: 240px;
  }
  .letter label.labelled {
    flex: 0 1 130px;
  }
  kbd {
    padding: 1px 6px;
    border: 1px solid var(--edge);
    border-radius: var(--r1);
    color: inherit;
    font-size: 12px;
  }
  ul {
    display: grid;
    gap: var(--s2);
    grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  }
</style>
