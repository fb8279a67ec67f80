// The highlighting of TLSF.
import { TlsfGrammar } from '../../generated/grammar';
import { keywordsIn, keywordsOf } from '../../syntax/grammar';
import { alternation, captured, scoped, wordsAmong } from '../../syntax/textmate';
import { isSection } from './lexer';

const { raw } = String;

const whole = (words: readonly string[]): string => raw`(?<![\w@'])${alternation(words)}(?![\w@'])`;

const NAME = raw`[\p{L}_@][\w@']*`;
const WORDS = wordsAmong(keywordsIn(TlsfGrammar()));
const FIELDS = keywordsOf(TlsfGrammar(), 'TlsfField', 'key');
const OPERATORS = WORDS.filter((word) => word === word.toUpperCase() && !isSection(word) && !FIELDS.includes(word));
const BLOCK_COMMENT = { include: '#block-comment' };

export default {
  name: 'TLSF',
  scopeName: 'source.tlsf',
  patterns: [
    scoped('comment.line.double-slash.tlsf', '//.*'),
    BLOCK_COMMENT,
    {
      name: 'string.quoted.double.tlsf',
      begin: '"',
      end: '"',
      patterns: [scoped('constant.character.escape.tlsf', raw`\\.`)],
    },
    scoped('storage.type.section.tlsf', raw`${whole(WORDS.filter(isSection))}(?=\s*(?:\{|//|/\*|$))`),
    scoped('storage.type.field.tlsf', raw`${whole(FIELDS)}(?=\s*:)`),
    scoped('support.constant.tlsf', whole(['Mealy', 'Moore', 'Strict', 'Finite'])),
    captured(raw`(${whole(['enum'])})\s+(${NAME})`, 'storage.type.enum.tlsf', 'entity.name.type.tlsf'),
    scoped('keyword.control.temporal.tlsf', whole(OPERATORS.filter((word) => word.length === 1))),
    scoped('keyword.control.guard.tlsf', whole(['otherwise'])),
    scoped('keyword.other.operator.tlsf', whole(OPERATORS.filter((word) => word.length > 1))),
    scoped('keyword.operator.logical.tlsf', raw`<->|->|&&|\|\||!(?!=)`),
    scoped('keyword.operator.comparison.tlsf', '[=!/<>]=|<-|[<>~]'),
    scoped('keyword.operator.arithmetic.tlsf', raw`\([-+*\\]\)|[-+*/%|]|\.\.`),
    scoped('constant.language.tlsf', whole(['true', 'false'])),
    scoped('entity.name.function.tlsf', raw`${NAME}(?=\()`),
    scoped('variable.other.readwrite.tlsf', NAME),
    scoped('constant.numeric.tlsf', raw`\d+`),
  ],
  repository: {
    'block-comment': { name: 'comment.block.tlsf', begin: raw`/\*`, end: raw`\*/`, patterns: [BLOCK_COMMENT] },
  },
};
