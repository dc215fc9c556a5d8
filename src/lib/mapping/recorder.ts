import { Cell } from '../base/cell';
import { joinTexts, Problem, within } from '../base/text';
import { checkSize } from '../files/limits';
import type { Shell } from '../shell';
import type { MappingDocument } from './mapping-document';

const JOB = 'recording';

/** Records a document's input and plays it back. */
export class Recorder {
  readonly recording = new Cell(false);
  readonly playing = new Cell(false);
  /** The latest recording, made here or loaded. */
  readonly take = new Cell<File | undefined>(undefined);

  constructor(private readonly shell: Shell) {}

  async toggleRecording(document: MappingDocument): Promise<void> {
    const { control } = this.shell.engine;
    this.recording.value = !this.recording.value;
    if (this.recording.value) await control.startRecording(document.id);
    else this.take.value = new File([await control.stopRecording()], `${document.stored.title}.events`);
  }

  async togglePlaying(document: MappingDocument): Promise<void> {
    const { control } = this.shell.engine;
    const take = this.take.value;
    if (this.playing.value || !take) return control.stopJob(JOB);
    this.playing.value = true;
    const problem = await control.playRecording(JOB, document.id, take).finally(() => (this.playing.value = false));
    if (problem) throw new Problem(joinTexts([take.name, problem], ': '));
  }

  async load(document: MappingDocument): Promise<void> {
    const file = await this.shell.pickFile();
    if (!file) return;
    within(file.name, () => checkSize(file.size));
    this.take.value = file;
    await this.togglePlaying(document);
  }
}
