import { Problem, text } from '../../../lib/base/text';
import type { Sound, SoundState } from '../../../lib/notebook/audio/devices';

const unreadable = text(
  'This browser cannot play the recording. It is damaged, or of a kind that the browser lacks.',
  'Dieser Browser kann die Aufnahme nicht abspielen. Sie ist beschädigt oder von einer Art, die er nicht kennt.',
);
const blocked = text(
  'The browser plays sound only once you have clicked or pressed a key.',
  'Der Browser spielt Klang erst, wenn du geklickt oder eine Taste gedrückt hast.',
);
const absent = text(
  'The loudspeaker chosen in Settings is not available, so the usual one plays.',
  'Der in den Einstellungen gewählte Lautsprecher ist nicht verfügbar, daher spielt der übliche.',
);

/** It is decoded as it plays, so a whole lecture takes no more memory than its file. */
export async function open(bytes: Uint8Array, type: string, onChange: (state: SoundState) => void): Promise<Sound> {
  const url = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
  const audio = new Audio(url);
  const close = (): void => {
    audio.removeAttribute('src');
    audio.load();
    URL.revokeObjectURL(url);
  };
  const tell = (): void =>
    onChange({
      position: 1000 * audio.currentTime,
      length: Number.isFinite(audio.duration) ? 1000 * audio.duration : 0,
      isPlaying: !audio.paused && !audio.error,
    });
  if (!(await new Promise((resolve) => (audio.onloadedmetadata = audio.onerror = () => resolve(!audio.error))))) {
    close();
    throw new Problem(unreadable);
  }
  audio.ontimeupdate = audio.onplay = audio.onpause = audio.ondurationchange = audio.onerror = tell;
  tell();
  return {
    close,
    pause: () => audio.pause(),
    play: () =>
      audio.play().catch(({ name }: Error) => {
        // It was paused or closed before it began.
        if (name !== 'AbortError') throw new Problem(name === 'NotAllowedError' ? blocked : unreadable);
      }),
    seek(position) {
      audio.currentTime = position / 1000;
      tell();
    },
    async adjust({ device, speed, volume }) {
      Object.assign(audio, { playbackRate: speed, volume });
      if (device === (audio.sinkId ?? '')) return;
      try {
        await audio.setSinkId(device);
      } catch {
        throw new Problem(absent);
      }
    },
  };
}
