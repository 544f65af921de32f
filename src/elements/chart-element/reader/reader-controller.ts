import type { ReactiveController } from 'lit';
import { grown } from '../../../core/scene/boxes.js';
import type {
  Color,
  Direction,
  Point,
  Scene,
  SceneNode,
  Target,
} from '../../../core/scene/scene.js';
import {
  edgePlace,
  legendPlace,
  placeAfter,
  placeAt,
  type Place,
} from '../../../core/scene/targets.js';
import { build } from '../display/build.js';
import { emit, withRows } from '../events.js';
import { figurePoint, type Stage } from '../host.js';
import { TooltipController } from './tooltip-controller.js';

export interface ReaderStage extends Stage {
  highlight(keys: readonly string[] | undefined): void;
  looks(): { ink: Color; ground: Color; tooltip: boolean };
}

/** Follows the reader, and may take a click or a key before the chart's own answer to it. */
export interface ReaderListener {
  /** `key` is the key that moved the reader here, if one did. */
  visit(target: Target | undefined, key?: KeyboardEvent): void;
  /** A click, Enter or Space. Returns whether it took it. */
  choose?(
    target: Target | undefined,
    event: MouseEvent | KeyboardEvent,
  ): boolean;
  /** Returns whether it took the key. */
  escape?(): boolean;
}

/** Where the reader is in the chart, by pointer, touch or keyboard. It never runs the layout. */
export class ReaderController implements ReactiveController {
  readonly tooltip: TooltipController;
  /** Speaks the mark that the keyboard has reached. */
  readonly announcer = build('div', { class: 'unseen', 'aria-live': 'polite' });
  readonly #listeners: readonly ReaderListener[];
  readonly #stage: ReaderStage;
  #place?: Place;
  /** The drawing that the place is in. */
  #scene?: Scene;
  /** Undefined while the keyboard leads. */
  #pointer?: Point;

