import { Cell } from '../../base/cell';
import { clamp } from '../../base/numbers';
import { Problem, text } from '../../base/text';
import type { NotebookEditor } from '../editor';
import type { PageObject, Recording } from '../records';
import type { Sound, SoundState } from './devices';
import { type Recorder, recorderOf } from './recorder';
import { isRecording, recordingsOf, soundBytesOf } from './recordings';
import { audioEnabled, leadSeconds, outputDevice, playbackSpeed, playbackVolume, skipSeconds } from './settings';

export const audioIsOff = text('Audio is switched off in Settings.', 'Audio ist in den Einstellungen ausgeschaltet.');
const silent = text('This object has no recording.', 'Dieses Objekt hat keine Aufnahme.');
const unfinished = text('Stop the recording to hear it.', 'Beende die Aufnahme, um sie anzuhören.');
const STILL: SoundState = { position: 0, length: 0, isPlaying: false };

/** Plays one of a notebook's recordings at a time, while that notebook is in front. */
export class Player {
  readonly recording = new Cell<Recording | undefined>(undefined);
  readonly state = new Cell(STILL);
  readonly #recorder: Recorder;
  #sound: Sound | undefined;
  /** Grows with each stop, so that a sound that was still loading knows that it is not wanted. */
  #turn = 0;

  constructor(private readonly editor: NotebookEditor) {
    const { settings, workspace } = editor;
    this.#recorder = workspace.part(recorderOf);
    editor.part(recordingsOf).watch((all) => all.some(({ id }) => id === this.recording.value?.id) || this.stop());
    for (const stop of [
      settings.follow([outputDevice, playbackSpeed, playbackVolume], () => void this.#adjust()),
      settings.follow([audioEnabled], () => settings.get(audioEnabled) || this.stop()),
      workspace.current.watch(() => this.#sound?.pause()),
      () => this.stop(),
    ])
      editor.onClose(stop);
  }

  /** From the moment at which it was made. */
  async playObject({ recording: id, recordedAt }: PageObject): Promise<void> {
    const recording = this.editor.contents.get(id);
    if (!isRecording(recording)) throw new Problem(silent);
    await this.play(recording, recordedAt - 1000 * this.editor.settings.get(leadSeconds));
  }

  async play(recording: Recording, from = 0): Promise<void> {
    const { settings, workspace, notebook } = this.editor;
    if (!settings.get(audioEnabled)) throw new Problem(audioIsOff);
    if (this.#recorder.session.value?.recording.id === recording.id) throw new Problem(unfinished);
    if (this.recording.value?.id !== recording.id) {
      this.stop();
      const turn = this.#turn;
      const bytes = await soundBytesOf(notebook.stored, recording);
      const onChange = (state: SoundState): unknown => turn === this.#turn && (this.state.value = state);
      const sound = await workspace.stage.audio.open(bytes, recording.mediaType, onChange);
      if (turn !== this.#turn) return sound.close();
      [this.#sound, this.recording.value] = [sound, recording];
      await this.#adjust();
    }
    this.seek(from);
    await this.#sound?.play();
  }

  async toggle(): Promise<void> {
    if (this.state.value.isPlaying) this.#sound?.pause();
    else await this.#sound?.play();
  }

  /** In ms. It stops just short of the end, from where playing would begin anew. */
  seek(position: number): void {
    const { length } = this.state.value;
    this.#sound?.seek(clamp(position, 0, length > 0 ? Math.max(0, length - 10) : Infinity));
  }

  skip(direction: 1 | -1): void {
    this.seek(this.state.value.position + direction * 1000 * this.editor.settings.get(skipSeconds));
  }

  stop(): void {
    this.#turn++;
    this.#sound?.close();
    this.#sound = this.recording.value = undefined;
    this.state.value = STILL;
  }

  async #adjust(): Promise<void> {
    const { settings, workspace } = this.editor;
    const [speed, volume] = [settings.get(playbackSpeed), settings.get(playbackVolume)];
    await workspace.shell.notices.attempt(() =>
      this.#sound?.adjust({ device: settings.get(outputDevice), speed, volume }),
    );
  }
}

export const playerOf = (editor: NotebookEditor): Player => new Player(editor);
