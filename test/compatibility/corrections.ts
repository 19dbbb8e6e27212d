// Recorded replies that were wrong. Correcting one is no break, and its right reply is pinned in its place.

/** By request: a text of the recorded reply, and what stands for it. */
const CORRECTIONS = {
  // The name is Polish, and was read as Windows-1252.
  'import lists/windows-1250.csv': ['£ódŸ', 'Łódź'],
  // The fix wrote the article's cost rates with no mark, so made-up figures passed as the user's own.
  program: [/(?<=\\"(?:earliness|tardiness|windowStart|windowSize)\\": )\d+/g, '$& /* starter value $& */'],
};

export function corrected(request, reply) {
  const [wrong, right] = CORRECTIONS[request] ?? [];
  return wrong ? JSON.parse(JSON.stringify(reply).replace(wrong, right)) : reply;
}
