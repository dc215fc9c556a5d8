import { explain, joinTexts, Problem, text, type Text } from '../../../lib/base/text';
import type { Capture, Take } from '../../../lib/notebook/audio/devices';

/** In ms: the most that a killed tab loses. */
const PIECE = 1000;
/** Opus first, since that can be kept as Ogg. */
const TYPES = ['audio/ogg;codecs=opus', 'audio/webm;codecs=opus', 'audio/mp4'];

const refused = text(
  'The browser was not allowed to use the microphone. Allow it for this site, beside the address, and record again.',
  'Der Browser durfte das Mikrofon nicht benutzen. Erlaube es neben der Adresse für diese Seite und nimm erneut auf.',
);
const insecure = text(
  'This browser records only on pages from this computer or over HTTPS.',
  'Dieser Browser nimmt nur auf Seiten von diesem Computer oder über HTTPS auf.',
);
const FAULTS: Readonly<Record<string, Text>> = {
  NotAllowedError: refused,
  SecurityError: refused,
  NotFoundError: text('No microphone is connected.', 'Es ist kein Mikrofon angeschlossen.'),
  OverconstrainedError: text(
    'The microphone chosen in Settings is not connected. Connect it, or choose another.',
    'Das in den Einstellungen gewählte Mikrofon ist nicht angeschlossen. Schließe es an oder wähle ein anderes.',
  ),
  NotReadableError: text(
    'The microphone does not answer. Another program may be using it.',
    'Das Mikrofon antwortet nicht. Vielleicht benutzt es ein anderes Programm.',
  ),
};
const failed = text('The microphone cannot be used:', 'Das Mikrofon lässt sich nicht benutzen:');

async function openMicrophone({ device, channels, isSpeech }: Capture): Promise<MediaStream> {
  if (!navigator.mediaDevices || !('MediaRecorder' in window)) throw new Problem(insecure);
  const filters = { noiseSuppression: isSpeech, autoGainControl: isSpeech, echoCancellation: false };
  return navigator.mediaDevices
    .getUserMedia({ audio: { ...filters, channelCount: channels, ...(device && { deviceId: { exact: device } }) } })
    .catch((error: Error) => Promise.reject(new Problem(FAULTS[error.name] ?? joinTexts([failed, explain(error)]))));
}

export async function record(capture: Capture, onPiece: (piece: Uint8Array) => void): Promise<Take> {
  const microphone = await openMicrophone(capture);
  const context = new AudioContext();
  const release = (): void => {
    for (const track of microphone.getTracks()) track.stop();
    void context.close();
  };
  try {
    const [gain, meter] = [new GainNode(context, { gain: capture.gain }), new AnalyserNode(context)];
    context.createMediaStreamSource(microphone).connect(gain).connect(meter);
    const louder = new MediaStreamAudioDestinationNode(context, { channelCount: capture.channels });
    gain.connect(louder);
    // Without gain the sound does not pass the context, which a browser may suspend.
    const recorder = new MediaRecorder(capture.gain === 1 ? microphone : louder.stream, {
      mimeType: TYPES.find((type) => MediaRecorder.isTypeSupported(type)) ?? '',
      audioBitsPerSecond: capture.bitsPerSecond,
    });
    let delivered = Promise.resolve();
    recorder.ondataavailable = ({ data }) => {
      if (data.size > 0) delivered = delivered.then(async () => onPiece(new Uint8Array(await data.arrayBuffer())));
    };
    const stop = (): void => void (recorder.state !== 'inactive' && recorder.stop());
    for (const track of microphone.getTracks()) track.onended = stop;
    const ended = new Promise((resolve) => (recorder.onstop = resolve)).then(() => delivered).finally(release);
    recorder.start(PIECE);
    const [began, samples] = [performance.now(), new Float32Array(meter.fftSize)];
    return {
      stop,
      ended,
      elapsed: () => performance.now() - began,
      level() {
        meter.getFloatTimeDomainData(samples);
        return samples.reduce((peak, sample) => Math.min(1, Math.max(peak, Math.abs(sample))), 0);
      },
    };
  } catch (error) {
    release();
    throw new Problem(joinTexts([failed, explain(error)]));
  }
}
