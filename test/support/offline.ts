/** For a process that uses no network. Node 20 reads extra certificates at each start, which outlasts a small solve. */
export const OFFLINE_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
