import type { CommonOptions } from '../../../core/keywords/common-keywords.js';
import type { Frame } from '../display/frame.js';
import type { DrawingController } from '../drawing-controller.js';
import { LinkController } from '../linking/link-controller.js';
import { SelectionController } from '../linking/selection-controller.js';
import {
  ReaderController,
  type ReaderListener,
  type ReaderStage,
} from './reader-controller.js';

/** The events with which a reader can begin. */
export const FIRST_EVENTS = ['pointermove', 'focus', 'click', 'keydown'];

/** What only a reader who points or presses needs. */
export class Interaction<Values extends CommonOptions> {
  readonly reader: ReaderController;
  readonly selection: SelectionController<Values>;

  /** `followers` are told where the reader is. */
  constructor(
    stage: ReaderStage,
    frame: Frame,
    drawings: DrawingController<Values>,
    ...followers: readonly ReaderListener[]
  ) {
    const { status } = frame;
    this.selection = new SelectionController(
      stage,
      drawings,
      (text) => (status.textContent = text),
    );
    const links = new LinkController(
      frame.stage,
      () => drawings.outcome.drawing?.options.href_target,
    );
    this.reader = new ReaderController(stage, [
      links,
      this.selection,
      ...followers,
    ]);
    frame.element.append(this.reader.tooltip.element, this.reader.announcer);
  }
}
