import { COMBINATORS } from './combinators';
import { COMPARISONS } from './comparisons';

export const FUNCTIONS = { natives: [COMBINATORS, COMPARISONS] };
