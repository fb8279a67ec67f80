grammar Tlsf

// The Temporal Logic Synthesis Format, version 1.1 (Jacobs, Klein and Schirmer, SYNT 2016). Both of our grammars
// generate their types into one file, so the names here start with `Tlsf`.

entry TlsfFile:
    'INFO' '{' fields+=TlsfField* '}'
    ('GLOBAL' '{' (sections+=TlsfParameters | sections+=TlsfDefinitions)* '}')?
    'MAIN' '{' (sections+=TlsfSignals | sections+=TlsfFormulas)* '}';

// SEMANTICS: Mealy,Strict
TlsfField:
    key=('TITLE' | 'DESCRIPTION' | 'SEMANTICS' | 'TARGET' | 'TAGS') ':' (values+=TlsfWord (',' values+=TlsfWord)*)?;

TlsfWord:
    text=(TLSF_STRING | TLSF_NAME);

TlsfParameters:
    keyword='PARAMETERS' '{' (items+=TlsfParameter (';' items+=TlsfParameter?)*)? '}';

TlsfDefinitions:
    keyword='DEFINITIONS' '{' (items+=TlsfDefinition (';' items+=TlsfDefinition?)*)? '}';

TlsfSignals:
    keyword=('INPUTS' | 'OUTPUTS') '{' (items+=TlsfSignal (';' items+=TlsfSignal?)*)? '}';

// The second line has the names of version 1.0.
TlsfFormulas:
    keyword=(
        'INITIALLY' | 'PRESET' | 'REQUIRE' | 'ASSERT' | 'ASSUME' | 'GUARANTEE' |
        'REQUIREMENTS' | 'INVARIANTS' | 'ASSUMPTIONS' | 'GUARANTEES'
    ) '{' (items+=TlsfExpression (';' items+=TlsfExpression?)*)? '}';

// n = 4
TlsfParameter:
    name=TlsfName '=' value=TlsfExpression;

TlsfDefinition:
    TlsfEnumeration | TlsfFunction;

// enum mode = IDLE: 00  BUSY: 01, 1*
TlsfEnumeration:
    'enum' name=TlsfName '=' members+=TlsfMember+;

TlsfMember:
    name=TlsfName ':' patterns+=TlsfBits (',' patterns+=TlsfBits)*;

TlsfBits:
    parts+=(TLSF_NUMBER | '*')+;

// log(x) = x <= 1 : 0  otherwise : 1 + log(x / 2)
TlsfFunction:
    name=TlsfName ('(' (parameters+=TlsfName (',' parameters+=TlsfName)*)? ')')? '=' cases+=TlsfCase+;

// With a `value`, the `first` expression is its guard. With a `pattern`, the guard is that `first` has this shape.
TlsfCase:
    first=TlsfExpression (('~' pattern=TlsfExpression)? ':' value=TlsfExpression)?;

// ready        grant[n]        mode state
TlsfSignal:
    first=TlsfName (second=TlsfName | '[' width=TlsfExpression ']')?;

TlsfName:
    text=TLSF_NAME;

// Tightest first. Unlike in `.ltl` files, `U`, `W` and `R` bind looser than `->`.
infix TlsfExpression on TlsfOperand:
    '&&' | 'AND'
    > '||' | 'OR'
    > right assoc '->' | 'IMPLIES' | '<->' | 'EQUIV'
    > right assoc 'W'
    > right assoc 'U'
    > 'R';

TlsfOperand:
    prefixes+=TlsfLogicalPrefix* operand=TlsfValue;

// !        X[2]        F[1:3]        &&[0 <= i < n]
TlsfLogicalPrefix:
    operator=('!' | 'NOT') |
    operator=('X' | 'F' | 'G') ('[' from=TlsfExpression (':' to=TlsfExpression)? ']')? |
    operator=('&&' | 'AND' | 'FORALL' | '||' | 'OR' | 'EXISTS') TlsfRanges;

infix TlsfValue on TlsfFactor:
    '*' | 'MUL'
    > right assoc '/' | 'DIV' | '%' | 'MOD'
    > '+' | 'PLUS' | '-' | 'MINUS'
    > right assoc '(\\)' | '(-)' | 'SETMINUS'
    > '(*)' | 'CAP'
    > '(+)' | 'CUP'
    > '==' | 'EQ' | '!=' | '/=' | 'NEQ' | '<' | 'LE' | '<=' | 'LEQ' | '>' | 'GE' | '>=' | 'GEQ'
    > 'IN' | 'ELEM' | '<-';

TlsfFactor:
    prefixes+=TlsfValuePrefix* operand=TlsfPrimary;

// SIZEOF        +[i IN {1, 2}]
TlsfValuePrefix:
    operator=('SIZEOF' | 'SIZE' | 'MIN' | 'MAX') |
    operator=('+' | 'SUM' | '*' | 'PROD' | '(+)' | 'CUP' | '(*)' | 'CAP') TlsfRanges;

fragment TlsfRanges:
    '[' ranges+=TlsfExpression (',' ranges+=TlsfExpression)* ']';

TlsfPrimary:
    TlsfLiteral | TlsfReference | TlsfBrackets | TlsfSet | TlsfSize | TlsfGroup;

TlsfLiteral:
    text=(TLSF_NUMBER | 'true' | 'false' | 'otherwise' | '_');

// ready        grant[i]        log(n)
TlsfReference:
    name=TLSF_NAME (called?='(' (arguments+=TlsfExpression (',' arguments+=TlsfExpression)*)? ')' | '[' index=TlsfExpression ']')?;

TlsfBrackets:
    '(' inner=TlsfExpression ')';

// {1, 2, 3}        {0, 2 .. n}
TlsfSet:
    {infer TlsfSet} '{' (elements+=TlsfExpression (',' elements+=TlsfExpression)* ('..' last=TlsfExpression)?)? '}';

TlsfSize:
    '|' set=TlsfExpression '|';

// An expression that is parsed on its own, because the parser's stack holds only so much. No text spells it.
TlsfGroup:
    group='<group>';

terminal TLSF_NAME: /[\p{L}_@][\p{L}\p{M}\p{N}_@']*/u;
terminal TLSF_NUMBER: /\d+/;
terminal TLSF_STRING: /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/;
hidden terminal TLSF_SPACE: /\s+/;
hidden terminal TLSF_LINE_COMMENT: /\/\/[^\r\n]*/;
// Block comments nest, which no terminal can say, so they are the lexer's.
