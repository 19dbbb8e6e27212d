/** The tables' text is this much smaller than the page's, as in media/panel.css. */
const TABLE_SCALE = 0.95;

/** A function that gives the width of a table's text, in the page's present font. */
export function tableTextMeasurer(): (text: string, isBold?: boolean) => number {
  const { fontSize, fontFamily } = getComputedStyle(document.body);
  const [plain, bold] = [400, 600].map((weight) => {
    const context = document.createElement('canvas').getContext('2d');
    if (context) context.font = `${weight} ${parseFloat(fontSize) * TABLE_SCALE}px ${fontFamily}`;
    return context;
  });
  // The page's digits are all equally wide, which a canvas cannot be told.
  return (text, isBold) => 1.02 * ((isBold ? bold : plain)?.measureText(text.replace(/\d/g, '0')).width ?? 0);
}
