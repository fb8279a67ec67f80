import { expect, test } from 'vitest';
import { excerpt } from '#cli/frame/excerpt';

test.each([
  ['G «FF» a', 'G FF a', '  ^~'],
  ['a U«»', 'a U', '   ^'],
  ['\t«Y» a', ' Y a', ' ^'],
  ['"😀" & "要求" «?»', '"😀" & "要求" ?', '              ^'],
  ['"\x1b" «?»', '"\\u001b" ?', '         ^'],
  [`${'('.repeat(500)}«?»${')'.repeat(500)}`, `…${'('.repeat(60)}?${')'.repeat(59)}…`, `${' '.repeat(61)}^`],
])('the caret stands under the marked text: %#', (marked, shown, caret) => {
  const text = marked.replace(/[«»]/g, '');
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  expect(excerpt(text, { start: 0, end: text.length }, span)).toBe(`  ${shown}\n  ${caret}`);
});
