import { createRecord } from '../../../base/record-kinds';
import { newId } from '../../../base/records';
import { explain, joinTexts, Problem, text } from '../../../base/text';
import { box, boxOfSize, heightOf, intersection, widthOf } from '../../../canvas/geometry';
import { checkPixels, type PictureFile } from '../../../canvas/picture-files';
import { pictureRecord, type PictureRecord } from '../../../canvas/picture-record';
import type { Arguments } from '../arguments';
import { finishFirst } from '../background';
import type { PadCommand } from '../feature';
import type { Pad } from '../pad';
import { blobsOf } from './blobs';
import { pictureOf, tokenOf } from './image-data';

const outside = text(
  'The region lies outside what is grabbed.',
  'Der Bereich liegt außerhalb dessen, was erfasst wird.',
);
const unasked = text(
  'A message or a file cannot ask for the screen.',
  'Eine Nachricht oder eine Datei kann nicht nach dem Bildschirm fragen.',
);

/** A pad, or what the user is asked to share. */
function sourceOf(pad: Pad, args: Arguments): Pad | 'monitor' | 'window' | undefined {
  if (args.flag('-root')) return 'monitor';
  if (args.option('-win')) return 'window';
  const path = args.option('-path');
  return (
    path &&
    (pad.host.pads.find(({ name }) => name === path.string().replace(/^\./, '')) ??
      path.expected('the name of an open pad', 'der Name eines offenen Pads'))
  );
}

/** Outside the history, since its pixels come later and undo would take back only those. */
function hold(pad: Pad, record: PictureRecord): void {
  const { board, cause } = pad;
  board.play({ put: [record], removed: [] });
  pad.onFailure(() => board.play({ put: [], removed: [record.id] }));
  if (cause.isStored) pad.afterwards(() => board.keep([record.id], { undoable: false }));
}

/** If it fails, its token is gone. */
async function receive(pad: Pad, id: string, coming: Promise<PictureFile>): Promise<void> {
  const { board, host } = pad;
  const file = await coming.catch(explain);
  const record = pictureOf(pad, id);
  if (!record || pad.isClosed) return;
  const isStored = board.stored.get(id) !== undefined;
  const changes =
    'blob' in file
      ? { put: [{ ...record, blob: pad.part(blobsOf).add(file.bytes, file.blob) }], removed: [] }
      : { put: [], removed: [id] };
  board.play(changes);
  if (isStored) board.keep([id], { undoable: false });
  if (!('blob' in file)) throw new Problem(joinTexts(['grab', file], ': '));
  host.media.pictures.unload(id);
  await host.media.pictures.load(id);
}

export const grab: PadCommand = {
  usage: '[-root | -win name | -path pad] [-dim {width height}] x y width height',
  help: text(
    'Makes image data of a region in pixels from the top left: of a pad, or of a screen or window that you agree to share.',
    'Macht Bilddaten aus einem Bereich in Pixeln von links oben: eines Pads oder eines Bildschirms oder Fensters, das du freigibst.',
  ),
  run(pad, args) {
    const [first, dimensions] = [sourceOf(pad, args), args.option('-dim')];
    const source = first ?? sourceOf(pad, args) ?? pad;
    const [x, y] = [args.next('x').integer(), args.next('y').integer()];
    const asked = box(x, y, x + args.next('width').integer(1), y + args.next('height').integer(1));
    args.end();
    const isShared = typeof source === 'string';
    if (isShared && !pad.cause.isTrusted) throw new Problem(unasked);
    const region = intersection(asked, boxOfSize(isShared ? pad.host.screen : source.view.size.value));
    const whole = region ? [Math.floor(widthOf(region)), Math.floor(heightOf(region))] : [0];
    if (!region || whole.includes(0)) throw new Problem(outside);
    const [width = 1, height = 1] = dimensions?.list(2).map((side, at) => side.integer(1, whole[at])) ?? whole;
    const [size, { media }] = [{ width, height }, pad.host];
    checkPixels(size);
    const record = createRecord(pictureRecord, newId(), size);
    hold(pad, record);
    // The pad is drawn as it is now. Nothing waits for the user to choose a screen.
    if (isShared)
      pad.afterwards(
        () =>
          void receive(pad, record.id, media.grabShared(source, region, size)).catch((error) =>
            pad.fail(explain(error)),
          ),
      );
    else finishFirst(pad, receive(pad, record.id, media.grabView(source.view.viewpoint, region, size)));
    return tokenOf(record);
  },
};
