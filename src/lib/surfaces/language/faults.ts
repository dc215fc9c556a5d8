import type { DocRecord } from '../../base/records';
import { joinTexts, text, type Text } from '../../base/text';
import { isOwned, variableRecord, type VariableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { compile, type Flaw, parametersOf, type Piece } from './compiler';
import { isFunction, isScript } from './records';
import { pathOf, Scope } from './scope';

/** A piece of code, and where it is kept. */
export interface PlacedPiece extends Piece {
  /** Of its record. */
  readonly id: string;
  readonly field: string;
  readonly owner: string;
  readonly name: string;
}

/** Something wrong with a piece of code. It is JSON. */
export interface Fault extends Flaw, Pick<PlacedPiece, 'id' | 'field' | 'owner'> {
  /** Such as Mix.Fader.action. */
  readonly path: string;
  /** From 1. */
  readonly line: number;
  /** It showed only when the code ran. */
  readonly atRunTime: boolean;
}

export const isVariable = (record: DocRecord | undefined): record is VariableRecord =>
  record?.type === variableRecord.kind;

/** The code in a record. A script's statements come before what it watches. */
export function piecesOf(record: DocRecord | undefined): PlacedPiece[] {
  if (!isOwned(record)) return [];
  const { id, owner, name } = record;
  const expression = (source: string, parameters: string[] = []): PlacedPiece => ({
    id,
    owner,
    name,
    field: 'expression',
    form: 'expression',
    source,
    parameters,
  });
  if (isVariable(record)) return record.expression.trim() ? [expression(record.expression)] : [];
  if (isFunction(record)) return [expression(record.expression, parametersOf(record.parameters))];
  if (!isScript(record) || record.language === 'lua') return [];
  // The arguments of a message have their name even in a script that does not list it.
  const implied = record.runs === 'osc' ? 'OSC_ARGS' : record.runs === 'midi' ? 'MIDI_ARGS' : '';
  const parameters = parametersOf(record.parameters.trim() || implied);
  const body: PlacedPiece = { id, owner, name, field: 'source', form: 'script', source: record.source, parameters };
  return record.runs === 'expression' ? [body, expression(record.expression)] : [body];
}

export const lineAt = (source: string, at: number): number => source.slice(0, at).split('\n').length;

export function faultOf(tree: SurfaceTree, piece: PlacedPiece, flaw: Flaw, atRunTime = false): Fault {
  const { id, field, owner, source } = piece;
  return { ...flaw, id, field, owner, path: pathOf(tree, piece).join('.'), line: lineAt(source, flaw.from), atRunTime };
}

/** All that keeps a surface's variables, functions and scripts from running, found without running anything. */
export const faultsOf = (tree: SurfaceTree): Fault[] =>
  tree
    .all()
    .flatMap(piecesOf)
    .flatMap((piece) => compile(piece, new Scope(tree, piece.owner)).flaws.map((flaw) => faultOf(tree, piece, flaw)));

export const describeFault = ({ path, line, message }: Fault): Text =>
  joinTexts([text(`${path}, line ${line}:`, `${path}, Zeile ${line}:`), message]);
