/** The functions that do the same with two small integers in every language. */
export const OPERATORS = ['+', '-', '<', '=', '*', '>', '<=', '>='] as const;
export type Operator = (typeof OPERATORS)[number];

/** Undefined if the result is no small integer. */
export function operate(operator: Operator, left: number, right: number): number | boolean | undefined {
  switch (operator) {
    case '+':
      return exact(left + right);
    case '-':
      return exact(left - right);
    case '<':
      return left < right;
    case '=':
      return left === right;
    case '*':
      return exact(left * right);
    case '>':
      return left > right;
    case '<=':
      return left <= right;
    case '>=':
      return left >= right;
  }
}

export function exact(result: number): number | undefined {
  // Adding 0 turns the -0 of a product into 0.
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result + 0 : undefined;
}
