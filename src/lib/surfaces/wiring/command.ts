import { field } from '../../base/fields';
import { text, verbatim } from '../../base/text';
import { RELEASE_ADDRESS } from '../../engine/addresses';
import { reasons } from '../../engine/reasons';
import { isAllowed } from '../../engine/risk';
import { commandRisk } from '../../engine/targets/command';
import { addressProblem } from '../../protocols/osc/message';
import { actingFields, wireKind } from './kind';
import { argumentsField, messageOf } from './osc';
import { parseTerms } from './terms';

export const commandWire = wireKind({
  kind: 'command',
  label: text('Tactus command', 'Tactus-Befehl'),
  help: text('Runs any command of the app.', 'Führt einen beliebigen Befehl der App aus.'),
  acts: true,
  fields: {
    ...actingFields('up'),
    command: field.string(text('Command', 'Befehl'), RELEASE_ADDRESS, { list: 'commands', check: addressProblem }),
    arguments: argumentsField(''),
  },
  summary: ({ command }) => verbatim(command),
  risk: ({ command }) => commandRisk(command),

  connect(values, connection) {
    const { sender, project } = connection.variable.owner.surface;
    const [terms, risk] = [parseTerms(values.arguments), commandRisk(values.command)];
    return {
      isSpread: false,
      send(value, item) {
        if (connection.isEcho(0)) return undefined;
        if (risk && !isAllowed(risk, project.allowed)) return reasons.notAllowed;
        return sender.runCommand(
          messageOf(values.command, terms, (term) => connection.read(term, value, item)),
          true,
        );
      },
    };
  },
});
