import { registry } from '../../base/fields';
import { commandTarget } from './command';
import { keyTarget } from './key';
import { channelTargets } from './midi-channel';
import { midiMessageTarget } from './midi-message';
import { mouseTargets } from './mouse';
import { oscTarget } from './osc';
import { rawMidiTarget } from './raw-midi';
import { timerTarget } from './timer';
import { variableTarget } from './variable';

export const TARGETS = registry([
  ...channelTargets,
  midiMessageTarget,
  rawMidiTarget,
  oscTarget,
  commandTarget,
  keyTarget,
  ...mouseTargets,
  variableTarget,
  timerTarget,
]);
