import type { Bundle } from '../../bundle';
import { BASICS } from './basics';
import { CHUNKS } from './chunks';
import { CAT, JOINING } from './joining';
import { MAPPING } from './mapping';
import { PARTITIONING } from './partitioning';
import { PUMPING } from './pumping';
import { REDUCING } from './reducing';
import { SLICING } from './slicing';
import { SORTING } from './sorting';
import { SOURCES } from './sources';

export const SEQUENCES: Bundle = {
  natives: [BASICS, CHUNKS, JOINING, MAPPING, PARTITIONING, PUMPING, REDUCING, SLICING, SORTING, SOURCES],
  values: { cat: () => CAT },
};
