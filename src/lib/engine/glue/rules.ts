import { field } from '../../base/fields';
import { joinTexts, text, type Text } from '../../base/text';
import { glueKind } from '../kinds';
import { fault, idle } from '../reasons';
import { compileRules, MAX_STEPS } from '../rules/compile';
import { parseRules } from '../rules/parse';
import { RULES_SYNTAX } from '../rules/syntax';

const skipped = idle('its rules skipped the action', 'ihre Regeln haben die Aktion übersprungen');
const endless = fault(
  `its rules were cut off after ${MAX_STEPS} steps`,
  `ihre Regeln wurden nach ${MAX_STEPS} Schritten abgebrochen`,
);
const byZero = (line: number): Text =>
  text(
    `line ${line} of its rules divides by zero, which gives 0`,
    `Zeile ${line} ihrer Regeln teilt durch null, was 0 ergibt`,
  );

export const rulesGlue = glueKind({
  kind: 'rules',
  label: text('Rules', 'Regeln'),
  help: text(
    'Calculates with variables, one rule a line, and decides whether the targets fire.',
    'Rechnet mit Variablen, eine Regel je Zeile, und entscheidet, ob die Ziele auslösen.',
  ),
  fields: {
    rules: field.string(text('Rules', 'Regeln'), '', {
      syntax: RULES_SYNTAX,
      placeholder: text('pp=127-pp', 'pp=127-pp'),
      check(source) {
        const [first] = parseRules(source).errors;
        return first && joinTexts([text(`line ${first.line}`, `Zeile ${first.line}`), first.message], ': ');
      },
    }),
  },

  compile({ rules }, context) {
    const { variables } = context;
    let zeroAt = 0;
    const run = compileRules(parseRules(rules).rules, variables.values, (line) => (zeroAt = line));
    return (signal) => {
      zeroAt = 0;
      variables.touchLocals();
      const ending = run();
      if (zeroAt > 0) context.warn(signal.owner, 'zero', byZero(zeroAt));
      if (ending === 'endless') context.warn(signal.owner, 'endless', endless.text);
      return ending === 'act' ? undefined : ending === 'skip' ? skipped : endless;
    };
  },
});
