import { equationOf, LAWS, type Law } from '../../rewrite/difference';
import { Rule } from '../../rewrite/rule';
import { subtermsOf, Terms, type Term } from '../../rewrite/term';
import type { Site } from '../../trace/site';
import { EQUALS, NOT, Notation } from './notation';
import { TermPrinter } from './print-term';

export const AC_SIMPS = 'ac_simps';

const EQUALITIES = [EQUALS, '≡', '⟷'];
const BUILT_IN_CONSTANTS = ['True', 'False', 'Suc', 'None', 'Some'];
const SEMIGROUPS = { '+': 'add', '*': 'mult', '⊔': 'sup', '⊓': 'inf', '∧': 'conj', '∨': 'disj' };
const LAW_NAMES: Record<Law, string> = {
  associativity: 'assoc',
  commutativity: 'commute',
  'left-commutativity': 'left_commute',
};

/** An equation that has a name, and becomes a rule at the site where a proof uses it. */
export type Fact = (site: Site) => Rule;

/** What the commands so far have declared. */
export class Theory {
  readonly terms = new Terms();
  readonly notation = new Notation();
  readonly printer = new TermPrinter(this.notation);
  readonly constants = new Set(BUILT_IN_CONSTANTS);
  readonly facts = new Map<string, readonly Fact[]>();
  /** The rules that `simp` uses unless told otherwise. */
  simpRules: readonly Rule[] = [];

  constructor() {
    for (const [operator, name] of Object.entries(SEMIGROUPS)) this.addSemigroup(operator, name);
  }

  /** Adds the laws of an associative and commutative operator: to `ac_simps`, and as `name.assoc` and so on. */
  addSemigroup(operator: string, name: string): void {
    const variables = new Set(['a', 'b', 'c']);
    const laws = LAWS.map((law): Fact => {
      const fact: Fact = (site) =>
        new Rule(this.terms, `${name}.${LAW_NAMES[law]}`, site, ...equationOf(this.terms, law, operator), variables);
      for (const separator of '._') this.facts.set(name + separator + LAW_NAMES[law], [fact]);
      return fact;
    });
    this.facts.set(`${name}_ac`, laws);
    this.facts.set(AC_SIMPS, [...(this.facts.get(AC_SIMPS) ?? []), ...laws]);
  }

  /** A statement that is no equation rewrites to True, or to False if it is negated. */
  ruleFor(name: string, site: Site, statement: Term): Rule {
    const isNegated = statement.head === NOT;
    const [left, right] = sidesOf(statement) ?? [
      isNegated ? statement.args[0] : statement,
      this.terms.make(isNegated ? 'False' : 'True'),
    ];
    const isVariable = ({ head, args }: Term): boolean =>
      head.startsWith('?') || (args.length === 0 && /^[\p{L}_]/u.test(head) && !this.constants.has(head));
    const variables = new Set(
      subtermsOf(left)
        .filter(isVariable)
        .map(({ head }) => head),
    );
    return new Rule(this.terms, name, site, left, right, variables);
  }

  /** Gives rules a name, by which proofs can add them. */
  name(name: string, rules: readonly Rule[]): void {
    this.facts.set(
      name,
      rules.map((rule) => () => rule),
    );
  }
}

export function sidesOf({ head, args }: Term): readonly [Term, Term] | undefined {
  return EQUALITIES.includes(head) && args.length === 2 ? [args[0], args[1]] : undefined;
}
