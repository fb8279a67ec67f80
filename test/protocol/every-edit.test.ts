// Whatever the server offers, anywhere in a commented file or model, keeps the comments and the text that is not ours.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { files } from '../../packages/language/test/writing/files';
import { hasTools, models, verdicts } from '../../packages/language/test/writing/promela';
import { sharedClient } from './session';

const client = await sharedClient({ settings: { checks: { enabled: false } } });

/** The text after each edit that is offered at some word or sign, or for one. `chooses` if it settles a message. */
async function everyEdit(text, extension = 'ltl', from = 0) {
  const file = client.open(text, `file:///test/every.${extension}`);
  const diagnostics = await file.diagnostics();
  const results = new Map();
  const note = (edits, chooses) =>
    edits && results.set(TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits), chooses);
  const editsOf = (edit) => edit?.documentChanges[0].edits;
  const refused = (error) => void expect(error.message).toMatch(/^(Not renamed|Only an? |The file was not formatted)/);

  for (const { index, 0: word } of text.matchAll(/\w+|[^\w\s]+/g)) {
    const [start, end] = [index, index + word.length].map((offset) => file.positionAt(offset));
    // Far from the properties, the model's own macros are enough to try.
    if (index < from && !text.split('\n')[start.line].startsWith('#define')) continue;
    for (const range of [
      { start, end: start },
      { start, end },
    ]) {
      for (const action of await file.request('textDocument/codeAction', { range, context: { diagnostics } })) {
        expect(action.disabled?.reason ?? '').not.toContain('comment on line');
        const { edit } = await client.request('codeAction/resolve', action);
        note(editsOf(edit), action.diagnostics?.some(({ code }) => code !== 'above-delta2') ?? false);
      }
    }
    note(
      editsOf(await file.request('textDocument/rename', { position: start, newName: 'fresh' }).catch(refused)),
      true,
    );
  }
  const options = { tabSize: 2, insertSpaces: true };
  note(await file.request('textDocument/formatting', { options }).catch(refused), false);
  await file.close();
  // The guard refuses such an edit, but none should come that far.
  expect(client.messages.filter((message) => message.includes('the comment on line'))).toEqual([]);
  return [...results].map(([after, chooses]) => ({ after, chooses }));
}

const commentsIn = (text) => text.match(/\bc\d+\b/g)?.sort() ?? [];

/** Puts numbered comments after some of the spaces. */
const commented = (text, dice) =>
  text.replace(/ /g, (space, at) => (dice[at % dice.length] === 0 ? ` /* c${at} */ ` : space));
const dice = () => fc.sample(fc.noBias(fc.nat(3)), 97);

const CALLS =
  'const N = 2\nf(p, q) = G(p -> F[0..N] q | X p )\nboth = f( a & b , f( c , d ) ) & F G F e\nG( m = ON ) | !F both';
const SMV = 'MODULE main\nVAR a : boolean; next-state : 0..3; -- c1\nDEFINE d := a & next-state > 0;\n';

test.each([
  ...['plain', 'spin', 'smv', 'lily', 'rv'].flatMap((dialect) => fc.sample(files(dialect), 1)),
  commented(CALLS, dice()),
])('comments survive every edit of %j', async (text) => {
  const edits = await everyEdit(text);
  expect(edits.length).toBeGreaterThan(0);
  for (const { after } of edits) expect(commentsIn(after), after).toEqual(commentsIn(text));
});

test('a NuSMV model survives every edit', async () => {
  const text =
    SMV +
    commented('LTLSPEC F ( a & G ( next-state = 1 | F d ) ) ;\nLTLSPEC NAME p := ! G a U d U a ;\n', dice()) +
    'FAIRNESS a\n';
  const edits = await everyEdit(text, 'smv');
  expect(edits.length).toBeGreaterThan(2);
  for (const { after } of edits) {
    expect(commentsIn(after), after).toEqual(commentsIn(text));
    expect(new Set(after.slice(SMV.length).match(/[\w-]*state\b/g)), after).toEqual(new Set(['next-state']));
    expect(after.replace(/^LTLSPEC[^;]*;\n/gm, '')).toBe(`${SMV}FAIRNESS a\n`);
  }
});

test.runIf(hasTools)("a Promela model survives every edit, and so do Spin's verdicts", async () => {
  const [model] = fc.sample(models(3), 1);
  const code = model.slice(0, model.indexOf('ltl p0'));
  const text = `${code + commented(model.slice(code.length), dice()).replace(/^ltl .*?(p\d+)/gm, 'ltl $1')}ltl p3 { <> [] <> !big }\n`;
  const formulasOf = (edited) => [...edited.slice(code.length).matchAll(/\{([^}]*)\}/g)].map(([, formula]) => formula);
  const originals = formulasOf(text);

  const originOf = new Map(originals.map((formula, index) => [formula, index]));
  for (const { after, chooses } of await everyEdit(text, 'pml', code.length)) {
    expect(after.slice(0, code.length)).toBe(code);
    expect(commentsIn(after), after).toEqual(commentsIn(text));
    if (!chooses) formulasOf(after).forEach((formula, index) => originOf.set(formula, index));
  }
  expect(originOf.size).toBeGreaterThan(originals.length);
  const found = verdicts(code + [...originOf.keys()].map((formula, index) => `ltl p${index} {${formula}}\n`).join(''));
  expect(found).toEqual([...originOf.values()].map((origin) => found[origin]));
});
