import { Cell } from '../base/cell';
import { createPart, type Part } from '../base/fields';
import { joinTexts, text, type Text } from '../base/text';
import type { Command } from '../commands/commands';
import type { Learned } from '../engine/learn';
import type { MappingRecord } from '../engine/records';
import { commandTarget } from '../engine/targets/command';
import type { Shell } from '../shell';
import type { MappingDocument } from './mapping-document';
import { sourceSummary } from '../engine/compile';

/** What the next moved control will drive: a new mapping to these targets, or an existing mapping. */
export type LearnTarget = { readonly label: Text } & (
  { readonly targets: readonly Part[] } | { readonly mappingId: string }
);

export type LearnState =
  | { readonly step: 'off' | 'pick' }
  | { readonly step: 'move'; readonly target: LearnTarget; readonly document: MappingDocument };

/** Learn: pick a target, move a control, done. */
export class Learning {
  readonly state = new Cell<LearnState>({ step: 'off' });

  constructor(
    private readonly shell: Shell,
    private readonly documentToUse: () => Promise<MappingDocument>,
  ) {
    shell.engine.on('learned', ({ learned }) => this.#finish(learned));
  }

  get active(): boolean {
    return this.state.value.step !== 'off';
  }

  start(): void {
    this.state.value = { step: 'pick' };
    this.shell.commands.picker.value = (command: Command) =>
      void this.shell.notices.attempt(() =>
        this.choose({ label: command.title, targets: [createPart(commandTarget, { command: command.address })] }),
      );
  }

  async choose(target: LearnTarget): Promise<void> {
    if (!this.active) this.start();
    const document = await this.documentToUse();
    if (!this.active) return;
    await this.shell.engine.control.learn(document.id);
    if (this.active) this.state.value = { step: 'move', target, document };
  }

  stop(): void {
    this.state.value = { step: 'off' };
    this.shell.commands.picker.value = undefined;
    void this.shell.engine.control.learn(undefined);
  }

  #finish({ source: heard, unheardPort }: Learned): void {
    const state = this.state.value;
    if (state.step !== 'move') return;
    const { target, document } = state;
    const alias = unheardPort && this.shell.ports.aliasFor('in', unheardPort);
    const source = alias ? { ...heard, ports: [alias] } : heard;
    const existing =
      'mappingId' in target ? (document.stored.get(target.mappingId) as MappingRecord | undefined) : undefined;
    const mapping = existing
      ? { ...existing, source }
      : document.addMappings([{ source, targets: 'targets' in target ? target.targets : [] }])[0]!;
    if (existing) document.stored.edit((draft) => draft.put(mapping));

    this.stop();
    document.list.select([mapping.id]);
    const outcome = joinTexts([text('Learned:', 'Gelernt:'), sourceSummary(mapping), '→', target.label]);
    const undo = (): void =>
      document.stored.edit((draft) =>
        existing ? draft.update(existing, { source: existing.source }) : draft.remove(mapping.id),
      );
    this.shell.notices.info(outcome, undo);
  }
}
