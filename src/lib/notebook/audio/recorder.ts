import { Cell } from '../../base/cell';
import { createRecord } from '../../base/record-kinds';
import { newId } from '../../base/records';
import { finishInSlices } from '../../base/slices';
import { joinTexts, Problem, text } from '../../base/text';
import type { TabLock } from '../../devices/tab-lock';
import { joinBytes } from '../../files/source';
import type { Shell } from '../../shell';
import { storageFailure } from '../../store/database';
import { Spool } from '../../store/spool';
import type { StoredDocument } from '../../store/stored-document';
import type { NotebookEditor } from '../editor';
import { type Attachment, attachmentOf } from '../formats/attachments';
import { soundOf } from '../formats/media-types';
import { expandName } from '../name-pattern';
import { type PageObject, type Recording, recordingRecord } from '../records';
import type { NotebookWorkspace } from '../workspace';
import type { Take } from './devices';
import { webmAsOgg } from './ogg-opus';
import { isRecording, recordingsOf } from './recordings';
import { audioEnabled, audioQuality, audioStorage, inputDevice, inputGain, QUALITIES } from './settings';

/** With this, the notebook's file can still be opened. */
const MAX_RECORDING_BYTES = 200_000_000;

const said = {
  full: text(
    'The recording has reached 200 MB, and has been stopped and kept.',
    'Die Aufnahme hat 200 MB erreicht. Sie wurde beendet und gespeichert.',
  ),
  lost: text(
    'The microphone has gone. What was recorded until then is kept.',
    'Das Mikrofon ist nicht mehr da. Was bis dahin aufgenommen wurde, bleibt erhalten.',
  ),
  empty: text('The microphone gave no sound.', 'Das Mikrofon hat keinen Ton geliefert.'),
  unsafe: text(
    'The recording goes on, but would be lost with this tab.',
    'Die Aufnahme läuft weiter, ginge aber mit diesem Tab verloren.',
  ),
  recovered: text('A recording that was cut short has been kept.', 'Eine abgebrochene Aufnahme wurde gerettet.'),
};

/** The tab that records holds it, so others can tell a recording that goes on from one that was left behind. */
function lockFor(shell: Shell, stored: StoredDocument, id: string): { lock: TabLock; held: Promise<void> } {
  let lock!: TabLock;
  const held = new Promise<void>((resolve) => {
    lock = shell.lock(`recording ${stored.id} ${id}`, (isHeld) => isHeld && resolve());
  });
  return { lock, held };
}

/** Makes one file of the pieces. They are dropped only once that is stored. */
async function keep(
  stored: StoredDocument,
  id: string,
  pieces: readonly Uint8Array[],
  spool: Spool,
): Promise<(Attachment & { name: string }) | undefined> {
  const joined = joinBytes(pieces);
  const sound = await attachmentOf((await finishInSlices(webmAsOgg(joined))) ?? joined, 'sound');
  const recording = stored.get(id);
  if (!sound || !isRecording(recording)) return undefined;
  const { blob, bytes, mediaType } = sound;
  const name = recording.name.replace(/\.\w+$/, soundOf(bytes)!.extension);
  stored.log.addBlob(blob, bytes);
  stored.edit((draft) => draft.update(recording, { name, blob, mediaType, isUnfinished: false }), { undoable: false });
  await stored.settled();
  if (!stored.log.unsavedBlob(blob)) await spool.clear();
  return { ...sound, name };
}

export interface Session {
  readonly editor: NotebookEditor;
  readonly recording: Recording;
  readonly take: Take;
}

/** Records into one notebook at a time. Undo never takes a recording away. */
export class Recorder {
  readonly session = new Cell<Session | undefined>(undefined);
  /** While the browser asks for the microphone. */
  readonly isStarting = new Cell(false);
  #kept: Promise<unknown> = Promise.resolve();

  constructor(private readonly workspace: NotebookWorkspace) {
    const { settings } = workspace.shell;
    settings.follow([audioEnabled], () => settings.get(audioEnabled) || this.stop());
    workspace.editors.watch((open) => this.session.value && !open.includes(this.session.value.editor) && this.stop());
  }

