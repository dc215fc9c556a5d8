import { Cell } from '../../base/cell';
import { graphemesOf } from '../../base/graphemes';
import { createRecord } from '../../base/record-kinds';
import { newId, sameJson } from '../../base/records';
import { Problem, text } from '../../base/text';
import type { DocumentFile } from '../../files/document';
import { FORMAT_VERSION } from '../../files/migrations';
import type { StoredDocument } from '../../store/stored-document';
import type { StudyWorkspace } from '../workspace';
import { charactersKind, type FormRecord, formRecord, MAX_STROKES, strokePart } from './document-kind';
import { characterFacts, type Form, HANZI, type KanjiFacts, radicalOf, type Script } from './facts';

/** The id of the one document that all profiles share. */
export const OWN_CHARACTERS = 'characters';
/** How many states of a form are kept. */
const HISTORY = 20;

/** A form at one time. Without strokes, it was deleted then. */
export interface State extends Form {
  readonly radical: string;
  /** In ms since 1970. Undefined for one that came with the app. */
  readonly time?: number | undefined;
}

/** What is known of a character. */
export interface Entry {
  readonly character: string;
  readonly form: State | undefined;
  readonly facts: KanjiFacts | undefined;
}

const keyOf = ({ character, variant }: Pick<Form, 'character' | 'variant'>): string => `${character} ${variant}`;
const stateOf = ({ character, variant, radical, strokes, time }: FormRecord): State => ({
  character,
  variant,
  radical,
  time,
  strokes: strokes.map(({ points }) => points),
});
const fileOf = (title: string, records: readonly FormRecord[]): DocumentFile => ({
  formatVersion: FORMAT_VERSION,
  kind: charactersKind.kind,
  title,
  records,
  extra: {},
  blobs: new Map(),
});
const formsIn = ({ records }: Pick<DocumentFile, 'records'>): FormRecord[] =>
  (records.filter(({ type }) => type === formRecord.kind) as FormRecord[]).sort((a, b) => a.time - b.time);
const latestOf = <Each extends State | FormRecord>(oldestFirst: readonly Each[]): Each[] => [
  ...new Map(oldestFirst.map((each) => [keyOf(each), each])).values(),
];

