import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Viewport } from '../../src/webview/chart/viewport';
import { holds } from '../support/instances';

const TIME = { whole: { start: 100, end: 500 }, shortest: 10 };
const STEPS = { whole: { start: 0, end: 41 }, shortest: 3, isDiscrete: true };

/** The viewport after some actions, each on what the one before it saved. */
function after(axis, actions, selected) {
  let wanted;
  const current = () => new Viewport(axis, { wanted, selected, save: (view) => (wanted = view) });
  for (const act of actions) act(current());
  return current();
}

const zoom = (factor, around) => (viewport) => viewport.zoomBy(factor, around);
const pan = (direction) => (viewport) => viewport.pan(direction);

describe("a chart's viewport", () => {
  it('zooms around the pointer, or else a selection that is in view, or else the middle', () => {
    const selected = { start: 130, end: 150 };
    assert.deepEqual(after(TIME, [zoom(0.5, 500)], selected).view, { start: 300, end: 500 });
    assert.deepEqual(after(TIME, [zoom(0.5)], selected).view, { start: 120, end: 320 });
    assert.deepEqual(after(TIME, [zoom(0.5, 500), zoom(0.5)], selected).view, { start: 350, end: 450 });
  });

  it('sees a step only inside its view, and a job of no length at its edge too', () => {
    const firstTen = (viewport) => viewport.show(0, 10);
    assert.equal(after(STEPS, [firstTen], { start: 9, end: 10 }).showsSelected, true);
    assert.equal(after(STEPS, [firstTen], { start: 10, end: 11 }).showsSelected, false);
    assert.equal(after(TIME, [], { start: 500, end: 500 }).showsSelected, true);
  });

  it('stays within the whole and above the shortest, whatever is done', () => {
    const actions = fc.array(
      fc.constantFrom(zoom(0.5), zoom(2 / 3, 7), zoom(1.5), zoom(2), pan(1), pan(-1)),
      { size: 'medium', maxLength: 20 },
    );
    holds(fc.tuple(fc.constantFrom(TIME, STEPS), actions), 300, ([axis, done]) => {
      const { view, length, isZoomed } = after(axis, done);
      assert.ok(
        view.start >= axis.whole.start && view.end <= axis.whole.end + 1e-9 && length >= axis.shortest - 1e-9,
      );
      assert.equal(isZoomed, length < axis.whole.end - axis.whole.start);
      if (axis.isDiscrete) assert.ok(Number.isInteger(view.start) && Number.isInteger(view.end));
    });
  });
});
