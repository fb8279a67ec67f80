import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FormulaTable } from '#core/formula/table';
import { printFormula } from '#core/formula/print';
import { subformulas } from '#core/formula/traverse';
import { causesOf } from '#core/words/causes';
import { characteristicParts } from '#core/words/characteristic';
import { NO, pastDepth, stepAt, TruthTable, UNKNOWN, YES } from '#core/words/truth-table';
import { ANY_NESTING, ATOMS, lasso, writtenFormula } from '#support/arbitraries';
import { written } from '#support/ltl';
import { holds } from '#support/oracle';

const formulas = writtenFormula(10, ATOMS, ANY_NESTING);

const shapeOf = ({ letters, loop }) => ({ length: letters.length, loop });

function tableOf(formula, word) {
  const rowOf = (atom) => Uint8Array.from(word.letters, (letter) => (letter.includes(atom) ? YES : NO));
  return new TruthTable(shapeOf(word), pastDepth(formula), rowOf);
}

function holdsAt(formula, word, position) {
  for (let step = 0; step < position; step++) formula = formula.table.make('X', [formula]);
  return holds(formula, word);
}

const continued = (letters, rest) => ({ letters: [...letters, ...rest.letters], loop: letters.length + rest.loop });

/** The cells of the atoms among the causes, as `a2` for `a` at step 2. */
function cellsOf(formula, word) {
  const cells = [...causesOf(formula, tableOf(formula, word))].flatMap(([{ name }, marks]) =>
    [...marks.keys()].filter((at) => name && marks[at]).map((at) => name + stepAt(shapeOf(word), at)),
  );
  return new Set(cells);
}

/** The word with the cells of `noise`, but for those that are kept. */
const disturbed = (word, kept, noise) =>
  word.letters.map((letter, step) =>
    ATOMS.filter((atom) => (kept.has(atom + step) ? letter : noise[step]).includes(atom)),
  );

const noises = fc.array(fc.array(fc.subarray(ATOMS), { minLength: 8, maxLength: 8 }), { minLength: 8, maxLength: 8 });

test('on a lasso each subformula has its truth at each position, in later turns of the loop too', () => {
  const check = (formula, word) => {
    const table = tableOf(formula, word);
    const positions = [...Array(table.size + 3).keys()];
    for (const part of subformulas(formula)) {
      const row = positions.map((at) => table.of(part)[stepAt({ length: table.size, loop: table.loop }, at)]);
      expect(row).toEqual(positions.map((at) => (holdsAt(part, word, at) ? YES : NO)));
    }
  };
  fc.assert(fc.property(formulas, lasso(), check), { numRuns: 150 });
});

test('on a log a known value holds however the log goes on', () => {
  const check = (formula, { letters }, rest) => {
    tableOf(formula, { letters })
      .of(formula)
      .forEach((truth, step) => {
        if (truth !== UNKNOWN) expect(holdsAt(formula, continued(letters, rest), step)).toBe(truth === YES);
      });
  };
  fc.assert(fc.property(formulas, lasso(), lasso(), check), { numRuns: 400 });
});

test('a table that reuses rows equals a fresh one', () => {
  const check = (formula, word) => {
    const letters = word.letters.map((letter) => (letter.includes('a') ? letter.slice(1) : ['a', ...letter]));
    const [old, reusing, fresh] = [word.letters, letters, letters].map((each) =>
      tableOf(formula, { ...word, letters: each }),
    );
    old.of(formula);
    reusing.reuse(old, new Set('a'));
    expect(reusing.of(formula)).toEqual(fresh.of(formula));
  };
  fc.assert(fc.property(formulas, lasso(), check), { numRuns: 100 });
});

test('on a lasso the verdict stays, whatever becomes of the cells that are no causes', () => {
  const check = (formula, word, samples) => {
    const cells = cellsOf(formula, word);
    for (const noise of samples) {
      expect(holds(formula, { ...word, letters: disturbed(word, cells, noise) })).toBe(holds(formula, word));
    }
  };
  fc.assert(fc.property(formulas, lasso(), noises, check), { numRuns: 500 });
});

test('on a log it stays too, however the log goes on', () => {
  const check = (formula, { letters }, rest, samples) => {
    const [truth] = tableOf(formula, { letters }).of(formula);
    const cells = cellsOf(formula, { letters });
    if (truth === UNKNOWN) return void expect(cells.size).toBe(0);
    for (const noise of samples) {
      expect(holds(formula, continued(disturbed({ letters }, cells, noise), rest))).toBe(truth === YES);
    }
  };
  fc.assert(fc.property(formulas, lasso(), lasso(), noises, check), { numRuns: 300 });
});

const wordOf = (text, loop) => ({ letters: text.split(' ').map((letter) => [...letter]), loop });

test.each([
  ['G !(a & b)', 'a ab - ab', 2, 'a1 b1'],
  ['G(a -> F b)', 'ab - a -', 3, 'a2 b2 b3'],
  ['G(a -> X b)', '- a c a', undefined, 'a1 b2'],
  ['a U b', 'a a - b', 3, 'a2 b0 b1 b2'],
  ['G(b -> O a)', '- b a', 2, 'a0 a1 b1'],
  ['G(b -> Y a)', 'a b', 1, 'a1 b1'],
])('%s fails on %s because of few cells', (text, letters, loop, expected) => {
  expect([...cellsOf(written(text), wordOf(letters, loop))].sort().join(' ')).toBe(expected);
});

function characteristic(word, atoms = ATOMS) {
  const table = new FormulaTable();
  const courses = atoms.map((atom) => word.letters.map((letter) => table.literal(atom, letter.includes(atom))));
  const shifted = ({ step, formula }) =>
    Array(step)
      .fill()
      .reduce((inner) => table.make('X', [inner]), formula);
  const parts = characteristicParts(table, shapeOf(word), courses).map(shifted);
  return parts.length > 1 ? table.make('and', parts) : parts[0];
}

test('a characteristic formula holds on its own word and on no other', () => {
  const start = (word, count) =>
    [...Array(count).keys()].map((at) => word.letters[stepAt(shapeOf(word), at)]).join(' ');
  const check = (word, position, atom, turns, isLog) => {
    const formula = characteristic(isLog ? { letters: word.letters } : word, ['a', 'b']);
    expect(holds(formula, word)).toBe(true);
    const letters = [word.letters, ...Array(turns).fill(word.letters.slice(word.loop))].flat();
    const step = position % letters.length;
    const flipped = ['a', 'b'].filter((each) => letters[step].includes(each) !== (each === atom));
    const other = { letters: letters.with(step, flipped), loop: word.loop };
    const compared = isLog ? word.letters.length : 40;
    expect(holds(formula, other)).toBe(start(word, compared) === start(other, compared));
  };
  const changes = [fc.nat(), fc.constantFrom('a', 'b'), fc.nat(2), fc.boolean()];
  fc.assert(fc.property(lasso(['a', 'b']), ...changes, check), { numRuns: 400 });
});

test.each([
  ['a b -', 2, 'a & !b & X(!a & b) & X X G(!a & !b) & G !c'],
  ['a b', 0, 'a & !b & X(!a & b) & G((a <-> X X a) & (b <-> X X b)) & G !c'],
])('the formula of %s reads step by step', (letters, loop, expected) => {
  expect(printFormula(characteristic(wordOf(letters, loop)))).toBe(expected);
});
