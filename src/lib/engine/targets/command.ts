import { field } from '../../base/fields';
import { text } from '../../base/text';
import { addressProblem } from '../../protocols/osc/message';
import { FILE_ADDRESSES, RELEASE_ADDRESS, resumesProcessing } from '../addresses';
import { targetKind } from '../kinds';
import { ownValue } from './variable';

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
  },
  primary: 'command',
  trigger: ({ when }) => when,
  risk: ({ command }) =>
    FILE_ADDRESSES.has(command)
      ? {
          category: 'run',
          detail: command,
          label: text(`Open or save files with ${command}`, `Mit ${command} Dateien öffnen oder speichern`),
        }
      : undefined,
  resumes: ({ command }) => resumesProcessing(command),
  compile:
    ({ command, when }, { outputs }) =>
    (signal) => {
      const typed = when === 'message' ? ownValue(signal) : undefined;
      return outputs.runCommand({ address: command, types: typed?.tag ?? '', args: typed ? [typed.value] : [] }, true);
    },
});
