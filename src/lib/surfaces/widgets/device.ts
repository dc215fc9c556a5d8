import { field } from '../../base/fields';
import { text } from '../../base/text';
import { plateFields, plateLook } from '../kit/plate';
import { type Device, widgetKind } from './kind';

const MINUTE_MS = 60_000;

const timeText = ({ time }: Device, hasSeconds: boolean): string => time.toTimeString().slice(0, hasSeconds ? 8 : 5);
const batteryText = ({ battery }: Device): string =>
  battery ? `${Math.round(100 * battery.level)} %${battery.isCharging ? ' +' : ''}` : '– %';

export const clockWidget = widgetKind({
  kind: 'clock',
  label: text('Clock', 'Uhr'),
  help: text('The time of day.', 'Die Uhrzeit.'),
  fields: { seconds: field.flag(text('Seconds', 'Sekunden'), false), ...plateFields },
  size: { width: 100, height: 36 },
  variables: {},
  period: ({ values }) => (values.seconds ? 1000 : MINUTE_MS),
  look: (seen, context) => plateLook(seen, seen.values, timeText(context.device, seen.values.seconds), context),
  access: ({ values }, { device }) => [{ role: 'status', valueText: timeText(device, values.seconds) }],
});

export const batteryWidget = widgetKind({
  kind: 'battery',
  label: text('Battery', 'Akku'),
  help: text(
    'The charge of the device that shows it, where the browser tells.',
    'Die Ladung des Geräts, das ihn zeigt, sofern der Browser sie verrät.',
  ),
  fields: plateFields,
  size: { width: 100, height: 36 },
  variables: {},
  period: () => MINUTE_MS,
  look: (seen, context) => plateLook(seen, seen.values, batteryText(context.device), context),
  access: (_, { device }) => [{ role: 'status', valueText: batteryText(device) }],
});
