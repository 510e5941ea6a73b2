import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { typeErrors } from '../support/typecheck.ts';
import { SCRIPTS } from './scripts.ts';

const PORTS = Object.keys(SCRIPTS).map((name) => join(import.meta.dirname, `${name}.ts`));

const overrulesChecker = (node) =>
  ts.isAssertionExpression(node) ||
  ts.isNonNullExpression(node) ||
  node.exclamationToken ||
  node.kind === ts.SyntaxKind.AnyKeyword;

/** The places where a source overrules the type checker. */
function escapesIn(source) {
  const found = [...(source.match(/@ts-[\w-]+/g) ?? [])];
  const visit = (node) => {
    if (overrulesChecker(node)) found.push(node.getText());
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('port.ts', source, ts.ScriptTarget.Latest, true));
  return found;
}

test('the ports compile under strict', () => {
  assert.deepEqual(typeErrors(PORTS), []);
});

test('the ports hold no cast, non-null assertion or other way round the checker', () => {
  assert.deepEqual(escapesIn('// @ts-ignore\nlet a!: T, b: any = f(c as T, <T>d, e!, !g);'), [
    '@ts-ignore',
    'a!: T',
    'any',
    'c as T',
    '<T>d',
    'e!',
  ]);
  for (const port of PORTS) assert.deepEqual(escapesIn(readFileSync(port, 'utf8')), [], port);
});