  /** Resolves once it records, or has told the user why it cannot. */
  async start(editor: NotebookEditor): Promise<void> {
    if (this.isStarting.value || this.session.value) return;
    this.isStarting.value = true;
    await new Promise<void>((started) => {
      const whole = this.workspace.shell.notices.attempt(() => this.#record(editor, started));
      this.#kept = Promise.all([this.#kept, whole.then(() => started())]);
    });
    this.isStarting.value = false;
  }

  /** Resolves once the recording is stored. */
  async stop(): Promise<void> {
    const take = this.session.value?.take;
    this.session.value = undefined;
    take?.stop();
    await this.#kept;
  }

  async #record(editor: NotebookEditor, onStart: () => void): Promise<void> {
    const { shell, stage, editors } = this.workspace;
    const [{ settings, notices }, { stored }, id] = [shell, editor.notebook, newId()];
    const spool = await Spool.open(stored.id, id);
    const { lock, held } = lockFor(shell, stored, id);
    const pieces: Uint8Array[] = [];
    let [size, isSafe] = [0, true];
    const onPiece = (piece: Uint8Array): void => {
      pieces.push(piece);
      if (isSafe)
        spool.add(piece).catch((error: unknown) => {
          isSafe = false;
          notices.error(joinTexts([storageFailure(error), said.unsafe]));
        });
      if ((size += piece.length) < MAX_RECORDING_BYTES || this.session.value?.recording.id !== id) return;
      notices.error(said.full);
      void this.stop();
    };
    try {
      await held;
      const capture = { device: settings.get(inputDevice), gain: settings.get(inputGain) };
      const take = await stage.audio.record({ ...capture, ...QUALITIES[settings.get(audioQuality)] }, onPiece);
      const recording = createRecord(recordingRecord, id, {
        name: expandName('%F_%H-%M-%S.ogg', new Date()),
        isUnfinished: true,
      });
      const session = { editor, recording, take };
      const stamp = (): Partial<Pick<PageObject, 'recording' | 'recordedAt'>> =>
        this.session.value === session ? { recording: id, recordedAt: Math.round(take.elapsed()) } : {};
      stored.edit((draft) => draft.put(recording), { undoable: false });
      editor.stamps.add(stamp);
      this.session.value = session;
      onStart();
      // It may have been closed while the browser was asking.
      if (!editors.value.includes(editor)) void this.stop();

      await take.ended;
      editor.stamps.delete(stamp);
      if (this.session.value === session) {
        this.session.value = undefined;
        notices.error(said.lost);
      }
      const kept = await keep(stored, id, pieces, spool);
      if (kept && settings.get(audioStorage) === 'download') shell.download(kept.name, kept.bytes);
      if (pieces.length > 0) return;
      stored.edit((draft) => draft.remove(id), { undoable: false });
      throw new Problem(said.empty);
    } finally {
      spool.close();
      lock.release();
    }
  }
}

export const recorderOf = (workspace: NotebookWorkspace): Recorder => new Recorder(workspace);

/** Finishes the recordings that a tab has left behind, now or as soon as that tab has gone. */
export function recoverRecordings(editor: NotebookEditor): void {
  const [{ shell }, { stored }] = [editor.workspace, editor.notebook];
  const [recordings, seen] = [editor.part(recordingsOf), new Set<string>()];
  const recover = async (id: string): Promise<void> => {
    const { lock, held } = lockFor(shell, stored, id);
    editor.onClose(() => lock.release());
    await held;
    const spool = await Spool.open(stored.id, id);
    try {
      const pieces = stored.get(id)?.blob === '' ? await spool.read() : [];
      if (pieces.length > 0 && (await keep(stored, id, pieces, spool))) shell.notices.info(said.recovered);
    } finally {
      spool.close();
      lock.release();
    }
  };
  const look = (): void => {
    for (const { id, blob } of recordings.value)
      if (!blob && !seen.has(id) && seen.add(id)) void shell.notices.attempt(() => recover(id));
  };
  recordings.watch(look);
  look();
}
