import { Problem, text } from '../../../lib/base/text';
import type { NotebookWorkspace } from '../../../lib/notebook/workspace';

export interface Capture {
  readonly picture: ImageBitmap;
  readonly goal: 'clipboard' | 'file';
}

const unable = text(
  'This browser cannot capture the screen. Phones and tablets have a screenshot key for that.',
  'Dieser Browser kann den Bildschirm nicht aufnehmen. Telefone und Tablets haben dafür eine Screenshot-Taste.',
);
const needsKey = text(
  'The browser allows a capture only right after a click or key press.',
  'Der Browser erlaubt eine Aufnahme nur direkt nach einem Klick oder Tastendruck.',
);
const refused = text('No screen was shared.', 'Es wurde kein Bildschirm freigegeben.');

/** In ms. The browser's own chooser fades out, and would be in the picture. */
const FADING = 250;

/** Takes one picture of what the user shares, ends the sharing, and asks for the region. */
export async function captureScreen(workspace: NotebookWorkspace, goal: Capture['goal']): Promise<void> {
  if (!navigator.mediaDevices?.getDisplayMedia) throw new Problem(unable);
  const stream = await navigator.mediaDevices.getDisplayMedia({ video: true }).catch(({ name }: Error) => {
    if (name !== 'NotAllowedError') throw new Problem(name === 'InvalidStateError' ? needsKey : unable);
    workspace.shell.notices.info(refused);
  });
  if (!stream) return;
  try {
    const video = Object.assign(document.createElement('video'), { srcObject: stream, muted: true });
    await video.play();
    await new Promise((resolve) => setTimeout(resolve, FADING));
    const about: Capture = { picture: await createImageBitmap(video), goal };
    workspace.dialog.value = { name: 'capture', about };
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
