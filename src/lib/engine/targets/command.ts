import { field } from '../../base/fields';
import { text } from '../../base/text';
import { isNoteOff, isNoteOn } from '../../protocols/midi/messages';
import { addressProblem } from '../../protocols/osc/message';
import { FILE_ADDRESSES, RELEASE_ADDRESS, resumesProcessing } from '../addresses';
import { targetKind } from '../kinds';
import { idle } from '../reasons';
import type { Risk } from '../risk';
import { ownValue } from './variable';

const VALUE = '$';
/** The words that stand for a part of a MIDI note. Its release has a velocity of 0, however fast the key came up. */
const OF_NOTE = new Map<unknown, (bytes: Uint8Array, isDown: boolean) => number>([
  ['$pitch', (bytes) => bytes[1]!],
  ['$velocity', (bytes, isDown) => (isDown && isNoteOn(bytes) ? bytes[2]! : 0)],
]);

const noNote = idle('the message is no note', 'die Nachricht ist keine Note');

export const commandRisk = (command: string): Risk | undefined =>
  FILE_ADDRESSES.has(command)
    ? {
        category: 'run',
        detail: command,
        label: text(`Open or save files with ${command}`, `Mit ${command} Dateien öffnen oder speichern`),
      }
    : undefined;

export const commandTarget = targetKind({
  kind: 'command',
  label: text('Tactus command', 'Tactus-Befehl'),
  help: text('Runs any command of the app.', 'Führt einen beliebigen Befehl der App aus.'),
  fields: {
    command: field.string(text('Command', 'Befehl'), RELEASE_ADDRESS, { list: 'commands', check: addressProblem }),
    when: field.choice(text('When', 'Wann'), 'press', {
      press: text('On press', 'Beim Drücken'),
      release: text('On release', 'Beim Loslassen'),
      message: text('On every message, with its value', 'Bei jeder Nachricht, mit ihrem Wert'),
    }),
    words: field.string(text('Arguments', 'Argumente'), '', {
      help: text(
        'Words for a command that takes some. $ stands for the value, and $pitch and $velocity for those of a note.',
        'Wörter für einen Befehl, der welche annimmt. $ steht für den Wert, $pitch und $velocity für Tonhöhe und Anschlag einer Note.',
      ),
    }),
  },
  primary: 'command',
  trigger: ({ when }) => when,
  risk: ({ command }) => commandRisk(command),
  resumes: ({ command }) => resumesProcessing(command),
  compile({ command, when, words }, { outputs }) {
    const given = words.match(/\S+/g) ?? (when === 'message' ? [VALUE] : []);
    const fixed = given.map((word) =>
      Number.isFinite(Number(word)) ? { tag: 'd', value: Number(word) } : { tag: 's', value: word },
    );
    const needsNote = given.some((word) => OF_NOTE.has(word));
    return (signal) => {
      const { midi } = signal.message;
      if (needsNote && !(midi && (isNoteOn(midi) || isNoteOff(midi)))) return noNote;
      const typed = fixed.flatMap((each) => {
        const ofNote = OF_NOTE.get(each.value);
        if (ofNote) return { tag: 'i', value: ofNote(midi!, signal.high) };
        return each.value === VALUE ? (ownValue(signal) ?? []) : each;
      });
      return outputs.runCommand(
        { address: command, types: typed.map(({ tag }) => tag).join(''), args: typed.map(({ value }) => value) },
        true,
      );
    };
  },
});
