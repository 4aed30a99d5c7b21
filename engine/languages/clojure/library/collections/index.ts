import { ACCESS } from './access';
import { CHANGES } from './changes';
import { CONSTRUCTORS } from './constructors';
import { MAPS } from './maps';
import { PREDICATES } from './predicates';
import { SORTED } from './sorted';
import { TRANSIENTS } from './transients';

export const COLLECTIONS = { natives: [ACCESS, CHANGES, CONSTRUCTORS, MAPS, PREDICATES, SORTED, TRANSIENTS] };
