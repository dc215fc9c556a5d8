import { type Values, withDefaults } from '../../../base/fields';
import { text } from '../../../base/text';
import { boxOfSize } from '../../../canvas/geometry';
import { reshaped } from '../../edits';
import type { PictureRecord } from '../../../canvas/picture-record';
import { type Item, pageRecord, type PageRecord } from '../../records';
import { imageShape } from '../../shapes/figures';
import { imageTrait } from '../../traits/image';
import { setupOf } from '../../traits/setup';
import { traitOf, withTrait } from '../../traits/trait';
import type { Argument } from '../arguments';
import type { Feature, ItemType, Option } from '../feature';
import { configureTable } from '../options/tables';
import type { Pad } from '../pad';
import { drawing } from '../render/commands';
import { blobsOf } from './blobs';
import { CACHE_COMMANDS } from './cache';
import { grab } from './grab';
import { allocateData, allocateFile, pictureNamed, pictureOf, picturesOf, pictureSource, tokenOf } from './image-data';

type ImageOptions = Values<typeof imageTrait.fields>;

const optionsOf = (item: Item): ImageOptions => traitOf(item, imageTrait) ?? withDefaults(imageTrait.fields);

function traitOption(name: keyof ImageOptions, takes: string, parse: (value: Argument) => string): Option {
  return {
    takes,
    initial: imageTrait.fields[name].default,
    unwritten: true,
    get: (_, item) => optionsOf(item)[name],
    set: (_, item, value) =>
      parse(value) === optionsOf(item)[name] ? item : withTrait(item, imageTrait, { [name]: parse(value) }),
  };
}

const image: Option = {
  takes: 'a token of image alloc or grab',
  fields: ['picture'],
  get: (pad, { shape }) => (pictureOf(pad, shape.picture) ? tokenOf({ id: String(shape.picture) }) : ''),
  set(pad, item, value) {
    const { id = '', width = 0, height = 0 } = value.isEmpty ? {} : pictureNamed(pad, value);
    const [across = 1, down = 1] = setupOf(item).stretch;
    return reshaped(item, { picture: id, width: width * across, height: height * down });
  },
  source: (pad, item, writing) =>
    pictureSource(pad, pictureOf(pad, item.shape.picture)!, writing, optionsOf(item).writeFormat === 'reference'),
};

const imageType: ItemType = {
  name: 'image',
  help: text('Shows image data.', 'Zeigt Bilddaten.'),
  shape: { kind: imageShape.kind, width: 0, height: 0 },
  options: {
    '-image': image,
    '-dither': traitOption('dither', 'any word; it has no effect', (value) => value.string()),
    '-writeformat': traitOption('writeFormat', 'copy, reference', (value) => value.choice(['copy', 'reference'])),
  },
  nameOf: (pad, item) => pictureOf(pad, item.shape.picture)?.name || item.name || undefined,
  naturalHeight: (_, item) => Number(item.shape.height) / setupOf(item).stretch[1]!,
};

function isShown({ board }: Pad, { id }: PictureRecord): boolean {
  const pages = [...board.index.having('type', pageRecord.kind)].map((page) => board.get(page) as PageRecord);
  return (
    pages.some(({ pictures }) => pictures.includes(id)) ||
    [...board.scene.nodes.keys()].some((item) => board.item(item)?.shape.picture === id)
  );
}

export const images: Feature = {
  start: (pad) => pad.preparations.add(() => pad.part(blobsOf).load()),
  types: [imageType],
  synonyms: { allocimage: 'image alloc', freeimage: 'image free', drawimage: 'render draw image' },
  commands: {
    ...CACHE_COMMANDS,
    grab,
    'image alloc': {
      usage: 'file [-norgb] | -data base64 [-name name] [-type type -dimensions {width height} [-page number]]',
      help: text(
        'Gives a token for a GIF, JPEG, PNG or TIFF picture, which any number of items can show.',
        'Liefert ein Zeichen für ein GIF-, JPEG-, PNG- oder TIFF-Bild, das beliebig viele Objekte zeigen können.',
      ),
      run(pad, args) {
        const data = args.option('-data');
        const picture = data ? allocateData(pad, data, args) : allocateFile(pad, args.next('file'));
        args.flag('-norgb');
        return tokenOf(picture);
      },
    },
    'image free': {
      usage: 'token',
      help: text(
        'Frees image data. Items that show it keep it.',
        'Gibt Bilddaten frei. Objekte, die sie zeigen, behalten sie.',
      ),
      run(pad, args) {
        const picture = pictureNamed(pad, args.next('token'));
        if (isShown(pad, picture)) return pad.put({ ...picture, isFreed: true });
        pad.apply({ put: [], removed: [picture.id] });
        pad.afterwards(() => pad.host.media.pictures.unload(picture.id));
      },
    },
    'image names': {
      usage: '',
      help: text('The tokens of all image data.', 'Die Zeichen aller Bilddaten.'),
      run: (pad) => picturesOf(pad).flatMap((picture) => (picture.isFreed ? [] : tokenOf(picture))),
    },
    'image configure': {
      usage: 'token [option [value] …]',
      help: text(
        'Reads -dimensions and -name. -rgb has no effect.',
        'Liest -dimensions und -name. -rgb hat keine Wirkung.',
      ),
      run(pad, args) {
        const { width, height, name } = pictureNamed(pad, args.next('token'));
        const rgb = { get: () => true, take: (value: Argument) => Boolean.bind(undefined, value.boolean()) };
        return configureTable(
          { '-dimensions': { get: () => [width, height] }, '-name': { get: () => name }, '-rgb': rgb },
          args,
        );
      },
    },
    'render draw image': drawing(
      'token x y',
      text(
        'Draws image data with its lower left corner at a point.',
        'Zeichnet Bilddaten mit der linken unteren Ecke an einem Punkt.',
      ),
      (sketch, args, pad) => {
        const picture = pictureNamed(pad, args.next('token'));
        const at = { x: args.next('x').number(), y: args.next('y').number() };
        sketch.stand([{ op: 'image', picture: picture.id, box: boxOfSize(picture) }], picture.height, at);
      },
    ),
  },
};