  constructor(stage: ReaderStage, listeners: readonly ReaderListener[]) {
    this.#listeners = listeners;
    this.#stage = stage;
    this.tooltip = new TooltipController(stage);

    const { host } = stage;
    host.addController(this);
    host.addEventListener('pointermove', (event) => {
      // With a button down the pointer is dragging: zooming, scrolling or selecting text.
      if (!event.buttons) this.#point(event);
    });
    host.addEventListener('pointerleave', ({ pointerType }) => {
      // A finger leaves as soon as it lifts; its tooltip stays until the chart loses focus.
      if (pointerType !== 'touch' && this.#pointer) this.leave();
    });
    host.addEventListener('blur', () => this.leave());
  }

  click(event: MouseEvent): void {
    if (event.defaultPrevented) return;
    if (event.detail || event.clientX) this.#point(event);
    this.#select(event);
  }

  keydown(event: KeyboardEvent): void {
    const isPlain = !(
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      event.defaultPrevented
    );
    if (isPlain && this.#press(event)) event.preventDefault();
  }

  hostDisconnected(): void {
    this.#place = this.#pointer = this.#scene = undefined;
  }

  /** Finds the reader's place again in a new drawing. After a zoom, the keyboard starts over. */
  resume(startOver: boolean): void {
    const scene = this.#stage.scene();
    const place = this.#place;
    if (!place && !this.#pointer) return;
    if (!scene) return this.leave();
    if (this.#pointer) return this.#visit(placeAt(scene, this.#pointer));
    const entry =
      place && this.#scene && legendPlace(this.#scene, place, scene);
    if (entry) return this.#visit(entry);
    const isThere = !startOver && this.#targetAt(place);
    this.#visit(isThere ? place : edgePlace(scene, 0, 1));
  }

  leave(): void {
    this.#pointer = undefined;
    if (this.#place) this.#visit(undefined);
  }

  /** Shows where the reader of another chart is. It fires no event. */
  echo(
    target: Target | undefined,
    nodes: readonly SceneNode[],
    keys: readonly string[] | undefined,
  ): void {
    this.tooltip.isDismissed = false;
    const stage = this.#stage;
    const ring = target ? ringOf(target, false, stage.looks()) : [];
    stage.highlight(keys);
    stage.overlay([...nodes, ...ring, ...(target?.overlay ?? [])]);
    this.#showTooltip(target);
  }

  #point(event: MouseEvent): void {
    const scene = this.#stage.scene();
    if (!scene) return;
    this.#pointer = figurePoint(this.#stage.svg, event);
    const place = placeAt(scene, this.#pointer);
    if (place ?? this.#place) this.#visit(place);
  }

  /** Whether the key did something. */
  #press(event: KeyboardEvent): boolean {
    const { key } = event;
    const scene = this.#stage.scene();
    const place = this.#place;
    if (!scene) return false;
    if (key === 'Enter' || key === ' ') return this.#select(event);
    if (key === 'Escape') {
      if (this.#listeners.some((listener) => listener.escape?.())) return true;
      if (scene.back) this.#stage.changeView(scene.back);
      else this.leave();
      return Boolean(scene.back ?? place);
    }

    let next: Place | undefined;
    if (key.startsWith('Arrow')) {
      const direction = key.slice(5).toLowerCase() as Direction;
      next = place
        ? placeAfter(scene, place, direction)
        : edgePlace(scene, 0, 1);
    } else if (key === 'Home') next = edgePlace(scene, 0, 1);
    else if (key === 'End')
      next = edgePlace(scene, scene.targets.length - 1, -1);
    else if (key === 'PageDown')
      next = edgePlace(scene, (place?.set ?? -1) + 1, 1);
    else if (key === 'PageUp')
      next = edgePlace(scene, Math.max(0, (place?.set ?? 0) - 1), 1);
    else return false;
    this.#pointer = undefined;
    this.#visit(next ?? place, event);
    return true;
  }

  #select(event: MouseEvent | KeyboardEvent): boolean {
    const target = this.#targetAt(this.#place);
    const isTaken = this.#listeners.some((one) => one.choose?.(target, event));
    if (target?.mark)
      emit(
        this.#stage.host,
        'chart-select',
        withRows({ mark: target.mark }, target.rows),
      );
    if (target?.select && !isTaken) this.#stage.changeView(target.select);
    return Boolean(target);
  }

  #targetAt(place: Place | undefined): Target | undefined {
    const targets = place && this.#stage.scene()?.targets[place.set];
    const exists = targets && place.index < targets.count;
    return exists ? targets.get(place.index, this.#pointer) : undefined;
  }

  #visit(place: Place | undefined, key?: KeyboardEvent): void {
    const stage = this.#stage;
    const target = this.#targetAt(place);
    const hasMoved =
      place?.set !== this.#place?.set || place?.index !== this.#place?.index;
    const looks = stage.looks();
    const byKeyboard = !this.#pointer;
    this.#place = place;
    this.#scene = place && stage.scene();
    if (hasMoved || key) this.tooltip.isDismissed = false;

    stage.highlight(target?.highlight);
    stage.overlay(
      target
        ? [...ringOf(target, byKeyboard, looks), ...(target.overlay ?? [])]
        : [],
    );
    stage.svg.style.cursor = target?.select ? 'pointer' : '';
    if (key)
      stage.svg.parentElement
        ?.querySelector('[part=focus-ring]')
        ?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    this.#showTooltip(target);
    this.announcer.textContent = target && byKeyboard ? spoken(target) : '';
    for (const listener of this.#listeners) listener.visit(target, key);
    if (hasMoved)
      emit(
        stage.host,
        'chart-hover',
        withRows({ mark: target?.mark }, target?.rows),
      );
  }

  #showTooltip(target: Target | undefined): void {
    const looks = this.#stage.looks();
    const tooltip = looks.tooltip ? target?.tooltip : undefined;
    if (target && tooltip && (tooltip.content ?? tooltip.rows ?? tooltip.title))
      this.tooltip.show(tooltip, target.box, this.#pointer, looks);
    else this.tooltip.hide();
  }
}

/** The keyboard's ring has a casing, so that it shows on a mark of any colour. */
function ringOf(
  { outline, box }: Target,
  byKeyboard: boolean,
  { ink, ground }: { ink: Color; ground: Color },
): SceneNode[] {
  const shape: SceneNode = outline
    ? { type: 'path', d: outline, round: true }
    : { type: 'rect', ...grown(box, 1), radius: 2 };
  if (!byKeyboard)
    return outline ? [{ ...shape, stroke: ink, strokeWidth: 1.25 }] : [];
  return [
    { ...shape, stroke: ground, strokeWidth: 4 },
    { ...shape, stroke: ink, strokeWidth: 2, part: 'focus-ring' },
  ];
}

function spoken({ label, tooltip }: Target): string {
  const rows = tooltip?.rows?.map((row) => row.join(' ').trim()) ?? [];
  const own = (tooltip?.content as Node | undefined)?.textContent;
  return own ?? label ?? [tooltip?.title, ...rows].filter(Boolean).join(', ');
}
