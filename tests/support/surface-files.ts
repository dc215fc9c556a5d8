import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { createRecord } from '../../src/lib/base/record-kinds';
import type { DocRecord } from '../../src/lib/base/records';
import { CATALOGUE } from '../../src/lib/catalogue';
import { destinationRecord } from '../../src/lib/engine/network/destination';
import type { DocumentFile } from '../../src/lib/files/document';
import { exportFile, importFile } from '../../src/lib/files/door';
import { sourceOfBytes } from '../../src/lib/files/source';
import { writeZip } from '../../src/lib/files/zip';
import { surfaceFile } from '../../src/lib/surfaces/document-kind';
import { functionRecord, scriptRecord } from '../../src/lib/surfaces/language/records';
import { isObject, SURFACE_ID, surfaceRecord } from '../../src/lib/surfaces/records';
import { snapshotRecord } from '../../src/lib/surfaces/snapshots/record';
import { WIDGETS } from '../../src/lib/surfaces/widgets';
import { customMidiRecord } from '../../src/lib/surfaces/wiring/custom-midi-record';
import { keysTargetId, keysTargetRecord, oscTargetId } from '../../src/lib/surfaces/wiring/targets';
import { CORPUS } from './machine';
import { page, playRecords, surfaceRecords, variable, widget, wire } from './surfaces';

export const bytesOf = (content: string | Uint8Array) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

/** Through the door. */
export async function readSurface(content: string | Uint8Array, name = 'file') {
  const opened = await importFile(CATALOGUE, sourceOfBytes(name, bytesOf(content)));
  const { records } = opened.file;
  const objects = records.filter(isObject);
  const object = (wanted: string) => objects.find((each) => each.name === wanted)!;
  return {
    ...opened,
    records,
    objects,
    object,
    id: (wanted: string) => object(wanted).id,
    said: opened.report.map(({ where, message }) => `${where}: ${message.en}`),
    play: () => playRecords(records),
  };
}

export const corpusBytes = (path: string) => readFileSync(join(CORPUS, 'surfaces', path));
export const readCorpus = (path: string) => readSurface(corpusBytes(path), path);

export async function writeSurface(file: DocumentFile, name = 'file.jzml') {
  const warnings: string[] = [];
  const bytes = await exportFile(CATALOGUE, name, file, ({ en }) => warnings.push(en));
  return { bytes, warnings, xml: new TextDecoder().decode(bytes) };
}

export const byId = (records: readonly DocRecord[]) => Object.fromEntries(records.map((record) => [record.id, record]));

export const jzml = (members: string, project = 'osc_target="0" midi_target="0"') =>
  `<JZML>\n<PROJECT version="2030" ${project}/>\n<WINDOW class="JAZZINTERFACE" text="Main" x="0" y="0" width="800" height="600" state="1">\n${members}\n</WINDOW>\n</JZML>\n`;

export const base64 = (words: string) => Buffer.from(words).toString('base64');

/** A Mk1 layout of 320 by 480, with one page named 1. */
export const touchosc = (controls: string, orientation = 'horizontal') =>
  writeZip(
    new Map([
      [
        'index.xml',
        bytesOf(
          `<?xml version="1.0" encoding="UTF-8"?><layout version="17" mode="0" orientation="${orientation}"><tabpage name="MQ==">${controls}</tabpage></layout>`,
        ),
      ],
    ]),
  );

const tags = (values: object): string =>
  Object.entries(values)
    .map(
      ([name, value]) =>
        `<${name}>${typeof value === 'object' ? tags(value as object) : `<![CDATA[${value}]]>`}</${name}>`,
    )
    .join('');

/** Of a `.tosc` file. Its ID is its name. */
export function node(
  type: string,
  name: string,
  [x, y, w, h]: number[],
  more: { properties?: object; values?: object; messages?: string; children?: string } = {},
) {
  const properties = Object.entries({ name, frame: { x, y, w, h }, ...more.properties }).map(([key, value]) =>
    tags({ property: { key, value } }),
  );
  const values = Object.entries(more.values ?? {}).map(([key, value]) =>
    tags({ value: { key, default: value as unknown } }),
  );
  return `<node ID='${name}' type='${type}'><properties>${properties.join('')}</properties><values>${values.join('')}</values><messages>${more.messages ?? ''}</messages><children>${more.children ?? ''}</children></node>`;
}

/** Such as `VALUE x FLOAT 0 127`. */
function partial(written: string, name = 'value') {
  const [type, value = '', conversion = 'STRING', scaleMin = 0, scaleMax = 1] = written.split(' ');
  return { type, [name]: value, conversion, scaleMin, scaleMax };
}

