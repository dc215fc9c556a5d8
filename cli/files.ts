import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeWhole } from '../bridge/write-whole';
import { explain } from '../src/lib/base/text';
import { CATALOGUE } from '../src/lib/catalogue';
import type { Writing } from '../src/lib/files/document';
import { exportFile, formatNamedBy, writableFormats } from '../src/lib/files/door';
import { withoutProgress } from '../src/lib/study/edits';
import { fail, failOn, loadDocument, printable, readDocument, warn } from './io';
import { filesBeside } from './side-files';
import { type Call, type Subcommand, UsageError } from './subcommand';

const drop = (): void => undefined;
const following = { 'follow-paths': { help: 'Also read files that a notebook names outside its own folder.' } };

function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

/** The files that are added wait in `added`, so that a failure writes none. */
function placeOf(path: string, added: Map<string, Uint8Array>): Partial<Writing> {
  // What is found is only compared, so it may lie anywhere.
  const find = filesBeside(path, true);
  return {
    addFile: (name, bytes) => added.set(join(dirname(path), name), bytes),
    folder: { read: async (named) => (await find(named))?.read(0, Infinity) },
    toPng: async (picture) => (await import('./drawing-pictures')).toPng(picture),
  };
}

function choicesIn(call: Call): Writing['choices'] {
  const oneOf = (name: string, ...allowed: string[]): string => {
    const given = call.all(name).at(-1) ?? allowed[0]!;
    if (!allowed.includes(given)) throw new UsageError(`--${name} takes one of ${allowed.join(', ')}, not "${given}".`);
    return given;
  };
  return {
    range: call.all('pages').join(),
    bounds: oneOf('area', 'page', 'content'),
    background: oneOf('background', 'all', 'unruled', 'none'),
  };
}

export const inspect: Subcommand = {
  name: 'inspect',
  summary: 'Says what a file holds, and what would not import.',
  operands: ['FILE'],
  options: { json: { help: 'Print kind, format, counts and report as JSON.' }, ...following },

  async run(call) {
    const {
      file,
      format,
      counts,
      report: findings,
    } = await readDocument(call.operands[0]!, { keepBlob: drop, followsPaths: call.has('follow-paths') });
    const report = findings.map(({ level, where, record, message }) => ({ level, where, record, message: message.en }));
    if (call.has('json'))
      return console.log(JSON.stringify({ kind: file.kind, format, title: file.title, counts, report }, undefined, 2));
    const lines = [
      `${file.title}: ${file.kind} (${format})`,
      ...Object.entries(counts).map(([name, count]) => `  ${name}: ${count}`),
      ...report.map(({ level, where, message }) => `${level}: ${where}: ${message}`),
    ];
    console.log(printable(lines.join('\n')));
  },
};

export const convert: Subcommand = {
  name: 'convert',
  summary: 'Converts a file to the format that the extension of OUT names.',
  operands: ['IN', 'OUT'],
  options: {
    'no-history': { help: 'Leave out a deck’s due dates and answers.' },
    pages: { value: 'RANGE', help: 'For a notebook as PDF or SVG: its pages, such as 1-3,7.' },
    area: { value: 'AREA', help: 'Likewise: page, or content for all that is on or beside it.' },
    background: { value: 'KIND', help: 'Likewise: all, unruled or none.' },
    ...following,
  },

  async run(call) {
    const [from, to] = call.operands as [string, string];
    const holding = CATALOGUE.formats.filter(({ holdsBlobs }) => holdsBlobs);
    const [loading, choices] = [formatNamedBy(holding, to) ? {} : { keepBlob: drop }, choicesIn(call)];
    const followsPaths = call.has('follow-paths');
    const { file: whole, report } = await loadDocument(from, false, { ...loading, followsPaths });
    if (report.some(({ isLoss }) => isLoss) && isSameFile(from, to))
      fail(`${to}: Not all of it could be read, so it is not written over. Give another name.`);
    const file = call.has('no-history') ? withoutProgress(whole) : whole;
    const added = new Map<string, Uint8Array>();
    let bytes: Uint8Array;
    try {
      bytes = await exportFile(CATALOGUE, to, file, ({ en }) => warn(`${to}: ${en}`), 'en', '', {
        ...placeOf(to, added),
        choices,
      });
    } catch (error) {
      throw new UsageError(explain(error).en);
    }
    // The file itself comes last, so that it never names one that is not there yet.
    if (!formatNamedBy(writableFormats(CATALOGUE, file.kind), to)?.isPerPage) added.set(to, bytes);
    for (const [path, content] of added)
      try {
        writeWhole(path, content);
      } catch (error) {
        failOn(path, error);
      }
  },
};
