import type { ReactiveController } from 'lit';
import { MAX_ROWS } from '../../../core/input/limits.js';
import type { CommonOptions } from '../../../core/keywords/common-keywords.js';
import { centerOf, contains, union } from '../../../core/scene/boxes.js';
import type { Box, Mark, Scene, Target } from '../../../core/scene/scene.js';
import {
  flaggedPlaces,
  flagsOfRows,
  rowsInBox,
  unionOfRows,
} from '../../../core/scene/selection.js';
import type { DrawingController } from '../drawing-controller.js';
import { emit, withRows } from '../events.js';
import type {
  ReaderListener,
  ReaderStage,
} from '../reader/reader-controller.js';
import { NO_ROWS, send, type SharedSelection } from './channel.js';

/** Selects rows by click, key or brush, and tells the page and the charts that filter by this one. */
export class SelectionController<Values extends CommonOptions>
  implements ReactiveController, ReaderListener
{
  readonly #stage: ReaderStage;
  readonly #drawings: DrawingController<Values>;
  readonly #announce: (text: string) => void;
  #target?: Target;
  /** Where a run of Shift and arrow keys began, and the marks that it has passed. */
  #run: Target[] = [];
  #told?: SharedSelection;

  constructor(
    stage: ReaderStage,
    drawings: DrawingController<Values>,
    announce: (text: string) => void,
  ) {
    this.#announce = announce;
    this.#stage = stage;
    this.#drawings = drawings;
    const { host } = stage;
    host.addController(this);
    host.addEventListener('dblclick', () => this.#zoomIn());
    host.addEventListener(
      'keydown',
      ({ key }) => key === '+' && this.#zoomIn(),
    );
  }

  /** What is no row's index is left out. */
  set(rows: ArrayLike<number>): void {
    this.#keep(unionOfRows([Array.from(rows).filter(isRowIndex)]));
  }

  /** New data may have dropped the selection, or changed the table that it is of. */
  hostUpdated(): void {
    const { rows, table } = this.#drawings.sharedSelection;
    const told = this.#told;
    if (told?.rows.length && (told.rows !== rows || told.table !== table))
      this.#tell();
  }

  visit(target: Target | undefined, key?: KeyboardEvent): void {
    const last = this.#target;
    this.#target = target;
    if (!this.#mode) return;
    if (target?.rows) this.#stage.svg.style.cursor = 'pointer';
    // A highlight would fade what is selected, and fade the rest twice.
    if (target?.rows && this.#drawings.selection)
      this.#stage.highlight(undefined);
    if (!key) return;
    if (!key.shiftKey || !target?.rows) return void (this.#run = []);
    if (!this.#run.length && last?.rows) this.#run = [last];
    this.#run.push(target);
    const area = this.#stage
      .scene()
      ?.zoomAreas?.find(({ box }) => contains(box, target.box));
    if (this.#mode !== 'brush' || !area)
      return this.#choose(
        unionOfRows(this.#run.map((one) => one.rows?.() ?? [])),
      );
    const [from, to] = [this.#run[0], target].map(({ box }) => ({
      ...area.box,
      x: box.x + box.width / 2 - 0.01,
      width: 0.02,
    }));
    this.brush(union([from, to]), false);
  }

  /** With Shift, Ctrl or Cmd a mark is added or taken away. Choosing what is selected, or no mark, clears. */
  choose(
    target: Target | undefined,
    event: MouseEvent | KeyboardEvent,
  ): boolean {
    if (!this.#mode || (target && !target.rows)) return false;
    const before = this.#drawings.sharedSelection.rows;
    const rows = unionOfRows([target?.rows?.() ?? []]);
    if (target && !rows.length) return false;
    const isSelected =
      flaggedPlaces(rows, flagsOfRows(before)).length === rows.length;
    if (!(event.shiftKey || event.ctrlKey || event.metaKey)) {
      const isAll = isSelected && rows.length === before.length;
      this.#choose(isAll ? NO_ROWS : rows);
    } else if (isSelected) {
      const flags = flagsOfRows(rows);
      this.#choose(before.filter((row) => !flags[row]));
    } else this.#choose(unionOfRows([before, rows]));
    return true;
  }

  escape(): boolean {
    const canClear = Boolean(this.#mode && this.#drawings.selection);
    if (canClear) this.#choose(NO_ROWS);
    return canClear;
  }

  brush(box: Box, isAdding: boolean): void {
    const scene = this.#stage.scene();
    if (!scene) return;
    const rows = rowsInBox(scene, box);
    this.#choose(
      isAdding
        ? unionOfRows([this.#drawings.sharedSelection.rows, rows])
        : rows,
    );
    const mark = brushMark(scene, box);
    emit(
      this.#stage.host,
      'chart-select',
      withRows({ mark }, () => rows),
    );
  }

  get #mode(): string | undefined {
    return this.#drawings.outcome.drawing?.options.select || undefined;
  }

  #keep(rows: Int32Array): void {
    if (!rows.length && !this.#drawings.selection) return;
    this.#drawings.selection = rows.length ? rows : undefined;
    this.#tell();
  }

  #choose(rows: Int32Array): void {
    if (!rows.length && !this.#drawings.selection) return;
    this.#keep(unionOfRows([rows]));
    const say = this.#drawings.outcome.drawing?.say;
    if (say)
      this.#announce(say('Rows selected: {count}.', { count: rows.length }));
    emit(
      this.#stage.host,
      'chart-selection',
      withRows({}, () => rows),
    );
  }

  /** Where a click selects, a double click does what a click would have done. */
  #zoomIn(): void {
    const target = this.#target;
    if (this.#mode && target?.rows && target.select)
      this.#stage.changeView(target.select);
  }

  #tell(): void {
    this.#told = this.#drawings.sharedSelection;
    send(this.#stage.host, { type: 'selection' });
  }
}

/** The ranges that a brush covers, in the data's values. */
function brushMark({ zoomAreas = [] }: Scene, box: Box): Mark {
  const panel = zoomAreas.findIndex((area) =>
    contains(area.box, centerOf(box)),
  );
  const ranges = (zoomAreas[panel]?.axes ?? []).map(
    ({ name, horizontal, invert }) => {
      const pixels = horizontal
        ? [box.x, box.x + box.width]
        : [box.y, box.y + box.height];
      return [name, pixels.map((pixel) => invert(pixel)).sort((a, b) => a - b)];
    },
  );
  return { type: 'brush', panel, ...Object.fromEntries(ranges) };
}

function isRowIndex(row: number): boolean {
  return Number.isInteger(row) && row >= 0 && row < MAX_ROWS;
}
