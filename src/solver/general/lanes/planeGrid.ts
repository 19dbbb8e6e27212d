/** A plane has a height at the origin, a slope in time and a slope in wear. */
export const PLANE = 3;

/**
 * Functions of a machine's time and wear, each known from below at the nodes of a grid. Between the nodes a function is no
 * lower than their bilinear interpolation. For each cell there is also one plane, which lies below the function over all
 * that a step can reach from a whole cell if its earliest and freshest corner lands there.
 */
export class PlaneGrid {
  /** By time, then wear, then function. */
  readonly nodes: Float64Array;
  readonly planes: Float64Array;
  /** From one node to the next in time. In wear it is `count`. */
  readonly stride: number;

  /**
   * @param count The number of functions.
   * @param reach How far beyond two cells a plane must hold, in time and in wear. Each is at most one cell.
   * @param slopeSpan Slopes are taken over so many cells. Any slopes are valid, but those of a single cell are too rough to fit well.
   * @param planeCells Planes are kept for only so many cells of time, a power of 2. A cell's take the place of those that far ahead.
   */
  constructor(
    cells: number,
    bands: number,
    readonly count: number,
    private readonly cellLength: number,
    private readonly bandWidth: number,
    private readonly reach: { time: number; wear: number },
    private readonly slopeSpan: number,
    readonly planeCells: number,
  ) {
    this.stride = (bands + 1) * count;
    this.nodes = new Float64Array((cells + 4) * this.stride);
    this.planes = new Float64Array(PLANE * planeCells * this.stride);
  }

  /** @param time In cells, as `wear` is in bands. */
  at(time: number, wear: number, which: number): number {
    const { nodes, stride, count } = this;
    const cell = time | 0;
    const band = wear | 0;
    const node = cell * stride + band * count + which;
    const fresher = nodes[node] + (time - cell) * (nodes[node + stride] - nodes[node]);
    if (wear === band) return fresher;
    const worn = nodes[node + count] + (time - cell) * (nodes[node + count + stride] - nodes[node + count]);
    return fresher + (wear - band) * (worn - fresher);
  }

  /** Fits the planes of a time's cells. No plane reaches above the wear of node `top`. */
  fit(cell: number, top: number, firstFunction = 0, functions = this.count): void {
    const { nodes, planes, stride, count, cellLength, bandWidth, reach } = this;
    const span = Math.min(this.slopeSpan, nodes.length / stride - 1 - cell);
    const shift = ((cell & (this.planeCells - 1)) - cell) * stride;
    for (let band = 0; band <= top; band++) {
      const height = Math.min(3, top - band);
      const across = Math.min(2, height);
      const middle = across > 1 ? count : 0;
      for (let which = firstFunction; which < firstFunction + functions; which++) {
        const node = cell * stride + band * count + which;
        const perCell = Math.max(0, nodes[node + middle + span * stride] - nodes[node + middle]) / span;
        const rise =
          this.riseAt(node, across) +
          this.riseAt(node + (span >> 1) * stride, across) +
          this.riseAt(node + span * stride, across);
        const perBand = rise > 0 ? rise / (3 * across) : 0;
        // What lies above a plane is bilinear too, so its least is at a node, or where the reach ends between two.
        let least = Infinity;
        let first = 0;
        let second = 0;
        let third = 0;
        let fourth = 0;
        for (let up = 0; up <= height; up++) {
          const from = node + up * count;
          const share = up === 3 ? reach.wear : 1;
          const base = up * perBand;
          first += share * (nodes[from] - base - first);
          second += share * (nodes[from + stride] - base - perCell - second);
          third += share * (nodes[from + 2 * stride] - base - 2 * perCell - third);
          fourth += share * (nodes[from + 3 * stride] - base - 3 * perCell - fourth);
          const last = third + reach.time * (fourth - third);
          if (first < least) least = first;
          if (second < least) least = second;
          if (third < least) least = third;
          if (last < least) least = last;
        }
        planes[PLANE * (node + shift)] = least - cell * perCell - band * perBand;
        planes[PLANE * (node + shift) + 1] = perCell / cellLength;
        planes[PLANE * (node + shift) + 2] = perBand / bandWidth;
      }
    }
  }

  private riseAt(node: number, bands: number): number {
    return this.nodes[node + bands * this.count] - this.nodes[node];
  }
}
