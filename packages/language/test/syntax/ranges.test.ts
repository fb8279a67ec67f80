import { AstUtils, createDefaultCoreModule, createDefaultSharedCoreModule, EmptyFileSystem, inject } from 'langium';
import { expect, test } from 'vitest';
import { LtlGeneratedModule, LtlGeneratedSharedModule, TlsfGeneratedModule } from '#language/generated/module';
import { keepRangesOnly } from '#language/syntax/ranges';

const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), LtlGeneratedSharedModule);

test.each([
  ['ltl', LtlGeneratedModule, 'G(n+1)in{1,-2}U[0..2]"a"&!(b->X[3]-n<2)|(c)in(0)..9'],
  [
    'tlsf',
    TlsfGeneratedModule,
    'INFO{TITLE:"t"}GLOBAL{DEFINITIONS{f(x)=x>0:|{}|;}}MAIN{ASSERT{&&[0<=i<2]X[1]r[i]->!(a);}}',
  ],
])('a parser of %s that keeps only ranges gives the stock nodes and ranges', (_, language, text) => {
  const [stock, lean] = [0, 1].map(() => inject(createDefaultCoreModule({ shared }), language).parser.LangiumParser);
  keepRangesOnly(lean);
  const [expected, ours] = [stock, lean].map((parser) =>
    AstUtils.streamAllContents(parser.parse(text).value)
      .map(({ $type, $cstNode }) => [$type, $cstNode.offset, $cstNode.end])
      .toArray(),
  );
  expect(stock.parse(text).parserErrors).toEqual([]);
  expect(ours).toEqual(expected);
});
