import type { ReactiveController } from 'lit';
import type { ChartView, RangeEnd } from '../../../core/drawing/view.js';
import type { CommonOptions } from '../../../core/keywords/common-keywords.js';
import { withAlpha } from '../../../core/scene/color.js';
import type { SceneNode, Target } from '../../../core/scene/scene.js';
import { keysOfLabels } from '../../../core/scene/keys.js';
import type { DrawingController } from '../drawing-controller.js';
import type {
  ReaderController,
  ReaderListener,
  ReaderStage,
} from '../reader/reader-controller.js';
import {
  listen,
  send,
  type Message,
  type SharedPointer,
  type SharedView,
} from './channel.js';
import {
  endsOn,
  rulesAt,
  sharedRange,
  sharedX,
  targetAtX,
  xAxisOf,
} from './shared-x.js';

/**
 * Keeps the charts of one `sync` name in step. A chart tells only of what its own reader or its page did,
 * never of what it was told, so a group can't loop.
 */
export class SyncController<Values extends CommonOptions>
  implements ReactiveController, ReaderListener
{
  readonly #stage: ReaderStage;
  readonly #reader: () => ReaderController;
  readonly #drawings: DrawingController<Values>;
  #group?: string;
  #stopListening?: () => void;
  #toldOfChange = 0;
  #isPointing = false;

  constructor(
    stage: ReaderStage,
    reader: () => ReaderController,
    drawings: DrawingController<Values>,
  ) {
    this.#stage = stage;
    this.#reader = reader;
    this.#drawings = drawings;
    stage.host.addController(this);
  }

  hostDisconnected(): void {
    this.visit(undefined);
    this.#stopListening?.();
    this.#group = this.#stopListening = undefined;
  }

  hostUpdated(): void {
    const { host } = this.#stage;
    const { outcome, viewChanges, waiting } = this.#drawings;
    if (waiting || !outcome.drawing?.scene) return;
    const group =
      (host.isConnected && outcome.drawing.options.sync) || undefined;
    const isNew = group !== this.#group;
    if (isNew) {
      this.hostDisconnected();
      this.#group = group;
      if (group)
        this.#stopListening = listen(host, (message) => this.#hear(message));
    }
    const hasChanged = viewChanges !== this.#toldOfChange;
    this.#toldOfChange = viewChanges;
    if (!group) return;
    if (hasChanged) this.#tellView(group);
    else if (isNew) send(host, { type: 'join', group });
  }

  visit(target: Target | undefined): void {
    const [group, scene] = [this.#group, this.#stage.scene()];
    if (!group || !(target ?? this.#isPointing)) return;
    this.#isPointing = Boolean(target);
    send(this.#stage.host, {
      type: 'pointer',
      group,
      x: target && scene && sharedX(scene, target),
      labels: target?.labels ?? target?.highlight,
    });
  }

  #tellView(group: string): void {
    const { x, hidden = [] } = this.#drawings.chartView;
    const axis = xAxisOf(this.#stage.scene());
    const range = axis && sharedRange(axis, x);
    send(this.#stage.host, { type: 'view', group, x: range, hidden });
  }

  #hear(message: Message): void {
    if (message.type === 'selection' || message.group !== this.#group) return;
    if (message.type === 'view') return this.#showView(message);
    if (message.type === 'pointer') return this.#showPointer(message);
    const { x, hidden } = this.#drawings.chartView;
    if (x ?? hidden) this.#tellView(message.group);
  }

  #showView({ x, hidden }: SharedView): void {
    const own = this.#drawings.chartView;
    const axis = xAxisOf(this.#stage.scene());
    const ends = x && axis ? (endsOn(axis, x) ?? own.x) : own.x;
    // A reset is whole, or a box zoom of this chart would leave its y behind.
    const ranges: ChartView<RangeEnd> =
      x === null && own.x ? { root: own.root } : { ...own, x: ends };
    const domains = x ? undefined : ranges.domains;
    this.#drawings.followView({ ...ranges, domains, hidden });
  }

  #showPointer({ x, labels = [] }: SharedPointer): void {
    const scene = this.#stage.scene();
    if (!scene) return;
    const target = x && targetAtX(scene, x);
    const stroke = withAlpha(this.#stage.looks().ink, 0.45);
    const rules = (x && !target?.overlay ? rulesAt(scene, x) : []).map(
      (rule): SceneNode => ({
        type: 'path',
        part: 'sync-rule',
        d: `M${rule.x} ${rule.y}v${rule.height}`,
        stroke,
        strokeWidth: 1,
        crisp: true,
      }),
    );
    const keys = labels.length ? keysOfLabels(scene, labels) : [];
    this.#reader().echo(target, rules, keys.length ? keys : undefined);
  }
}
