import { formatCount } from '../text/format';

export const MAX_JOBS = 1_000_000;
export const MAX_MACHINES = 1000;
/** Different names in all the jobs' "info". */
export const MAX_INFO_NAMES = 50;
export const MAX_FAMILIES = 2000;
/** Of all machines together. */
export const MAX_STOPPAGES = 10_000;
export const MAX_MEGABYTES = 50;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
export const MAX_DEPTH = 32;
/** Keys outside lists. A real file has about twenty; the limit bounds the memory of the syntax tree. */
export const MAX_KEYS = 10_000;

/** Characters in one string or number. */
export const MAX_TOKEN = 10_000;

export const TOO_LARGE = `The file is over the limit of ${MAX_MEGABYTES} MB. Split the jobs over several files, or shorten their ids and digits.`;
export const TOO_MANY_JOBS = `There are more than ${formatCount(MAX_JOBS)} jobs, which is the limit. Split them over several files.`;
