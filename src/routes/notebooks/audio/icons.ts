import AudioLines from '@lucide/svelte/icons/audio-lines';
import CirclePlay from '@lucide/svelte/icons/circle-play';
import CircleStop from '@lucide/svelte/icons/circle-stop';
import FastForward from '@lucide/svelte/icons/fast-forward';
import Mic from '@lucide/svelte/icons/mic';
import Pause from '@lucide/svelte/icons/pause';
import Rewind from '@lucide/svelte/icons/rewind';

export const AUDIO_ICONS = {
  record: Mic,
  'tool-play': AudioLines,
  'audio-back': Rewind,
  'audio-pause': Pause,
  'audio-stop': CircleStop,
  'audio-forward': FastForward,
  replay: CirclePlay,
};
