import type { ReactiveController } from 'lit';
import { grown } from '../../../core/scene/boxes.js';
import type {
  Color,
  Direction,
  Point,
  SceneNode,
  Target,
} from '../../../core/scene/scene.js';
import {
  edgePlace,
  placeAfter,
  placeAt,
  type Place,
} from '../../../core/scene/targets.js';
import { build } from '../display/build.js';
import { emit } from '../events.js';
import { figurePoint, type Stage } from '../host.js';
import { TooltipController } from './tooltip-controller.js';

export interface ReaderStage extends Stage {
  highlight(keys: readonly string[] | undefined): void;
  looks(): { ink: Color; ground: Color; tooltip: boolean };
}

/** Where the reader is in the chart, by pointer, touch or keyboard. It never runs the layout. */
export class ReaderController implements ReactiveController {
  readonly tooltip: TooltipController;
  /** Speaks the mark that the keyboard has reached. */
  readonly announcer = build('div', { class: 'unseen', 'aria-live': 'polite' });
  readonly #stage: ReaderStage;
  #place?: Place;
  /** Undefined while the keyboard leads. */
  #pointer?: Point;

  constructor(stage: ReaderStage) {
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
    host.addEventListener('click', (event) => {
      if (event.defaultPrevented) return;
      if (event.detail || event.clientX) this.#point(event);
      this.#select();
    });
    host.addEventListener('keydown', (event) => {
      const isPlain = !(
        event.altKey ||
        event.ctrlKey ||
        event.metaKey ||
        event.defaultPrevented
      );
      if (isPlain && this.#press(event.key)) event.preventDefault();
    });
    host.addEventListener('blur', () => this.leave());
  }

  hostDisconnected(): void {
    this.#place = this.#pointer = undefined;
  }

  /** Finds the reader's place again in a new drawing. After a zoom, the keyboard starts over. */
  resume(startOver: boolean): void {
    const scene = this.#stage.scene();
    const place = this.#place;
    if (!place && !this.#pointer) return;
    if (!scene) return this.leave();
    if (this.#pointer) return this.#visit(placeAt(scene, this.#pointer));
    const isThere = !startOver && this.#targetAt(place);
    this.#visit(isThere ? place : edgePlace(scene, 0, 1));
  }

  leave(): void {
    this.#pointer = undefined;
    if (this.#place) this.#visit(undefined);
  }

  #point(event: MouseEvent): void {
    const scene = this.#stage.scene();
    if (!scene) return;
    this.#pointer = figurePoint(this.#stage.svg, event);
    const place = placeAt(scene, this.#pointer);
    if (place ?? this.#place) this.#visit(place);
  }

  /** Whether the key did something. */
  #press(key: string): boolean {
    const scene = this.#stage.scene();
    const place = this.#place;
    if (!scene) return false;
    if (key === 'Enter' || key === ' ') return this.#select();
    if (key === 'Escape') {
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
    this.#visit(next ?? place);
    return true;
  }

  #select(): boolean {
    const target = this.#targetAt(this.#place);
    if (target?.mark)
      emit(this.#stage.host, 'chart-select', { mark: target.mark });
    if (target?.select) this.#stage.changeView(target.select);
    return Boolean(target);
  }

  #targetAt(place: Place | undefined): Target | undefined {
    const targets = place && this.#stage.scene()?.targets[place.set];
    const exists = targets && place.index < targets.count;
    return exists ? targets.get(place.index, this.#pointer) : undefined;
  }

  #visit(place: Place | undefined): void {
    const stage = this.#stage;
    const target = this.#targetAt(place);
    const hasMoved =
      place?.set !== this.#place?.set || place?.index !== this.#place?.index;
    const looks = stage.looks();
    const byKeyboard = !this.#pointer;
    this.#place = place;

    stage.svg.style.setProperty('--ink', looks.ink);
    stage.highlight(target?.highlight);
    stage.overlay(
      target
        ? [...ringOf(target, byKeyboard, looks), ...(target.overlay ?? [])]
        : [],
    );
    stage.svg.style.cursor = target?.select ? 'pointer' : '';
    if (target?.tooltip && looks.tooltip) {
      this.tooltip.show(target.tooltip, target.box, this.#pointer, looks);
    } else {
      this.tooltip.hide();
    }
    this.announcer.textContent = target && byKeyboard ? spoken(target) : '';
    if (hasMoved) emit(stage.host, 'chart-hover', { mark: target?.mark });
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
  return label ?? [tooltip?.title, ...rows].filter(Boolean).join(', ');
}
