import type { Bundle } from '../../bundle';
import { COMBINATORS } from './combinators';
import { COMPARISONS } from './comparisons';

export const FUNCTIONS: Bundle = { natives: [COMBINATORS, COMPARISONS] };
