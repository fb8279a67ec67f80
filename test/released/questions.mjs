// What a build is asked. Each question is the key of its answers in the records, so add questions and change none.

/** The folder in which each command runs. */
export const FILES = {
  'pump.ltl': 'assume G F low\nstarts = G(low -> F on)\nsettles = F(on & G(low | F full))\n',
  'faults.ltl': 'G(a -> F b)\nF a\nG !b\nc & !c\nd | !d\nG e\nF e\nG(f -> X g)\nG !f\n',
  'slip.ltl': 'G(a ->\n',
  'untidy.ltl': 'G( a->F b )\n',
  'tidy.ltl': 'G(a -> F b)\n',
  'weak.hoa':
    'HOA: v1\nStates: 2\nStart: 0\nAP: 1 "a"\nAcceptance: 1 Inf(0)\n--BODY--\n' +
    'State: 0\n[t] 0\n[0] 1\nState: 1 {0}\n[0] 1\n--END--\n',
  'buchi.hoa':
    'HOA: v1\nStates: 1\nStart: 0\nAP: 1 "a"\nAcceptance: 1 Inf(0)\n--BODY--\nState: 0\n[0] 0 {0}\n[!0] 0\n--END--\n',
  'serves.ltl': 'inputs: ask\noutputs: give\nG(ask -> F give)\n',
  'foresees.ltl': 'inputs: ask\noutputs: give\nG(give <-> X ask)\nG F give\n',
  'tank.ltl': 'atoms: level in 0..3, on\nG(level = 3 -> X !on)\nexpect G !on\nallow F level = 2\n',
  'tank.csv': 'level,on\n3,1\n2,1\n',
  'bus.tlsf':
    'INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: Mealy TARGET: Mealy }\nGLOBAL { PARAMETERS { n = 1; } }\n' +
    'MAIN { INPUTS { r[n]; } OUTPUTS { g[n]; } ASSERT { &&[0 <= i < n] (r[i] -> F g[i]); } }\n',
  'lamp.smv': 'MODULE main\nVAR lit : boolean;\nLTLSPEC NAME blinks := G F lit\n',
  'lamp.pml': 'bool lit;\ninit { lit = true }\nltl blinks { [] <> lit }\n',
};

/** Arguments of `ltl`, split at spaces. Standard input is `tidy.ltl`. */
export const RUNS = [
  'classify --json',
  'classify --json pump.ltl -',
  'classify --json --exact --tree -f G(F(a)|b) -f Xa',
  'classify --json --dialect spot --formula FULL',
  'classify --json slip.ltl',
  'classify missing.ltl',
  'classify --no-such-flag',
  'no-such-command',
  '--version',
  'normalise --json pump.ltl',
  'normalize --json --lowest -f G(F(a)|b)&G(a)',
  'normalise --json --explain -f F(a&G(b|F(c)))',
  'normalise --json --explain --method dual -f G(a|F(b&G(c)))&(d|!d)',
  'normalise --write --width 60 pump.ltl',
  'drw --json --whole --state-based --complete pump.ltl',
  'drw --json --method paper --format dot',
  'drw --json --format svg',
  'drw --json --timeout 0.05 --memory 256 -f G(a<->X[60]b)',
  'a1w --json',
  'aut info --json weak.hoa buchi.hoa',
  'aut determinise --json weak.hoa',
  'aut normalise --json weak.hoa',
  'aut to-ltl --json weak.hoa',
  'aut to-ltl --json buchi.hoa',
  'aut to-aww2 --json buchi.hoa',
  'check tidy.ltl',
  'check --json faults.ltl slip.ltl',
  'check --json --spec tidy.ltl',
  'check --ignore redundant -f G(e);F(e)',
  'equiv --json GFa FGa',
  'equiv --json Fa Fb',
  'equiv --json Ga !F!a',
  'examples --json',
  'fmt untidy.ltl',
  'fmt --check untidy.ltl',
  'fmt --check tidy.ltl',
  'fmt --write --width 60 untidy.ltl',
  'classify --json lamp.smv lamp.pml',
  'classify --json --param n=2 bus.tlsf',
  'check --json tank.ltl',
  'check --json --strict -f G(a)->F(b)',
  'realise --json serves.ltl foresees.ltl bus.tlsf',
  'realize --json --verdict --moore serves.ltl',
  'realise --json --controller serves.ltl',
  'realise --json --format dot foresees.ltl',
  'trace --json tank.ltl tank.csv',
  'trace --json --select 1 tank.ltl tank.csv',
];

