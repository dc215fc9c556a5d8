import { Cell } from '../../base/cell';
import { newId } from '../../base/records';
import { finishInSlices } from '../../base/slices';
import { explain, Problem, text, type Text } from '../../base/text';
import type { Opened } from '../../files/door';
import type { LongJob } from '../../shell';
import { StagedBlobs } from '../../store/staged-blobs';
import type { StoredDocument } from '../../store/stored-document';
import { undoOfLast } from '../../store/undoing';
import { isProgress } from '../edits';
import type { StudyWorkspace } from '../workspace';
import { merge, type Merged } from './merge';

const steps = {
  starting: text('Starting', 'Es geht los'),
  comparing: text('Comparing with the deck', 'Abgleich mit dem Deck'),
  saving: text('Saving the deck', 'Das Deck wird gespeichert'),
};

/** Long work on a package, as its dialog shows it. */
export class Job {
  /** Undefined unless it is at work. */
  readonly progress = new Cell<{ readonly step: Text; readonly share: number } | undefined>(undefined);
  readonly failure = new Cell<Text | undefined>(undefined);
  #stopper = new AbortController();

  cancel(): void {
    this.#stopper.abort();
  }

  /** Undefined if it fails or is cancelled. */
  async run<T>(work: (job: LongJob) => Promise<T>): Promise<T | undefined> {
    const { signal } = (this.#stopper = new AbortController());
    const tell = (step: Text, share: number): void => void (signal.aborted || (this.progress.value = { step, share }));
    this.failure.value = undefined;
    tell(steps.starting, 0);
    try {
      return await work({ signal, tell });
    } catch (error) {
      if (!signal.aborted) this.failure.value = explain(error);
      return undefined;
    } finally {
      // Word from the worker may still be on its way.
      this.#stopper.abort();
      this.progress.value = undefined;
    }
  }
}

export interface Imported extends Pick<Opened, 'counts' | 'report'> {
  readonly deck: StoredDocument;
  /** Only for a deck that was there. */
  readonly merged?: Merged;
}

/** Into the deck with the id `into`, or else a new one. If it fails or is stopped, nothing has changed. */
export async function importPackage(
  workspace: StudyWorkspace,
  file: File,
  { into, history }: { readonly into?: string | undefined; readonly history: boolean },
  job: LongJob,
): Promise<Imported> {
  const { files, library } = workspace.shell;
  const id = into ?? newId();
  const staged = await StagedBlobs.open(id);
  const goesOn = (share: number): boolean => {
    job.tell(steps.saving, share);
    return !job.signal.aborted;
  };
  try {
    const choices = { history, profile: workspace.profile };
    const { file: document, counts, report } = await files.load(file, { ...job, choices, staging: id });
    if (into === undefined) {
      job.tell(steps.saving, 0);
      // First, so that a tab that dies now cannot leave a deck whose media are swept away. Erasing it removes them.
      await staged.keep();
      const deck = await library.createOrRefuse(document, goesOn, id);
      if (!deck) throw job.signal.reason;
      return { deck, counts, report };
    }
    job.tell(steps.comparing, 0);
    return await workspace.withDeck(id, async (deck) => {
      const merged = await finishInSlices(merge(deck, document.records));
      job.signal.throwIfAborted();
      const { stored } = deck;
      // First, so that a tab that dies now cannot leave notes whose media are swept away.
      const takeBack = await staged.keep();
      const before = stored.lastEdit;
      try {
        if (!(await stored.editInSlices(merged.put, (draft, record) => draft.put(record), goesOn)))
          throw job.signal.reason;
      } catch (error) {
        await takeBack().catch(() => undefined);
        throw error;
      }
      // A small one is an ordinary edit, which would wait in memory.
      const undo = stored.lastEdit !== before && !stored.log.isSaved && undoOfLast(stored);
      await stored.log.settled();
      const failure = stored.log.failure.value;
      if (undo && failure) {
        undo();
        throw new Problem(failure);
      }
      return { deck: deck.stored, counts, report, merged };
    });
  } catch (error) {
    await staged.discard().catch(() => undefined);
    throw error;
  } finally {
    staged.close();
  }
}

export const exportPackage = (
  workspace: StudyWorkspace,
  deck: StoredDocument,
  extension: string,
  history: boolean,
  job: LongJob,
): Promise<void> =>
  workspace.shell.files.pour(deck, { ...job, extension, keeps: (record) => history || !isProgress(record) });
