import { registry } from '../../base/fields';
import { commandTarget } from './command';
import { keyTarget } from './key';
import { channelTargets } from './midi-channel';
import { midiMessageTarget } from './midi-message';
import { mouseTargets } from './mouse';
import { oscTarget } from './osc';
import { variableTarget } from './variable';

export const TARGETS = registry([
  ...channelTargets,
  midiMessageTarget,
  oscTarget,
  commandTarget,
  keyTarget,
  ...mouseTargets,
  variableTarget,
]);
