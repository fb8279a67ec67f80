// The words of `ltl.langium`, by what they mean. No other file spells them.
import type { Claim, Constant, Declaration, LtlKeywordNames, Membership, Type } from '../../generated/ast';
import { LtlGrammar } from '../../generated/grammar';
import { flagsOf } from '../../syntax/grammar';

type FlagOf<Node> = Node extends unknown
  ? { [Key in keyof Node]-?: Node[Key] extends boolean ? Key : never }[keyof Node]
  : never;

/** The keyword of a role (`assumption`, `expect`, `allow`, `constant`), of a list, of `in`, and of a type. */
export const KEYWORDS = flagsOf(LtlGrammar()) as Readonly<
  Record<FlagOf<Claim | Constant | Declaration | Membership | Type>, LtlKeywordNames>
>;
