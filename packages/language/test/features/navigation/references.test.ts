import { DocumentHighlightKind } from 'vscode-languageserver';
import { expect, test } from 'vitest';
import { definitionAt, highlightsAt, referencesAt } from '#language/features/navigation/references';
import { mark, open } from './marked';

function check(marked, find) {
  const { document, offset } = open(marked);
  const ranges = find(document, offset).map(({ range }) => range);
  expect(mark(document, ranges)).toBe(marked.replace('‸', ''));
}

test.each([
  'G ‸busy\n«busy» = a | b',
  'G busy‸\n«busy» = a | b',
  'GF‸busy\n«busy» = a | b',
  'G ‸a\ninputs: b, «a»',
  'G(b -> «a»)\nF ‸a',
  '#define «p» (x > 0)\nltl { [] ‸p }',
  '‸G a',
  'G a # ‸a',
])('definition: %j', (marked) => check(marked, (document, offset) => [definitionAt(document, offset) ?? []].flat()));

test.each([
  'GF«‸a» & X«a» & «a» & Final',
  'G‸Fa & a',
  'atoms: «a»\nG «‸a» # a',
  'G «‸a» & F «"a"»',
  'G(«x == ‸1» -> F «x==1») & x',
  'G(«‸a»=1 -> X(«a»=0));',
  'G «‸a»\nF(«a» & ',
  '"😀" & «‸größe» & «größe»',
  'ltl «‸p» { [] p }',
  'ltl p { [] «‸p» }',
  '«‸p» = G a\nF «p» & "p"',
])('references: %j', (marked) => check(marked, (document, offset) => referencesAt(document, offset, true)));

test('references can leave out the declaration', () =>
  check('‸p = G a\nF «p»', (document, offset) => referencesAt(document, offset, false)));

test('highlights tell the definition from its uses', () => {
  const ofKind = (kind) => (document, offset) => highlightsAt(document, offset).filter((found) => found.kind === kind);
  check('F ‸p\n«p» = G a', ofKind(DocumentHighlightKind.Write));
  check('F «‸p»\np = G a', ofKind(DocumentHighlightKind.Read));
});

test.each(['«‸G» a & G b', '«G»‸(a) & G b'])('an operator highlights only itself: %j', (marked) =>
  check(marked, highlightsAt),
);
