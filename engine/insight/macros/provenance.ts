import { flatText, nodesOf, type Code } from './code';

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

/**
 * Marks, in a macro call and in what became of it, the code that was moved from one to the other: what reads the same
 * in both. An atom counts only where it stands outside the collections that were moved whole, since the macro may well
 * have written its like. `excerpts` of the call get the same marks.
 */
export function markMoved(before: Code, after: Code, excerpts: readonly Code[]): void {
  const kept = new Set(nodesOf(after).map(identityOf));
  const moved = new Map<unknown, number>();
  const claim = (code: Code, argument: number): void => {
    const identity = identityOf(code);
    if (code.ref === undefined || !kept.has(identity)) return code.children.forEach((child) => claim(child, argument));
    code.argument = argument;
    if (!moved.has(identity)) moved.set(identity, argument);
  };
  before.children.slice(1).forEach((argument, index) => claim(argument, index + 1));
  const mark = (code: Code): void => {
    code.argument = code.ref === undefined ? undefined : moved.get(identityOf(code));
    if (code.argument === undefined) code.children.forEach(mark);
  };
  [after, ...excerpts].forEach(mark);
}

function identityOf(code: Code): unknown {
  const isPlainName = code.atom?.role === 'symbol' && code.atom.generated === undefined;
  // The mark keeps code apart from a string that reads the same.
  return isPlainName || code.children.length > 0 ? `\0${flatText(code)}` : code.ref;
}

export interface GeneratedName {
  /** As it is shown: `result₁`. */
  readonly tidy: string;
  readonly stem: string;
  /** As the program sees it. */
  readonly full: string;
}

/**
 * Drops namespaces, unless `isFull`, and numbers the generated names in order. Hygiene renames whatever a macro
 * writes, so a name that is only ever called, such as `if`, keeps its plain look. The macro call comes first.
 */
export function tidyNames(codes: readonly Code[], isFull: boolean): GeneratedName[] {
  const nodes = codes.flatMap(nodesOf);
  const heads = new Set(nodes.flatMap(({ text, children }) => (text === '(' ? children.slice(0, 1) : [])));
  const keyOf = ({ atom }: Code): string => `${atom?.generated?.stem} ${atom?.generated?.id}`;
  const names = new Map<string, GeneratedName>();
  for (const node of nodes) {
    const stem = node.atom?.generated?.stem;
    if (stem === undefined || heads.has(node) || names.has(keyOf(node))) continue;
    const count = [...names.values()].filter((name) => name.stem === stem).length;
    names.set(keyOf(node), { tidy: stem + subscript(count + 1), stem, full: node.text });
  }
  const macro = codes[0].children.at(0)?.atom;
  // Without its namespace, another thing of the macro's own name would read as the macro.
  const shortOf = ({ atom }: Code): string | undefined => (atom?.short === macro?.text ? undefined : atom?.short);
  for (const node of nodes) {
    const generated = names.get(keyOf(node));
    node.isGenerated = generated !== undefined;
    if (!isFull) node.text = generated?.tidy ?? shortOf(node) ?? node.text;
  }
  return [...names.values()];
}

function subscript(count: number): string {
  return Array.from(String(count), (digit) => SUBSCRIPTS[Number(digit)]).join('');
}
