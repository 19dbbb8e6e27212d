// A binary heap of indices, with the least key first. Most labels are never looked at, so they are not worth sorting.

export function siftDown(heap: number[], from: number, keys: Float64Array): void {
  const item = heap[from];
  let place = from;
  for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && keys[heap[child + 1]] < keys[heap[child]]) child++;
    if (keys[heap[child]] >= keys[item]) break;
    heap[place] = heap[child];
    place = child;
  }
  heap[place] = item;
}

export function takeLeast(heap: number[], keys: Float64Array): number {
  const least = heap[0];
  heap[0] = heap[heap.length - 1];
  heap.pop();
  if (heap.length > 0) siftDown(heap, 0, keys);
  return least;
}
