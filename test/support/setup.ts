// Loaded before every test file.

import { wrongBounds } from '../../src/solver/boundCheck';

wrongBounds.throws = true;