const LIMITS = { seconds: 60, megabytes: 512 };

/** A function of the library, and its arguments. */
export const CALLS = [
  ['read', 'FULL', { dialect: 'spot' }],
  ['read', FILES['slip.ltl']],
  ['classify', 'G(a U b) & G b', { exact: true, dialect: 'plain', ...LIMITS }],
  ['classify', 'G('],
  ...['best', 'primal', 'dual', 'rewrite'].map((method) => ['normalise', 'F(a & G(b | F c))', { method }]),
  ['translate', 'F G a'],
  ['translate', 'F G a', { method: 'paper', format: 'dot', stateBased: true, complete: true }],
  ['translate', 'F G a', { method: 'best', format: 'svg' }],
  ['translate', 'G(a <-> X[60] b)', { seconds: 0.05 }],
  ['check', FILES['faults.ltl'], LIMITS],
  ['compare', 'F a', 'F b', LIMITS],
  ['read', FILES['bus.tlsf'], { fileName: 'bus.tlsf', parameters: { n: 2 } }],
  ['check', 'G a -> F b', { strict: true }],
  ['check', FILES['tank.ltl']],
  ['trace', FILES['tank.ltl'], FILES['tank.csv'], { select: 1 }],
  ['realise', FILES['serves.ltl'], { controller: true, format: 'dot' }],
  ['realise', FILES['foresees.ltl'], null],
  ['realise', FILES['serves.ltl'], { verdict: true, moore: true }],
];

/** The arguments of the server's `ltl.drw`, beside the URI of `pump.ltl`. */
export const EXPORTS = [{}, { position: { line: 1, character: 10 }, format: 'dot' }];

/** A file in each dialect. */
export const TEXTS = {
  plain: `# A door
inputs: push, "key card"
outputs: open
atoms: level
idle = !push & !open // a definition
assume G F push; assume fair = GF!push
opens = G(push & "key card" ->
  F[1..2] open) /* a deadline */
G[0..1] idle | X[2] open xor push <-> open W push
[] (push => <> open) && (push V open || push M open)
□(push → ◇ open) ∧ ¬○ open
always (push implies eventually not open)
push U open R push & true -> false -> open
G(level >= 2 -> level != 3)
G(Y -> O | H) & F(S & T | Z)
G(once -> since | previous) & F(const | expect | allow)
`,
  divine: `The barrier rises for each car.
#define waits (Car.at_gate)
#define raised (angle > 80)
#property G(waits -> Fraised)
#property !(waits U raised) || GFwaits
`,
  smv: `-- A valve
LTLSPEC G (mode in {fill, drain} -> F !valve-open);
LTLSPEC NAME rests := F G (tank.level = 0 | alarm = TRUE)
LTLSPEC (x[0] V y$1) xor X FALSE
`,
  spin: `#define LIMIT 3
#define crowded (len(line) > 3)
#define lively ([]<> clerk@desk && \\
                []<> guest[1]:served)
ltl served { lively -> [] (crowded -> <> !crowded) }
ltl { always (door?[knock] implies (busy weakuntil free)) }
`,
  lily: `[spec_unit fan]
assume G(F(hot=0));
G(hot=1 ->
  X(fan=1 * heater=0 + off=1));
`,
  rv: `RULE = always (SLEEPS imply (not HOLDS until WAKES))
HOLDS = SPINLOCK or X
`,
  spot: `# dialect: spot
GFready -> p=0Wq=1
FULL + X1 * XGdone
`,
  requirements: `const TOP = 3
inputs: call, floor in 0..TOP, load in real
outputs: door in {open, shut}
atoms: count in int, busy in bool
reaches(f, limit) = G(call -> F[0..limit] floor = f)
top: reaches(TOP, 2)
low := G(floor < TOP - 1 & load <= 2.5 -> door in {shut})
2.1. G(door = open -> O call & Y !busy | (busy S call))
G(Z false -> H !busy) & (call U[1..2] count > 0)
expect G F call -> F floor = TOP
allow F door != shut
`,
  tlsf: FILES['bus.tlsf'],
  smvModel: FILES['lamp.smv'],
  promelaModel: FILES['lamp.pml'],
};
