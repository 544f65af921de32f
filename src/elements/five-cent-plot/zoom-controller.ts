import { boxAround, centerOf } from '../../core/scene/boxes.js';
import { withAlpha } from '../../core/scene/color.js';
import type { Box, Point, ZoomArea } from '../../core/scene/scene.js';
import { figurePoint } from '../chart-element/host.js';
import type { ReaderStage } from '../chart-element/reader/reader-controller.js';
import { areaAt, domainsShowing, draggedBox, windowOf } from './zooming.js';

export type DragMode = 'zoom' | 'pan';

/** A gesture works from the area as it was when the gesture began. */
interface Gesture {
  readonly area: ZoomArea;
  readonly from: Point;
  readonly mode: DragMode | 'brush' | 'pinch';
  readonly startTime: number;
  /** How far apart the fingers of a pinch began. */
  readonly spread?: number;
  isMoving?: boolean;
}

/** The events with which a gesture can begin. */
export const FIRST_GESTURES = [
  'pointerdown',
  'touchstart',
  'wheel',
  'dblclick',
  'keydown',
];

const STEP = 1.5;
const CLICK_SLACK = 5;
const HOLD_TIME = 350;
const DOUBLE_TAP_TIME = 350;
const KEY_PAN: Record<string, Point> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

export interface Gestures {
  canZoom(): boolean;
  canSelect(): boolean;
  /** Whether a drag selects, in place of zooming. */
  canBrush(): boolean;
  brush(box: Box, isAdding: boolean): void;
  /** A drag, a pinch or a turn of the wheel has begun. */
  begin(): void;
}

/** Zooms, pans and brushes a plot by mouse, touch and keyboard. A plain wheel or swipe is left to scroll the page. */
export class ZoomController {
  /** What a drag does, once the toolbar has chosen. A finger then drags at once, with no hold. */
  mode?: DragMode;
  readonly #stage: ReaderStage;
  readonly #gestures: Gestures;
  #gesture?: Gesture;
  #hasDragged = false;
  #lastTap = { time: -Infinity, x: 0, y: 0 };

