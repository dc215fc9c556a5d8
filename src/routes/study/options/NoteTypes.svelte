<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { text } from '../../../lib/base/text';
  import { undoOfLast } from '../../../lib/store/undoing';
  import * as edits from '../../../lib/study/note-types';
  import type { OpenDeck } from '../../../lib/study/open-deck';
  import { cardPart, fieldPart, type FieldPart, type NoteType } from '../../../lib/study/records/notes';
  import FieldList from '../../../lib/ui/FieldList.svelte';
  import { locale, t } from '../../../lib/ui/language.svelte';
  import { getWorkspace } from '../context';
  import { listsOf } from '../lists';

  const { open }: { open: OpenDeck } = $props();
  const { deck } = $derived(open);
  const { notices } = getWorkspace().shell;

  const words = {
    type: text('Note type', 'Notiztyp'),
    name: text('Name of the note type', 'Name des Notiztyps'),
    addType: text('Add a note type', 'Notiztyp hinzufügen'),
    fields: text('Fields', 'Felder'),
    field: (number: number) => text(`Field ${number}`, `Feld ${number}`),
    addField: text('Add a field', 'Feld hinzufügen'),
    cards: text('Cards', 'Karten'),
    addCard: text('Add a card', 'Karte hinzufügen'),
    addReverse: text('Add a reverse card', 'Umgekehrte Karte hinzufügen'),
    remove: (name: string) => text(`Remove ${name}`, `${name} entfernen`),
    removed: (name: string) => text(`Removed “${name}”`, `„${name}“ entfernt`),
  };

  let chosen = $state('');
  const type = $derived(deck.noteTypes.find(({ id }) => id === chosen) ?? deck.noteTypes[0]);
  const languages = $derived(listsOf(deck)('languages'));
  const lists = (name: string) =>
    name === 'fields' ? type!.fields.map((each) => ({ value: each.name, label: each.name })) : listsOf(deck)(name);

  const rename = (given: NoteType, name: string): void =>
    deck.stored.edit((draft) => draft.put({ ...given, name }), { merge: `${given.id} name` });

  async function changeField(
    at: number,
    name: keyof FieldPart,
    input: HTMLInputElement | HTMLSelectElement,
  ): Promise<void> {
    await notices.attempt(() => edits.changeField(deck, type!, at, { [name]: input.value }));
    input.value = type!.fields[at]![name];
  }

  const remove = (name: string, edit: () => unknown): unknown =>
    notices.attempt(async () => {
      await edit();
      notices.info(words.removed(name), undoOfLast(deck.stored));
    });
</script>

{#snippet remover(name: string, isLast: boolean, edit: () => unknown)}
  <button class="quiet icon" aria-label={t(words.remove(name))} disabled={isLast} onclick={() => remove(name, edit)}>
    <X size={14} />
  </button>
{/snippet}

<div class="row">
  {#if type}
    {#if deck.noteTypes.length > 1}
      <select aria-label={t(words.type)} value={type.id} onchange={(event) => (chosen = event.currentTarget.value)}>
        {#each deck.noteTypes as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    {/if}
    <input aria-label={t(words.name)} value={type.name} oninput={(event) => rename(type, event.currentTarget.value)} />
    {@render remover(type.name, deck.noteTypes.length === 1, () => edits.removeType(deck, type))}
  {/if}
  <button class="add" onclick={() => (chosen = edits.addType(deck, locale.language).id)}>
    <Plus size={14} />{t(words.addType)}
  </button>
</div>
{#if type}
  <h3>{t(words.fields)}</h3>
  <table>
    <thead>
      <tr>
        {#each Object.values(fieldPart.fields) as { label } (label)}<th>{t(label)}</th>{/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each type.fields as { name, language, role }, at (at)}
        <tr>
          <td>
            <input
              aria-label={t(words.field(at + 1))}
              value={name}
              onchange={(event) => changeField(at, 'name', event.currentTarget)}
            />
          </td>
          <td>
            <select
              aria-label="{name}: {t(fieldPart.fields.language.label)}"
              value={language}
              onchange={(event) => changeField(at, 'language', event.currentTarget)}
            >
              {#each languages as { value, label } (value)}<option {value}>{label}</option>{/each}
            </select>
          </td>
          <td>
            <select
              aria-label="{name}: {t(fieldPart.fields.role.label)}"
              value={role}
              onchange={(event) => changeField(at, 'role', event.currentTarget)}
            >
              {#each Object.entries(fieldPart.fields.role.options) as [value, label] (value)}<option {value}>
                  {t(label)}
                </option>{/each}
            </select>
          </td>
          <td>{@render remover(name, type.fields.length === 1, () => edits.removeField(deck, type, at))}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  <div>
    <button onclick={() => edits.addField(deck, type, locale.language)}><Plus size={14} />{t(words.addField)}</button>
  </div>

  <h3>{t(words.cards)}</h3>
  {#each type.cards as card, at (`${type.id} ${at}`)}
    <div class="part row" role="group" aria-label={card.name}>
      <div class="grow">
        <FieldList
          fields={cardPart.fields}
          only={edits.cardOptionsOf(type)}
          values={card}
          {lists}
          roomy
          onchange={(name, value) => edits.changeCard(deck, type, at, { [name]: value })}
        />
      </div>
      {@render remover(card.name, type.cards.length === 1, () => edits.removeCard(deck, type, at))}
    </div>
  {/each}
  {#if type.style !== 'cloze'}
    <div class="row wrap">
      <button disabled={type.fields.length < 2} onclick={() => edits.addReverseCard(deck, type, locale.language)}>
        <Plus size={14} />{t(words.addReverse)}
      </button>
      <button onclick={() => edits.addCard(deck, type, locale.language)}><Plus size={14} />{t(words.addCard)}</button>
    </div>
  {/if}
{/if}

<style>
  h3 {
    margin-top: var(--s3);
  }
  td,
  th {
    padding: 2px var(--s1) 2px 0;
  }
  td:last-child {
    width: var(--target);
  }
  .add {
    flex: none;
  }
  .part {
    align-items: start;
    padding: var(--s2) var(--s1) var(--s2) var(--s3);
    border: 1px solid var(--line);
    border-radius: var(--r1);
  }
</style>
