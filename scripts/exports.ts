// Reads the public API from the source, through the type checker.
import ts from 'typescript';
import { type DocComment, docCommentOf } from './reference/comments.js';

export const ENTRY_POINTS = {
  ncursesw: 'lib/index.ts',
  'ncursesw/panel': 'lib/widgets/panel/index.ts',
  'ncursesw/menu': 'lib/widgets/menu/index.ts',
  'ncursesw/form': 'lib/widgets/form/index.ts',
  'ncursesw/testing': 'lib/testing/index.ts',
};

export interface Member extends DocComment {
  declaration: string;
}

/** An overloaded function has the comment of the overload with the longest summary. */
export interface Export extends DocComment {
  name: string;
  kind: 'function' | 'constant' | 'variable' | 'type';
  /** The file that defines it, within lib/. */
  file: string;
  /** Its position in that file. */
  offset: number;
  declarations: string[];
  /** The members of an interface, without the inherited ones. */
  members: Member[];
}

const FLAGS =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
const printer = ts.createPrinter({ removeComments: true });

const print = (node: ts.Node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace('export ', '')
    .replace(/\s+/g, ' ');

function kindOf(checker: ts.TypeChecker, symbol: ts.Symbol): Export['kind'] {
  const node = symbol.valueDeclaration;
  if (!node || symbol.flags & ts.SymbolFlags.Class) return 'type';
  if (checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0) return 'function';
  return ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const ? 'constant' : 'variable';
}

function declarationsOf(checker: ts.TypeChecker, name: string, symbol: ts.Symbol): string[] {
  const written = (symbol.declarations ?? []).filter(
    (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  if (symbol.flags & ts.SymbolFlags.Class) return [`class ${name}`];
  if (!(symbol.flags & ts.SymbolFlags.Value)) return written.map(print);
  const type = checker.getTypeOfSymbol(symbol);
  const signatures = type
    .getCallSignatures()
    .map((signature) => name + checker.signatureToString(signature, undefined, FLAGS))
    .map((signature) => signature.replace(/Handle<'(\w+)'>/g, '$1'));
  return signatures.length > 0
    ? signatures
    : [`${name}: ${checker.typeToString(type, undefined, FLAGS)}`];
}

/** The exports of each entry point. */
export function readExports(): Map<string, Export[]> {
  const config: unknown = ts.readConfigFile('tsconfig.json', (path) =>
    ts.sys.readFile(path),
  ).config;
  const program = ts.createProgram(
    Object.values(ENTRY_POINTS),
    ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
  );
  const checker = program.getTypeChecker();
  const describe = (exported: ts.Symbol): Export => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const node = symbol.valueDeclaration ?? symbol.declarations?.[0];
    if (!node) throw new Error(`${exported.name} has no declaration`);
    const overloads = symbol.declarations?.filter(ts.isFunctionDeclaration) ?? [];
    return {
      name: exported.name,
      kind: kindOf(checker, symbol),
      file: node.getSourceFile().fileName.replace(/^(.*\/)?lib\//, ''),
      offset: node.pos,
      declarations: declarationsOf(checker, exported.name, symbol),
      ...[node, ...overloads]
        .map(docCommentOf)
        .reduce((a, b) => (b.summary.length > a.summary.length ? b : a)),
      members: ts.isInterfaceDeclaration(node)
        ? node.members.map((member) => ({ declaration: print(member), ...docCommentOf(member) }))
        : [],
    };
  };
  return new Map(
    Object.entries(ENTRY_POINTS).map(([specifier, path]) => {
      const module = checker.getSymbolAtLocation(
        program.getSourceFile(path) as ts.SourceFile,
      ) as ts.Symbol;
      return [specifier, checker.getExportsOfModule(module).map(describe)];
    }),
  );
}
