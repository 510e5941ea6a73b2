// Reads the public API from the source, through the type checker.
import ts from 'typescript';

export const ENTRY_POINTS = {
  ncursesw: 'lib/index.ts',
  'ncursesw/panel': 'lib/widgets/panel/index.ts',
  'ncursesw/menu': 'lib/widgets/menu/index.ts',
  'ncursesw/form': 'lib/widgets/form/index.ts',
  'ncursesw/testing': 'lib/testing/index.ts',
};

export interface Export {
  name: string;
  /** The file that defines it. */
  file: string;
  declarations: string[];
  summary: string;
}

const FLAGS =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
const printer = ts.createPrinter({ removeComments: true });

function declarationsOf(checker: ts.TypeChecker, name: string, symbol: ts.Symbol): string[] {
  const written = (symbol.declarations ?? []).filter(
    (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  const types = written.map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace('export ', '')
      .replace(/\s+/g, ' '),
  );
  if (symbol.flags & ts.SymbolFlags.Class) return [`class ${name}`];
  if (!(symbol.flags & ts.SymbolFlags.Value)) return types;
  const type = checker.getTypeOfSymbol(symbol);
  const signatures = type
    .getCallSignatures()
    .map((signature) => name + checker.signatureToString(signature, undefined, FLAGS))
    .map((signature) => signature.replace(/Handle<'(\w+)'>/g, '$1'));
  return signatures.length > 0
    ? signatures
    : [`${name}: ${checker.typeToString(type, undefined, FLAGS)}`];
}

/** The exports of each entry point, in the order of the source. */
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
    const [comment] = node ? ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc) : [];
    return {
      name: exported.name,
      file: node?.getSourceFile().fileName.replace(/^.*?lib\//, '') ?? '',
      declarations: declarationsOf(checker, exported.name, symbol),
      summary: (ts.getTextOfJSDocComment(comment?.comment) ?? '')
        .replace(/\{@link (\w+) ?\}/g, '`$1`')
        .replace(/\s+/g, ' '),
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
