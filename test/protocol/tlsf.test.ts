import { describe, expect, test } from 'vitest';
import { sharedClient } from './session';

const client = await sharedClient();

let opened = 0;
const DEFINITIONS = 'none(bus) = &&[0 <= i < SIZEOF bus] !bus[i];\n    idle = !a && !b;';
const fileWith = (main, { definitions = DEFINITIONS, semantics = 'Mealy' } = {}) => `INFO { SEMANTICS: ${semantics} }
GLOBAL {
  PARAMETERS { n = 2; }
  DEFINITIONS {
    ${definitions}
  }
}
MAIN {
  INPUTS { a; b; r[n]; }
  OUTPUTS { c; g[2]; }
  ${main}
}
`;
const open = (main, options?) => client.open(fileWith(main, options), `file:///test/${++opened}.tlsf`);

describe('the hover', () => {
  test.each([
    ['ASSERT { a ‸-> F c; }', ['Σ₁', 'With the `G` of its section, it is Π₂']],
    ['ASSERT { &&[0 <= i < n] (r[i] -> ‸F g[i]); }', ['Σ₁', 'With `i = 0`, it is `F g[0]`']],
    ['ASSERT { ‸none(g); }', ['none(bus) =', 'propositional', '`!g[0] && !g[1]`']],
    ['ASSERT { r[‸n - 1]; }', ['`n`: parameter', '2']],
    ['ASSERT { none(‸r); }', ['input bus of 2 signals']],
    ['‸REQUIRE { a; }', ['environment']],
  ])('in %s', async (main, pieces) => {
    const { contents } = await open(main).request('textDocument/hover');
    for (const piece of pieces) expect(contents.value).toContain(piece);
  });
});

describe('a name', () => {
  test('leads to its declaration, and a local one hides a global one', async () => {
    const global = open('ASSERT { ‸idle; }');
    expect((await global.request('textDocument/definition')).range.start).toEqual({ line: 5, character: 4 });
    const local = open('ASSERT { &&[0 <= n < 2] g[‸n]; }');
    const found = await local.request('textDocument/references', { context: { includeDeclaration: true } });
    expect(found.map(({ range }) => range.start.line)).toEqual([11, 11]);
  });

  test('is renamed everywhere, unless that changes what a name refers to', async () => {
    const file = open('ASSERT { &&[0 <= i < ‸n] r[i]; }');
    for (const newName of ['a', 'G', 'two words']) {
      await expect(file.request('textDocument/rename', { newName })).rejects.toThrow('Not renamed');
    }
    const wanted = file.text.replace(/\bn\b/g, 'clients');
    expect(file.apply(await file.request('textDocument/rename', { newName: 'clients' }))).toBe(wanted);
  });

  test('is offered in completion, and no pattern of .ltl files is', async () => {
    const items = await open('ASSERT { ‸ }').request('textDocument/completion');
    expect(items.map(({ label }) => label).join()).toBe('n,none,idle,a,b,r,c,g');
  });
});

test('an empty file is offered a skeleton, and a block its sections', async () => {
  const offered = (text) => client.open(text, `file:///test/${++opened}.tlsf`).request('textDocument/completion');
  const [{ insertText }] = await offered('IN‸');
  const skeleton = client.open(insertText.replace(/\$\{\d:(.*?)\}/g, '$1'), `file:///test/${++opened}.tlsf`);
  expect(await skeleton.diagnostics()).toEqual([]);
  expect((await offered('INFO { } GLOBAL { ‸ }')).map(({ label }) => label)).toEqual(['PARAMETERS', 'DEFINITIONS']);
  expect((await offered('INFO { } MAIN { INPUTS { a; } G‸')).map(({ label }) => label)).toContain('GUARANTEE');
});

test.each([
  ['INPUTS { ‸d\n e; }', undefined],
  ['GUARANTEE { G a\n ‸F c; }', undefined],
  ['', 'one = a\n ‸two = b;'],
])('a missing semicolon is named and added: %j', async (main, definitions) => {
  const file = open(main, { definitions });
  expect((await file.diagnostics())[0].message).toMatch(/`;`( is)? missing/);
  await file.choose('Add a semicolon');
  expect((await file.diagnostics()).filter(({ severity }) => severity === 1)).toEqual([]);
});

