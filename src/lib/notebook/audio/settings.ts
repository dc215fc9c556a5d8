import { field } from '../../base/fields';
import { text } from '../../base/text';
import { setting, type SettingGroup } from '../../store/settings';

export const QUALITIES = {
  speech: { bitsPerSecond: 32_000, channels: 1, isSpeech: true },
  room: { bitsPerSecond: 64_000, channels: 1, isSpeech: false },
  music: { bitsPerSecond: 192_000, channels: 2, isSpeech: false },
};

export const audioEnabled = setting(
  'notebook.audio.enabled',
  field.flag(text('Record and play audio', 'Audio aufnehmen und abspielen'), true),
);
export const audioStorage = setting(
  'notebook.audio.storage',
  field.choice(text('Keep recordings', 'Aufnahmen ablegen'), 'notebook', {
    notebook: text('In the notebook', 'Im Notizbuch'),
    download: text('In the notebook, and as a download', 'Im Notizbuch und als Download'),
  }),
);
export const inputDevice = setting(
  'notebook.audio.input',
  field.string(text('Microphone', 'Mikrofon'), '', {
    list: 'audioinput',
    help: text(
      'The browser names its devices once you have allowed a recording.',
      'Der Browser nennt seine Geräte, sobald du eine Aufnahme erlaubt hast.',
    ),
  }),
);
export const audioQuality = setting(
  'notebook.audio.quality',
  field.choice(text('Quality', 'Qualität'), 'speech', {
    speech: text('Speech, less noise: 14 MB an hour', 'Sprache, entrauscht: 14 MB pro Stunde'),
    room: text('Unfiltered: 29 MB an hour', 'Ungefiltert: 29 MB pro Stunde'),
    music: text('Music, stereo: 86 MB an hour', 'Musik, Stereo: 86 MB pro Stunde'),
  }),
);
export const inputGain = setting(
  'notebook.audio.gain',
  field.number(text('Gain of the microphone', 'Verstärkung des Mikrofons'), 1, { min: 0.1, max: 10 }),
);
export const outputDevice = setting(
  'notebook.audio.output',
  field.string(text('Loudspeaker', 'Lautsprecher'), '', { list: 'audiooutput' }),
);
export const playbackVolume = setting(
  'notebook.audio.volume',
  field.number(text('Volume', 'Lautstärke'), 1, { min: 0, max: 1 }),
);
export const playbackSpeed = setting(
  'notebook.audio.speed',
  field.number(text('Speed of playback', 'Tempo der Wiedergabe'), 1, { min: 0.5, max: 4 }),
);
export const skipSeconds = setting(
  'notebook.audio.skip',
  field.number(text('Forward and back, in seconds', 'Vor und zurück, in Sekunden'), 5, { min: 0.5, max: 600 }),
);
export const leadSeconds = setting(
  'notebook.audio.lead',
  field.number(text('Start before an object was made, in seconds', 'Vorlauf vor einem Objekt, in Sekunden'), 0, {
    min: 0,
    max: 120,
  }),
);

export const AUDIO_SETTINGS: SettingGroup = {
  title: text('Notebooks: audio', 'Notizbücher: Audio'),
  settings: [
    audioEnabled,
    audioStorage,
    inputDevice,
    audioQuality,
    inputGain,
    outputDevice,
    playbackVolume,
    playbackSpeed,
    skipSeconds,
    leadSeconds,
  ],
};