  constructor(stage: ReaderStage, surface: HTMLElement, gestures: Gestures) {
    this.#stage = stage;
    this.#gestures = gestures;
    const blocking = { passive: false };
    surface.addEventListener('pointerdown', (event) => this.#begin(event));
    surface.addEventListener('pointermove', (event) =>
      this.#drag(event, surface),
    );
    surface.addEventListener('pointerup', (event) => this.#end(event));
    surface.addEventListener('pointercancel', () => this.#abandon());
    const moveFingers = (event: Event): void =>
      this.#moveFingers(event as TouchEvent);
    const touch = (event: TouchEvent): void => {
      // Once a new drawing has replaced the touched shape, a finger's events still go to it, or in newer Chromium to the host.
      const { host } = surface.getRootNode() as ShadowRoot;
      for (const target of [event.target, host])
        target?.addEventListener('touchmove', moveFingers, blocking);
      this.#beginPinch(event);
    };
    surface.addEventListener('touchstart', touch, blocking);
    surface.addEventListener('wheel', (event) => this.#wheel(event), blocking);
    surface.addEventListener(
      'dblclick',
      (event) => this.#areaAt(event) && this.reset(),
    );
    surface.addEventListener(
      'keydown',
      (event) => this.#press(event) && event.preventDefault(),
    );
    surface.addEventListener(
      'click',
      (event) => this.#hasDragged && event.preventDefault(),
    );
    for (const type of ['selectstart', 'contextmenu']) {
      surface.addEventListener(
        type,
        (event) => this.#gesture && event.preventDefault(),
      );
    }
  }

  reset(): void {
    if (Object.keys(this.#stage.view().domains ?? {}).length)
      this.#stage.changeView({ domains: {} });
  }

  /** Zooms every panel about its middle: in for a positive number of steps. */
  zoom(steps: number): void {
    this.#showInEach((box) => windowOf(box, STEP ** steps));
  }

  #showInEach(window: (box: Box) => Box): void {
    for (const area of this.#stage.scene()?.zoomAreas ?? [])
      this.#show(area, window(area.box));
  }

  #show(area: ZoomArea, window: Box): void {
    const domains = {
      ...this.#stage.view().domains,
      ...domainsShowing(area, window),
    };
    this.#stage.changeView({ domains });
  }

  #pointOf(event: { clientX: number; clientY: number }): Point {
    return figurePoint(this.#stage.svg, event);
  }

  #areaAt(event: { clientX: number; clientY: number }): ZoomArea | undefined {
    return this.#gestures.canZoom()
      ? areaAt(this.#stage.scene(), this.#pointOf(event))
      : undefined;
  }

  #begin(event: PointerEvent): void {
    if (!event.isPrimary && event.pointerType === 'touch') return;
    const isBrush = !this.mode && this.#gestures.canBrush();
    const mode = isBrush
      ? 'brush'
      : event.shiftKey
        ? 'pan'
        : (this.mode ?? 'zoom');
    const isOn = event.button === 0 && (isBrush || this.#gestures.canZoom());
    const area = isOn
      ? areaAt(this.#stage.scene(), this.#pointOf(event))
      : undefined;
    this.#hasDragged = false;
    this.#gesture = area && {
      area,
      from: this.#pointOf(event),
      mode,
      startTime: event.timeStamp,
    };
  }

  #drag(event: PointerEvent, surface: HTMLElement): void {
    const gesture = this.#gesture;
    if (!gesture || gesture.mode === 'pinch') return;
    if (!event.buttons && event.isTrusted) return this.#abandon();
    const { area, from } = gesture;
    const to = this.#pointOf(event);
    if (!gesture.isMoving) {
      if (Math.hypot(to.x - from.x, to.y - from.y) < CLICK_SLACK) return;
      if (event.pointerType === 'touch' && !this.#ownsFinger(event))
        return this.#abandon();
      gesture.isMoving = this.#hasDragged = true;
      if (event.isTrusted) surface.setPointerCapture(event.pointerId);
      this.#gestures.begin();
    }
    if (gesture.mode === 'pan')
      return this.#show(area, windowOf(area.box, 1, from, to));
    const { ink } = this.#stage.looks();
    const paint = {
      fill: withAlpha(ink, 0.1),
      stroke: withAlpha(ink, 0.6),
      strokeWidth: 1,
    };
    this.#stage.overlay([
      { type: 'rect', ...draggedBox(area.box, from, to), ...paint },
    ]);
  }

  #end(event: PointerEvent): void {
    const gesture = this.#gesture;
    this.#abandon();
    if (gesture?.isMoving && /zoom|brush/.test(gesture.mode)) {
      const { area, from } = gesture;
      const box = draggedBox(area.box, from, this.#pointOf(event));
      if (gesture.mode === 'brush') this.#gestures.brush(box, event.shiftKey);
      else if (box.width < area.box.width || box.height < area.box.height)
        this.#show(area, box);
    } else if (gesture && !gesture.isMoving && event.pointerType === 'touch') {
      this.#tap(gesture.from, event.timeStamp);
    }
  }

  #abandon(): void {
    if (this.#gesture?.isMoving) this.#stage.overlay([]);
    this.#gesture = undefined;
  }

  /** Not every browser makes a dblclick of two taps. */
  #tap({ x, y }: Point, time: number): void {
    const last = this.#lastTap;
    const isNear = Math.hypot(x - last.x, y - last.y) < 6 * CLICK_SLACK;
    if (isNear && time - last.time < DOUBLE_TAP_TIME) this.reset();
    this.#lastTap = { time, x, y };
  }

  /** One finger scrolls the page, unless it was held still first or the toolbar has set a mode. */
  #ownsFinger({ timeStamp }: Event): boolean {
    const gesture = this.#gesture;
    return Boolean(
      gesture &&
      (gesture.isMoving ||
        this.mode ||
        timeStamp - gesture.startTime > HOLD_TIME),
    );
  }

  #fingers({ touches }: TouchEvent): { middle: Point; spread: number } {
    const box = boxAround([...touches].map((touch) => this.#pointOf(touch)));
    return {
      middle: centerOf(box),
      spread: Math.max(1, Math.hypot(box.width, box.height)),
    };
  }

  #beginPinch(event: TouchEvent): void {
    if (event.touches.length !== 2 || !this.#gestures.canZoom()) return;
    const { middle, spread } = this.#fingers(event);
    const area = areaAt(this.#stage.scene(), middle);
    this.#abandon();
    if (!area) return;
    if (event.cancelable) event.preventDefault();
    this.#gesture = {
      area,
      from: middle,
      mode: 'pinch',
      startTime: event.timeStamp,
      spread,
      isMoving: true,
    };
    this.#gestures.begin();
  }

  #moveFingers(event: TouchEvent): void {
    const gesture = this.#gesture;
    if (event.cancelable && this.#ownsFinger(event)) event.preventDefault();
    if (!gesture?.spread || event.touches.length !== 2) return;
    const { middle, spread } = this.#fingers(event);
    const { area, from } = gesture;
    this.#show(area, windowOf(area.box, spread / gesture.spread, from, middle));
  }

  /** A pinch on a trackpad arrives as a wheel with Ctrl held. */
  #wheel(event: WheelEvent): void {
    const area = (event.ctrlKey || event.metaKey) && this.#areaAt(event);
    if (!area) return;
    event.preventDefault();
    this.#gestures.begin();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    const steps = Math.max(-1, Math.min(1, -pixels / 60));
    this.#show(area, windowOf(area.box, STEP ** steps, this.#pointOf(event)));
  }

  /** Whether the key did something. */
  #press({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const canZoom =
      this.#gestures.canZoom() && this.#stage.scene()?.zoomAreas?.length;
    if (!canZoom || ctrlKey || metaKey || altKey) return false;
    // Where marks can be selected, Shift and an arrow key extend the selection.
    const pan =
      shiftKey && !this.#gestures.canSelect() ? KEY_PAN[key] : undefined;
    if (pan) {
      this.#showInEach((box) => ({
        ...box,
        x: box.x - (pan.x * box.width) / 8,
        y: box.y - (pan.y * box.height) / 8,
      }));
    } else if (key === '+' || key === '=') this.zoom(1);
    else if (key === '-') this.zoom(-1);
    else if (key === '0') this.reset();
    else if (key === 'Escape' && this.#gesture) this.#abandon();
    else return false;
    return true;
  }
}
