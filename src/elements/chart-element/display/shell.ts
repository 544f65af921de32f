import { build } from './build.js';

/** The little that a chart's shadow root needs before its first drawing: a box that holds its place. */
export class Shell {
  readonly waiting = build('p', { part: 'waiting' });
  /** Until the first drawing: the picture that came with the page, or else a note. */
  readonly standIn = build('slot', { name: 'picture' }, this.waiting);
  readonly content = build('div', {}, this.standIn);
  // The empty title keeps the browser from showing the chart's title as a tooltip.
  readonly element = build(
    'div',
    { class: 'frame', title: '', 'aria-busy': 'true' },
    this.content,
  );
}