/** `triggers` are such as `x touch:RISE`. */
const message = (kind: string, triggers: string, content: string, flags: object = {}) =>
  `<${kind}>${tags({ enabled: 1, send: 1, receive: 1, feedback: 0, connections: '00001', ...flags })}<triggers>${triggers
    .split(' ')
    .map((each) => tags({ trigger: { var: each.split(':')[0], condition: each.split(':')[1] ?? 'ANY' } }))
    .join('')}</triggers>${content}</${kind}>`;

export function oscMessage(triggers: string, args: string[], path = ['CONSTANT /', 'PROPERTY name'], flags?: object) {
  const list = (parts: string[]) => parts.map((each) => tags({ partial: partial(each) })).join('');
  return message('osc', triggers, `<path>${list(path)}</path><arguments>${list(args)}</arguments>`, flags);
}

export const midiMessage = (triggers: string, type: string, [channel, data1, data2]: number[], values: string[]) =>
  message(
    'midi',
    triggers,
    `${tags({ message: { type, channel, data1, data2 } })}<values>${values.map((each) => tags({ value: partial(each, 'key') })).join('')}</values>`,
  );

export const localMessage = (triggers: string, from: string, dstID: string, dstVar: string, dstType = 'VALUE') =>
  message('local', triggers, tags({ ...partial(from), dstType, dstVar, dstID }));

export const tosc = (children: string) =>
  deflateSync(
    `<?xml version='1.0' encoding='UTF-8'?><lexml version='3'>${node('GROUP', 'root', [0, 0, 1400, 800], { children })}</lexml>`,
  );

/** Every kind of widget, wire and record, also with what Lemur has no form for. */
export function richSurface(): DocumentFile {
  const kinds = [...WIDGETS.values()].filter(({ kind }) => kind !== 'page' && kind !== 'tab');
  const widgets = kinds.map(({ kind, preset }, order) =>
    widget(
      kind,
      kind,
      [(order % 6) * 130 + 0.5, Math.floor(order / 6) * 118, 120, 110],
      { ...preset, ...(kind === 'container' && { meta: true }) },
      { order },
    ),
  );
  const records = surfaceRecords(
    createRecord(surfaceRecord, SURFACE_ID, { theme: 'ember', keysTarget: 0 }),
    createRecord(destinationRecord, oscTargetId(1), { order: 1, port: 9001, transport: 'tcp' }),
    createRecord(keysTargetRecord, keysTargetId(1), { order: 1, window: 'Editor' }),
    page('Second', 1),
    ...widgets,
    widget('Sheet', 'tab', [0, 40, 1, 1], { caption: 'Grüße' }, { parent: 'container' }),
    widget(
      'Mute',
      'customButton',
      [4, 4, 50, 40],
      { label_off: 'a "b" <c> &amp;\r\n\0\ud800' },
      { parent: 'Sheet', color: '#12345678', group: 'g' },
    ),
    widget(
      'List',
      'menu',
      [60, 4, 50, 40],
      { content: ['1,5', ''] },
      { parent: 'Sheet', order: 1, group: 'g', visible: false },
    ),
    widget('Twin', 'fader', [0, 0, 60, 200], {}, { parent: 'Second', original: 'fader' }),
    variable('fader', 'x', {
      value: [1 / 3],
      wires: [
        wire('osc', { address: '/{name}/level', scale: true, high: 2 }),
        wire('midi', { channel: 2, number: 7 }),
        wire('link', { object: 'knob', to: 'value(1..0)' }),
      ],
    }),
    variable('fader', 'friction', { sends: false }),
    variable('pads', 'x', { wires: [wire('midi', { message: 'noteOn', number: 36 })] }),
    variable('Mute', 'x', { wires: [wire('keys', { key: 'A' }), wire('command', { trigger: 'down' })] }),
    variable('monitor', 'value', { expression: 'twice(fader.x)' }),
    createRecord(snapshotRecord, 'verse', {
      name: 'Verse',
      values: [{ kind: 'value', object: 'knob', variable: 'x', value: [0.5] }],
    }),
    createRecord(functionRecord, 'twice', { name: 'twice', parameters: 'a', expression: '2 * a' }),
    createRecord(scriptRecord, 'told', {
      owner: 'switches',
      name: 'told',
      expression: 'x',
      source: 'if (x[0] < 2 && x[0])\n  oscout(0, "/told", 1); // \'>\'',
    }),
    createRecord(scriptRecord, 'lua', { owner: 'box', name: 'lua', language: 'lua', source: 'function init() end' }),
    createRecord(customMidiRecord, 'custom', { owner: 'customButton', name: 'custom', number: '60 + 2' }),
  );
  return surfaceFile('Everything', records);
}
