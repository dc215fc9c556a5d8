import { Cell } from '../../../lib/base/cell';
import { text } from '../../../lib/base/text';
import type { AudioDevices } from '../../../lib/notebook/audio/devices';
import { t } from '../../../lib/ui/language.svelte';
import type { Option } from '../../../lib/ui/options';
import { record } from './microphone';
import { open } from './playback';

const known = new Cell<readonly MediaDeviceInfo[]>([]);
let isWatching = false;

async function refresh(): Promise<void> {
  known.value = (await navigator.mediaDevices?.enumerateDevices().catch(() => [])) ?? [];
}

/** `kind` is `audioinput` or `audiooutput`. */
export function deviceOptions(kind: string): Option<string>[] {
  if (!isWatching) {
    isWatching = true;
    navigator.mediaDevices?.addEventListener('devicechange', () => void refresh());
    queueMicrotask(() => void refresh());
  }
  return [
    { value: '', label: t(text('The system’s choice', 'Die Wahl des Systems')) },
    ...known.value
      .filter((each) => each.kind === kind && each.label && each.deviceId !== 'default')
      .map(({ deviceId, label }) => ({ value: deviceId, label })),
  ];
}

export const audioDevices: AudioDevices = {
  open,
  // The devices have names once a recording has been allowed.
  record: (capture, onPiece) => record(capture, onPiece).finally(() => void refresh()),
};
