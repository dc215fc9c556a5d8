import { field } from '../../base/fields';
import { text } from '../../base/text';
import { amountField, amountReader } from '../amounts';
import { glueKind } from '../kinds';

export const delayGlue = glueKind({
  kind: 'delay',
  label: text('Delay', 'Verzögern'),
  help: text(
    'Makes the targets fire later. Rules still run at once. Locals keep their values, and globals are read when the targets fire.',
    'Lässt die Ziele später auslösen. Regeln laufen trotzdem sofort. Lokale Variablen behalten ihre Werte, globale werden erst beim Auslösen gelesen.',
  ),
  fields: {
    time: amountField(text('Time', 'Dauer'), 100),
    unit: field.choice(text('Unit', 'Einheit'), 'ms', {
      ms: text('Milliseconds', 'Millisekunden'),
      s: text('Seconds', 'Sekunden'),
    }),
  },
  compile({ time, unit }, { variables }) {
    const read = amountReader(time, variables);
    return (signal) => void (signal.delay += read() * (unit === 's' ? 1000 : 1));
  },
});