test('the outline has the sections, with the classes of their statements', async () => {
  const symbols = await open('ASSERT { a -> F c; b && }').request('textDocument/documentSymbol');
  expect(symbols.map(({ name }) => name).join()).toBe('PARAMETERS,DEFINITIONS,INPUTS,OUTPUTS,ASSERT');
  expect(symbols[4].children).toMatchObject([
    { name: 'a -> F c', detail: 'Π₂ recurrence' },
    { detail: 'has an error' },
  ]);
});

test('the formatter leaves the file alone', async () => {
  const options = { tabSize: 2, insertSpaces: true };
  expect(await open('ASSERT { a->c }').request('textDocument/formatting', { options })).toBeNull();
});

test('the export takes a statement with the G of its section', async () => {
  const file = open('ASSERT { ‸a -> F g[0]; }');
  const argument = { uri: file.uri, position: file.range.start };
  const result = await client.request('workspace/executeCommand', { command: 'ltl.drw', arguments: [argument] });
  expect(result).toMatchObject({ states: 2, text: expect.stringContaining('"g[0]"') });
});

describe('the checks', () => {
  const findings = async (file, code) =>
    (await file.diagnostics((all) => all.some((each) => each.code === code))).filter(
      ({ code }) => code !== 'unrealisable',
    );

  test('find a conflict between sections', async () => {
    const file = open('ASSERT { !c; } GUARANTEE { «F c»; }');
    expect(await findings(file, 'conflict')).toMatchObject([{ range: file.range }]);
  });

  test('call nothing redundant that also counts where an assumption fails', async () => {
    const file = open('ASSERT { c; g[0] } PRESET { c; } GUARANTEE { «F g[0]»; }');
    expect(await findings(file, 'redundant')).toMatchObject([{ range: file.range }]);
  });
});

describe('the quick fix', () => {
  async function fixed(main, options?) {
    const file = open(main, options);
    await file.diagnostics();
    const text = await file.choose('Normalise to Δ₂');
    return text.split('g[2]; }')[1].replace(/\}\n$/, '').trim();
  }

  test.each([
    ['GUARANTEE { ‸F G F (g[0] OR c) U a; }', 'GUARANTEE { (G F (g[0] OR c) AND F a) OR a; }'],
    ['GUARANTEE { a U ‸F G F none(g) && b; }', /none\(g\)/],
    ['GUARANTEE { r[n - 1] && ‸F G F idle; }', 'GUARANTEE { r[n - 1] && G F idle; }'],
    ['ASSERT { ‸F G F c; }', 'ASSERT { F c; }'],
    [
      'INVARIANTS {\n    b;\n    // why\n    ‸a -> F G c; // how\n  }',
      'INVARIANTS {\n    b;\n  }\n\n  GUARANTEES {\n    // why\n    F a -> F G c; // how\n  }',
    ],
    [
      'ASSUME {\n    G F b\n  }\n  REQUIRE {\n    ‸F G a\n  }',
      'ASSUME {\n    F G a;\n    G F b\n  }\n  REQUIRE {\n  }',
    ],
  ])('in %j', async (main, wanted) => {
    const result = await fixed(main);
    if (typeof wanted === 'string') expect(result).toBe(wanted);
    else expect(result).toMatch(wanted);
  });

  test.each([
    ['GUARANTEE { ‸F G F none(r); }', {}, '`none(r)` on line 12 depends on the parameter `n`'],
    ['ASSERT { ‸a -> F G c; }', { semantics: 'Mealy,Strict' }, 'Under strict semantics'],
  ])('says why it leaves %j alone', async (main, options, message) => {
    const actions = await open(main, options).actions();
    expect(actions.filter(({ title }) => title === 'Normalise to Δ₂')).toMatchObject([
      { disabled: { reason: expect.stringContaining(message) } },
    ]);
  });
});
