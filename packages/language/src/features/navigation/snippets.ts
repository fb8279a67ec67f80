import type { Written } from '#core/formula/formula';
import { readSpecification } from '../../frontends/read';
import type { Specification } from '../../model/specification';
import { printInStyle } from '../../writing/print';
import { styleOf, type AtomStyle } from '../../writing/style';
import { SCOPED_PATTERNS, type ScopedPattern } from './patterns';

export interface Snippet extends ScopedPattern {
  /** In the snippet syntax of LSP and VS Code. */
  readonly body: string;
  /** What it inserts, with each placeholder's name in its place. */
  readonly text: string;
}

let formulas: readonly Written[] | undefined;

function readPatterns(): Written[] {
  const { properties } = readSpecification(SCOPED_PATTERNS.map(({ formula }) => formula).join('\n'));
  return properties.flatMap(({ term }) => term?.formula ?? []);
}

/**
 * The patterns in a file's dialect and spellings. Every placeholder has brackets, so any formula can fill it. As an
 * `operand`, so has a pattern whose outermost operator is binary.
 */
export function patternSnippets(specification: Specification, as: 'formula' | 'operand'): Snippet[] {
  const value = specification.dialect.bitValues === 'required' ? '=1' : '';
  return (formulas ??= readPatterns()).map((formula, index) => {
    const pattern = SCOPED_PATTERNS[index];
    const atom = (name: string): AtomStyle => ({
      text: `\${${pattern.placeholders.indexOf(name) + 1}:${name}${value}}`,
      valued: false,
      comparison: false,
      bracketed: true,
    });
    const printed = printInStyle(specification, formula, { ...styleOf(specification), atom });
    const marked = as === 'operand' && formula.args.length > 1 ? `(${printed})` : printed;
    return { ...pattern, body: marked.replaceAll('\\', '\\\\'), text: marked.replace(/\$\{\d:(.*?)\}/g, '$1') };
  });
}
