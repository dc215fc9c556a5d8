import { Cell } from '../../base/cell';
import type { Kind } from '../../base/fields';
import { createRecord, type RecordOf } from '../../base/record-kinds';
import { newId } from '../../base/records';
import { FORMAT_VERSION } from '../../files/migrations';
import type { Draft } from '../../store/draft';
import type { CommitOptions, StoredDocument } from '../../store/stored-document';
import { undoOfLast } from '../../store/undoing';
import type { StudyWorkspace } from '../workspace';
import type { Meaning } from './model';
import { listedRecord, listRecord, mistakeRecord, padRecord, practiceKind, type PracticeList } from './records';

const plain = ({ word, pivot, pivotLanguage }: Meaning): Meaning => ({ word, pivot, pivotLanguage });
/** The same meaning gets the same id, so a repeat changes nothing, even from another tab. */
const idOf = (owner: string, meaning: Meaning): string => JSON.stringify([owner, ...Object.values(plain(meaning))]);
const inOrder = (meanings: readonly Meaning[]): Meaning[] =>
  meanings.map(plain).sort((a, b) => a.word.localeCompare(b.word));

/**
 * Practice lists, mistakes and texts: a document in the library, which is made with the first of them.
 * A restored or copied one may stand beside it. Then all are read as one, and each gets every edit.
 */
export class Book {
  readonly #documents = new Cell<readonly StoredDocument[]>([]);
  #edited: StoredDocument[] = [];
  #opening: Promise<unknown> = Promise.resolve();

  constructor(private readonly workspace: StudyWorkspace) {
    workspace.shell.library.entries.watch(() => void this.ready());
    void this.ready();
  }

  /** Resolves once the library's documents, if there are any, are open. */
  ready(makes = false): Promise<unknown> {
    const { library, notices } = this.workspace.shell;
    const open = async (): Promise<void> => {
      const ids = library.entries.value
        .filter(({ kind, trashed }) => kind === practiceKind.kind && trashed === undefined)
        .map(({ id }) => id)
        .sort();
      const title = practiceKind.label[this.workspace.stage.language()];
      const blank = {
        formatVersion: FORMAT_VERSION,
        kind: practiceKind.kind,
        title,
        records: [],
        extra: {},
        blobs: new Map(),
      };
      if (makes && ids.length === 0) this.#documents.value = [await library.create(blank)];
      else if (ids.join() !== this.#documents.value.map(({ id }) => id).join())
        this.#documents.value = await Promise.all(ids.map((id) => library.open(id)));
    };
    return (this.#opening = this.#opening.then(() => notices.attempt(open)));
  }

  all<K extends Kind>(kind: K): RecordOf<K>[] {
    return [...new Map(this.#inEach(kind).map((record) => [record.id, record])).values()];
  }

  async edit(change: (draft: Draft) => void, options?: CommitOptions): Promise<void> {
    await this.ready(true);
    // What a change reads of the book must be the same for each document.
    const drafts = this.#documents.value.map((stored) => [stored, stored.draft()] as const);
    for (const [, draft] of drafts) change(draft);
    const changed = drafts.filter(([stored, draft]) => {
      const before = stored.revision.value;
      stored.commit(draft, options);
      return stored.revision.value !== before;
    });
    if (options?.undoable !== false) this.#edited = changed.map(([stored]) => stored);
  }

  /** For a notice: takes back the edit that has just been made. */
  undoOfLast(): () => void {
    return undoOfLast(...this.#edited);
  }

  listsOf(language: string): PracticeList[] {
    return this.all(listRecord)
      .filter((list) => list.language === language)
      .sort((a, b) => a.name.localeCompare(b.name));
  }

  wordsOf(list: string): Meaning[] {
    return inOrder(this.all(listedRecord).filter((each) => each.list === list));
  }

  async addList(name: string, language: string): Promise<string> {
    const id = newId();
    await this.edit((draft) => draft.put(createRecord(listRecord, id, { name, language })));
    return id;
  }

  removeList(list: string): Promise<void> {
    return this.edit((draft) =>
      [list, ...this.wordsOf(list).map((meaning) => idOf(list, meaning))].forEach((id) => draft.remove(id)),
    );
  }

  addWords(list: string, meanings: readonly Meaning[]): Promise<void> {
    return this.edit((draft) =>
      draft.putAll(meanings.map((each) => createRecord(listedRecord, idOf(list, each), { list, ...plain(each) }))),
    );
  }

  removeWords(list: string, meanings: readonly Meaning[]): Promise<void> {
    return this.edit((draft) => meanings.forEach((each) => draft.remove(idOf(list, each))));
  }

  mistakesIn(language: string): Meaning[] {
    return inOrder(this.#mistakes(language));
  }

  addMistake(language: string, meaning: Meaning): Promise<void> {
    const { profile } = this.workspace;
    const record = createRecord(mistakeRecord, idOf(`${profile} ${language}`, meaning), {
      profile,
      language,
      ...plain(meaning),
    });
    return this.edit((draft) => draft.put(record), { undoable: false });
  }

  eraseMistakes(language: string): Promise<void> {
    return this.edit((draft) => this.#mistakes(language).forEach(({ id }) => draft.remove(id)));
  }

  get pad(): string {
    return [...new Set(this.#inEach(padRecord).map(({ text }) => text))].join('\n');
  }

  setPad(text: string): Promise<void> {
    return this.edit((draft) => draft.put(createRecord(padRecord, padRecord.kind, { text })), {
      merge: padRecord.kind,
    });
  }

  #inEach<K extends Kind>({ kind }: K): RecordOf<K>[] {
    return this.#documents.value.flatMap((stored) => {
      void stored.revision.value;
      return stored.all().filter(({ type }) => type === kind) as RecordOf<K>[];
    });
  }

  #mistakes(language: string): RecordOf<typeof mistakeRecord>[] {
    return this.all(mistakeRecord).filter(
      (each) => each.language === language && each.profile === this.workspace.profile,
    );
  }
}
