import { createPart, type Part } from '../base/fields';
import { SYSTEM_ADDRESS } from '../protocols/midi/interpret';
import { isNoteOff, isTiming } from '../protocols/midi/messages';
import type { OscMessage } from '../protocols/osc/message';
import type { Engine } from './engine';
import type { Message } from './message';
import { SOURCES } from './sources';

export interface Learned {
  readonly projectId: string;
  readonly source: Part;
  /** The id of the MIDI input that it came from, where the document would not otherwise hear that. */
  readonly unheardPort: string | undefined;
}

/** The source that matches a message. */
export function sourceFor(message: OscMessage & Pick<Message, 'midi'>): Part | undefined {
  for (const kind of SOURCES.values()) {
    const values = kind.learn(message);
    if (values) return createPart(kind, values);
  }
  return undefined;
}

/**
 * Takes the next message that someone caused on purpose, in one document. It fires nothing.
 * Releases still pass, so that a key which was down when Learn began does not stick.
 */
export function startLearning(engine: Engine, projectId: string, onLearned: (learned: Learned) => void): void {
  engine.runtime.learner = (receiverId, message) => {
    const { midi, origin } = message;
    const project = engine.projects.get(projectId);
    if (!project || receiverId !== projectId || message.hops > 0) return false;
    if (midi && (isTiming(midi) || isNoteOff(midi) || message.address === SYSTEM_ADDRESS)) return false;
    if (!midi && engine.runtime.commandAddresses.has(message.address)) return false;
    if (message.args.length === 1 && message.args[0] === 0) return false;
    const source = sourceFor(
      project.records.project.midiMode === 'interpreted' ? { ...message, midi: undefined } : message,
    );
    if (!source) return false;
    engine.runtime.learner = undefined;
    onLearned({
      projectId,
      source,
      unheardPort: midi && !project.dispatcher.hearsByDefault(origin) ? origin.id : undefined,
    });
    return true;
  };
}
