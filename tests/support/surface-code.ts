import { createRecord } from '../../src/lib/base/record-kinds';
import { functionRecord, type ScriptRecord, scriptRecord } from '../../src/lib/surfaces/language/records';
import { variable } from './surfaces';

/** A variable with an expression. */
export const defined = (owner: string, name: string, expression: string, given = {}) =>
  variable(owner, name, { expression, ...given });

export const userFunction = (owner: string, name: string, parameters: string, expression: string) =>
  createRecord(functionRecord, `${owner}.${name}`, { owner, name, parameters, expression });

/** It runs on any change of x, unless told otherwise. */
export const script = (owner: string, name: string, source: string, given: Partial<ScriptRecord> = {}) =>
  createRecord(scriptRecord, `${owner}.${name}`, { owner, name, source, expression: 'x', ...given });
