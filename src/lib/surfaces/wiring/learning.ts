import { Cell } from '../../base/cell';
import { type AnyValues, createPart, withDefaults } from '../../base/fields';
import { toHex } from '../../base/hex';
import { createRecord } from '../../base/record-kinds';
import { joinTexts, text } from '../../base/text';
import type { Learned } from '../../engine/learn';
import { variableRecordOf } from '../language/edits';
import type { OpenSurface } from '../open-surface';
import { type MidiTarget, midiTargetRecord } from '../records';
import { editingMapping } from './edits';
import { NO_TARGET } from './kind';
import { type MidiValues, midiWire, withMessage } from './midi';
import { midiTypeOf, shapeOf } from './midi-types';
import { oscWire } from './osc';
import { midiTargetId, midiTargetOf, resolveTarget, TARGETS } from './targets';
import { literally } from './terms';

/** The variable whose wire is being learned. */
export interface Learner {
  readonly owner: string;
  readonly name: string;
}

/** Learn for a variable: the next control that is moved becomes its MIDI or OSC mapping. */
export class WireLearning {
  readonly waiting = new Cell<Learner | undefined>(undefined);

  constructor(private readonly open: OpenSurface) {
    open.onClose(open.workspace.shell.engine.on('learned', ({ learned }) => this.#finish(learned)));
    open.onClose(() => this.stop());
  }

  start(learner: Learner): void {
    this.waiting.value = learner;
    void this.open.workspace.shell.engine.control.learn(this.open.stored.id);
  }

  stop(): void {
    if (this.waiting.value) void this.open.workspace.shell.engine.control.learn(undefined);
    this.waiting.value = undefined;
  }

  #finish({ projectId, source, midi }: Learned): void {
    const { open } = this;
    const learner = this.waiting.value;
    if (!learner || projectId !== open.stored.id) return void (this.waiting.value = undefined);
    const isOsc = !midi && source.kind === 'osc' && String(source.address).startsWith('/');
    // Such as a key of the computer's.
    if (!isOsc && !(midi && midiTypeOf(midi.bytes[0]!))) return this.start(learner);
    this.waiting.value = undefined;
    const record = variableRecordOf(open.tree, learner.owner, learner.name);
    const kind = midi ? midiWire : oscWire;
    const at = record.wires.findIndex((each) => each.kind === kind.kind);
    const old = withDefaults(kind.fields, record.wires[at]);
    const [change, target] = midi
      ? this.#fromMidi(old as MidiValues, learner.owner, midi)
      : [{ address: literally(String(source.address)) }];
    const wire = createPart(kind, { ...old, ...change, receive: true });
    open.editByHand(editingMapping, (draft) => {
      draft.put({ ...record, wires: at < 0 ? [...record.wires, wire] : record.wires.with(at, wire) });
      if (target) draft.put(target);
    });
    open.workspace.shell.notices.info(joinTexts([text('Learned:', 'Gelernt:'), kind.summary(wire as never)]));
  }

  /** With the target that has to be given this input, if none has it. What the wire sends to stays as it is. */
  #fromMidi(old: MidiValues, owner: string, { bytes, port }: NonNullable<Learned['midi']>): [AnyValues, MidiTarget?] {
    const { tree, workspace } = this.open;
    const { ports } = workspace.shell;
    const message = midiTypeOf(bytes[0]!)!;
    const { hasChannel, hasNumber } = shapeOf(message);
    const stateOf = (target: number): string | undefined =>
      ports.plan.value.aliases.find(
        ({ alias, direction }) => direction === 'in' && alias === midiTargetOf(tree, target)?.input,
      )?.state;
    const hears = (target: number): boolean =>
      ports.plan.value.patch.inputs.some(
        ({ id, aliases }) => id === port && aliases.includes(midiTargetOf(tree, target)?.input ?? ''),
      );
    const isFree = (target: number): boolean => (stateOf(target) ?? 'unknown') === 'unknown';
    const own = resolveTarget(tree, owner, 'midiTarget', old.target);
    const candidates = [...(own === NO_TARGET ? [] : [own]), ...TARGETS];
    const chosen = candidates.find(hears) ?? candidates.find(isFree) ?? candidates[0]!;
    const change = {
      ...withMessage(old, message),
      ...(hasChannel && { channel: (bytes[0]! & 0x0f) + 1, channelFrom: '', lastChannel: -1 }),
      ...(hasNumber && { number: bytes[1], numberFrom: '', lastNumber: -1 }),
      ...(message === 'sysex' && { bytes: toHex(bytes) }),
      ...(own === NO_TARGET
        ? { target: chosen }
        : chosen !== own && { moreTargets: [...new Set([...old.moreTargets, chosen])] }),
    };
    if (hears(chosen)) return [change];
    const given = { order: chosen, ...midiTargetOf(tree, chosen), input: ports.aliasFor('in', port) ?? '' };
    return [change, createRecord(midiTargetRecord, midiTargetId(chosen), given)];
  }
}

export const wireLearningOf = (open: OpenSurface): WireLearning => new WireLearning(open);
