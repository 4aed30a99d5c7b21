// `npm run bench` measures everything; `npm run bench -- houses` or `-- scale` only that.
import { measureScale } from './scale';
import { measureSpeed } from './speed';

const [only = ''] = process.argv.slice(2);
if (only !== 'scale' && !(await measureSpeed(only))) process.exitCode = 1;
if (only === '' || only === 'scale') await measureScale();
