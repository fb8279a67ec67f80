import { rulesOf } from '#core/decide/triggers';
import { whyNoAnswer } from '../../jobs/outcome';
import { Lines } from '../../text/lines';
import type { Diagnostic, Related } from '../../text/diagnostic';
import type { Span } from '../../text/span';
import type { Specification } from '../../model/specification';
import { blamedTerms, isConjunct, triggerTerm } from './blame';
import type { Discovery } from './check';
import { describeClash } from './clash';
import type { Requirement } from './groups';
import type { Ignored } from '../../writing/ignore';
import { listOf, quoted } from '../../text/wording';

type Of<Code> = Discovery & { readonly code: Code };

/** Whose limits the advice in a "not checked" names. */
export type Audience = Parameters<typeof whyNoAnswer>[1];

const spanOf = ({ start, end }: Span): Span => ({ start, end });

const nounFor = ({ assumed }: Requirement): string => (assumed ? 'assumption' : 'property');

function finding(
  { code, clash }: Discovery,
  place: Span,
  verdict: string,
  related: readonly Related[] = [],
): Diagnostic {
  const severity = code === 'redundant' || code === 'not-checked' ? 'information' : 'warning';
  const message = clash ? `${verdict} ${describeClash(clash)}` : verdict;
  return { ...spanOf(place), code, severity, message, fixes: [], related };
}

class Wording {
  private readonly lines: Lines;

  constructor(private readonly text: string) {
    this.lines = new Lines(text);
  }

  describe(discovery: Exclude<Discovery, Of<'not-checked'>>): Diagnostic {
    const { subject } = discovery;
    switch (discovery.code) {
      case 'unsatisfiable':
        return this.unsatisfiable(discovery);
      case 'tautology':
        return finding(
          discovery,
          subject.term,
          `Every behaviour satisfies this ${nounFor(subject)}, so it says nothing.`,
        );
      case 'conflict': {
        const message = `This ${nounFor(subject)} cannot hold together with ${this.labels(discovery.because)}.`;
        return finding(discovery, subject.term, message, this.links(discovery.because, 'is part of the conflict'));
      }
      case 'redundant': {
        const { because } = discovery;
        const message = `This ${nounFor(subject)} follows from ${this.labels(because)}.`;
        const links = this.links(because, because.length > 1 ? 'helps to imply it' : 'implies it');
        return finding(discovery, subject.term, message, links);
      }
      case 'vacuous':
        return this.vacuous(discovery);
    }
  }

  /** One note for all that was not checked, on the first token of the first of them. */
  notChecked(discoveries: readonly Of<'not-checked'>[], audience: Audience): Diagnostic {
    const subjects = [...new Set(discoveries.map(({ subject }) => subject))];
    const reasons = [...new Set(discoveries.map(({ why }) => whyNoAnswer(why, audience)))];
    const message = `Not checked: ${this.labels(subjects)} (${reasons.join('; ')}).`;
    return finding(discoveries[0], subjects[0].statement.tokens[0], message);
  }

  private unsatisfiable(discovery: Of<'unsatisfiable'>): Diagnostic {
    const { subject } = discovery;
    const verdict = `No behaviour satisfies this ${nounFor(subject)}`;
    const parts = blamedTerms(subject.term, discovery.blamed);
    if (parts[0] === subject.term) return finding(discovery, subject.term, `${verdict}.`);
    const list = listOf(parts.map((part) => quoted(this.text, part)));
    const fails = parts[0].formula.hasPast && isConjunct(parts[0]) ? 'cannot hold at the first step' : 'can never hold';
    if (parts.length === 1) return finding(discovery, parts[0], `${verdict}: ${list} ${fails}.`);
    const place = { start: parts[0].outer.start, end: parts[parts.length - 1].outer.end };
    return finding(discovery, place, `${verdict}: ${list} cannot hold together.`);
  }

  private vacuous(discovery: Of<'vacuous'>): Diagnostic {
    const { subject, because } = discovery;
    const trigger = triggerTerm(subject.term, rulesOf(subject.term.formula)[discovery.rule]);
    const others = because.filter((member) => member !== subject);
    const itself = others.length < because.length ? [`this ${nounFor(subject)} itself`] : [];
    const culprits = listOf([...itself, ...others.map((member) => this.label(member))]);
    const byItself = subject.signature.domains.length > 0 ? 'no values satisfy it' : 'it contradicts itself';
    const cause = because.length > 0 ? `it is ruled out by ${culprits}` : byItself;
    const message = `The trigger ${trigger ? `${quoted(this.text, trigger.term)} ` : ''}never holds: ${cause}.`;
    const links = this.links(others, because.length > 1 ? 'helps to rule it out' : 'rules it out');
    return finding(discovery, trigger?.isOwn ? trigger.term : subject.term, message, links);
  }

  private links(members: readonly Requirement[], role: string): readonly Related[] {
    return members.map(({ term, statement }) => ({
      ...spanOf(term),
      message: `${quoted(this.text, statement.name ?? term)} ${role}`,
    }));
  }

  private label({ statement: { name, start } }: Requirement): string {
    return name ? quoted(this.text, name) : `line ${this.lines.positionAt(start).line + 1}`;
  }

  private labels(members: readonly Requirement[]): string {
    return listOf(members.map((member) => this.label(member)));
  }
}

/** The discoveries that are not switched off, in words and in the order of the text. */
export function findingsOf(
  { text, frontend }: Specification,
  discoveries: readonly Discovery[],
  ignored: Ignored,
  audience: Audience,
): Diagnostic[] {
  const wording = new Wording(text);
  const shown = discoveries
    .filter(({ code, subject }) => !ignored.covers(code, subject.statement))
    .filter(({ code, subject }) => code !== 'redundant' || (frontend.isDispensable?.(subject.statement) ?? true))
    .sort((left, right) => left.subject.term.start - right.subject.term.start);
  const unchecked = shown.filter((discovery) => discovery.code === 'not-checked');
  const findings = shown.flatMap((discovery) => (discovery.code === 'not-checked' ? [] : wording.describe(discovery)));
  return unchecked.length > 0 ? [...findings, wording.notChecked(unchecked, audience)] : findings;
}