/** The characters that came with the app, with the user's own laid over them. */
export class Characters {
  /** There is none until something has been changed. */
  readonly stored = new Cell<StoredDocument | undefined>(undefined);
  #index: {
    readonly stored?: StoredDocument;
    readonly revision?: number;
    readonly byCharacter: Map<string, FormRecord[]>;
  } = { byCharacter: new Map() };
  #creating: Promise<unknown> | undefined;

  constructor(private readonly workspace: StudyWorkspace) {}

  /** The user's records, oldest first. Call `load` before. */
  get own(): ReadonlyMap<string, readonly FormRecord[]> {
    const [stored, revision] = [this.stored.value, this.stored.value?.revision.value];
    if (stored === this.#index.stored && revision === this.#index.revision) return this.#index.byCharacter;
    const byCharacter = new Map<string, FormRecord[]>();
    for (const record of formsIn({ records: stored?.all() ?? [] }))
      byCharacter.set(record.character, [...(byCharacter.get(record.character) ?? []), record]);
    this.#index = { stored, revision, byCharacter };
    return byCharacter;
  }

  async load(): Promise<void> {
    const { library } = this.workspace.shell;
    this.stored.value = await (library.find(OWN_CHARACTERS) && library.open(OWN_CHARACTERS));
  }

  /** Every state of every form, oldest first. A script that lacks the character borrows the other's. */
  async historyOf(character: string, script: Script): Promise<State[]> {
    await this.load();
    const facts = this.workspace.part(characterFacts);
    const own = (this.own.get(character) ?? []).map(stateOf);
    const given = await facts
      .formsOf(character, script)
      .catch((error: unknown) => (own.length > 0 ? [] : Promise.reject(error as Error)));
    const forms =
      given.length > 0 ? given : await facts.formsOf(character, script === 'ja' ? 'zh' : 'ja').catch(() => []);
    return [...forms.map((form) => ({ ...form, radical: radicalOf(character)?.sign ?? '' })), ...own];
  }

  /** The usual one first. Text is looked up as it is before it is normalised, since that merges some kanji. */
  async formsOf(character: string, script: Script): Promise<State[]> {
    const [history, plain] = [
      await this.historyOf(character, script),
      character.normalize().replace(/\p{Variation_Selector}/u, ''),
    ];
    if (history.length === 0 && plain !== character) return this.formsOf(plain, script);
    const forms = latestOf(history).filter(({ strokes }) => strokes.length > 0);
    const isUsual = ({ variant }: Form): number => Number(variant === (script === 'zh' ? HANZI : ''));
    return forms.sort((a, b) => isUsual(b) - isUsual(a));
  }

  async entryOf(character: string, script: Script, variant?: string): Promise<Entry> {
    const [forms, facts] = await Promise.all([
      this.formsOf(character, script),
      this.workspace.part(characterFacts).factsOf(character),
    ]);
    return { character, form: forms.find((each) => each.variant === variant) ?? forms[0], facts };
  }

  /** `replaced` is the form that was being edited. */
  async save(form: State, script: Script, replaced?: Form): Promise<void> {
    const { character, variant, strokes } = form;
    if (graphemesOf(character).length !== 1)
      throw new Problem(text('Type the one character that this is.', 'Tippe das eine Zeichen, das dies ist.'));
    if (strokes.length === 0 || strokes.length > MAX_STROKES)
      throw new Problem(
        text(
          `A character needs at least one stroke, and at most ${MAX_STROKES}.`,
          `Ein Zeichen braucht mindestens einen Strich und höchstens ${MAX_STROKES}.`,
        ),
      );
    if (variant.includes(';'))
      throw new Problem(text('A note cannot hold a semicolon.', 'Ein Vermerk darf kein Semikolon enthalten.'));
    const isSame = replaced !== undefined && keyOf(replaced) === keyOf(form);
    const others = (await this.formsOf(character, script)).filter(
      (each) => each.character === character && (!replaced || keyOf(each) !== keyOf(replaced)),
    );
    if (!isSame && others.some((each) => each.variant === variant || variant === ''))
      throw new Problem(
        text(
          `${character} has a form already. Give this one a note that tells it from the others.`,
          `${character} hat schon eine Form. Gib dieser einen Vermerk, der sie von den anderen unterscheidet.`,
        ),
      );
    await this.put(replaced && !isSame ? [{ ...replaced, radical: '', strokes: [] }, form] : [form]);
  }

  /** Makes them the latest states of their forms, as one step of undo. */
  async put(states: readonly State[]): Promise<void> {
    const stored = await this.#document();
    const { own } = this;
    stored.edit((draft) => {
      for (const { character, variant, radical, strokes } of states) {
        const before = (own.get(character) ?? []).filter((each) => each.variant === variant);
        for (const { id } of before.slice(0, 1 - HISTORY)) draft.remove(id);
        const time = Math.max(this.workspace.stage.calendar.now(), (before.at(-1)?.time ?? 0) + 1);
        const parts = strokes.map((curve) => ({
          kind: strokePart.kind,
          points: curve.map((value) => Math.round(value * 100) / 100),
        }));
        draft.put(createRecord(formRecord, newId(), { character, variant, radical, time, strokes: parts }));
      }
    });
  }

  /** The user's forms as they are now, without history. */
  async pack(): Promise<DocumentFile> {
    await this.load();
    const records = latestOf([...this.own.values()].flat()).filter(({ strokes }) => strokes.length > 0);
    if (records.length === 0)
      throw new Problem(
        text('You have not drawn or changed a character yet.', 'Du hast noch kein Zeichen gezeichnet oder geändert.'),
      );
    return fileOf(charactersKind.label[this.workspace.stage.language()], records);
  }

  /** Gives the forms that were new or different. What they replace stays in the history. */
  async takePack(pack: DocumentFile): Promise<State[]> {
    if (pack.kind !== charactersKind.kind)
      throw new Problem(text('This file is no pack of characters.', 'Diese Datei ist kein Zeichenpaket.'));
    await this.load();
    const isKnown = (form: FormRecord): boolean => {
      const known = this.own.get(form.character)?.findLast(({ variant }) => variant === form.variant);
      return known?.radical === form.radical && sameJson(known.strokes, form.strokes);
    };
    const fresh = latestOf(formsIn(pack))
      .filter((form) => form.strokes.length > 0 && !isKnown(form))
      .map(stateOf);
    if (fresh.length > 0) await this.put(fresh);
    return fresh;
  }

  async #document(): Promise<StoredDocument> {
    const { shell, stage } = this.workspace;
    const entry = shell.library.entries.value.find(({ id }) => id === OWN_CHARACTERS);
    if (entry?.trashed !== undefined) await shell.library.setTrashed(OWN_CHARACTERS, false);
    if (!entry)
      this.#creating ??= shell.library
        .create(fileOf(text('My characters', 'Meine Zeichen')[stage.language()], []), OWN_CHARACTERS)
        .finally(() => (this.#creating = undefined));
    await this.#creating;
    await this.load();
    return this.stored.value!;
  }
}

/** For `workspace.part`. */
export const allCharacters = (workspace: StudyWorkspace): Characters => new Characters(workspace);
