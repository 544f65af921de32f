import type { ReactiveController } from 'lit';
import type { Drawing } from '../../../core/drawing/drawer.js';
import { localeOfLang } from '../../../core/drawing/appearance.js';
import { isSame } from '../../../core/drawing/recall.js';
import { sayIn, type Say } from '../../../core/format/words.js';
import type { CommonOptions } from '../../../core/keywords/common-keywords.js';
import { NEAR_BLACK, WHITE } from '../../../core/scene/color.js';
import type {
  Color,
  Scene,
  SceneNode,
  View,
} from '../../../core/scene/scene.js';
import type { DrawingController, Outcome } from '../drawing-controller.js';
import { emit } from '../events.js';
import type { Host } from '../host.js';
import type { SelectionController } from '../linking/selection-controller.js';
import { SyncController } from '../linking/sync-controller.js';
import { FontController } from '../page/font-controller.js';
import { ScreenPainter } from '../painting/screen-painter.js';
import { beforeFirst } from '../reader/before-first.js';
import { FIRST_EVENTS, Interaction } from '../reader/interaction.js';
import type {
  ReaderController,
  ReaderStage,
} from '../reader/reader-controller.js';
import { SpeechController } from '../reader/speech-controller.js';
import { TableController } from '../reader/table-controller.js';
import { Frame } from './frame.js';
import { MotionController } from './motion-controller.js';
import type { Shell } from './shell.js';

/** Puts each new drawing on the screen, and tells the page. */
export class PictureController<Values extends CommonOptions>
  implements ReactiveController, ReaderStage
{
  readonly svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  readonly host: Host;
  readonly frame: Frame;
  readonly #speech: SpeechController;
  readonly #fonts: FontController;
  readonly #drawings: DrawingController<Values>;
  readonly #painter: ScreenPainter;
  readonly #motion: MotionController;
  readonly #sync: SyncController<Values>;
  readonly #saveTable: () => void;
  #interaction?: Interaction<Values>;
  #table?: TableController;
  #shown?: Outcome<Values>;
  /** The view that the reader has just left. */
  #leftView?: View;

  constructor(
    host: Host,
    shell: Shell,
    drawings: DrawingController<Values>,
    saveTable: () => void,
  ) {
    this.host = host;
    this.#drawings = drawings;
    this.#painter = new ScreenPainter(this.svg, drawings.chart.layers);
    this.#motion = new MotionController(host);
    this.#saveTable = saveTable;
    this.frame = new Frame(shell, this.svg);
    this.#speech = new SpeechController(this, this.frame, (error) =>
      this.#fail(error),
    );
    this.#fonts = new FontController(host, this.frame.stage);
    host.addController(this);
    this.#sync = new SyncController(this, () => this.reader, drawings);
    beforeFirst(host, FIRST_EVENTS, () => [this.reader, this.table]);
  }

  /** These three are made when first needed, as most charts are only looked at. */
  get reader(): ReaderController {
    return this.#interact().reader;
  }

  get selection(): SelectionController<Values> {
    return this.#interact().selection;
  }

  get table(): TableController {
    return (this.#table ??= new TableController(
      this.host,
      this.frame,
      () => this.#shown?.drawing,
      this.#saveTable,
    ));
  }

  #interact(): Interaction<Values> {
    return (this.#interaction ??= new Interaction(
      this,
      this.frame,
      this.#drawings,
      this.#sync,
    ));
  }

  scene(): Scene | undefined {
    return this.#shown?.drawing?.scene;
  }

  view(): View {
    return this.#drawings.view;
  }

  changeView(change: View): void {
    this.#leftView ??= this.view();
    this.#drawings.view = { ...this.view(), ...change };
  }

  overlay(nodes: readonly SceneNode[]): void {
    this.#painter.overlay(nodes);
  }

  highlight(keys: readonly string[] | undefined): void {
    this.#painter.highlight(keys);
  }

  looks(): { ink: Color; ground: Color; tooltip: boolean } {
    const {
      ink = NEAR_BLACK,
      ground = WHITE,
      options,
    } = this.#shown?.drawing ?? {};
    return { ink, ground, tooltip: Boolean(options?.tooltip_on) };
  }

  hostUpdated(): void {
    const { outcome, waiting, size } = this.#drawings;
    const last = this.#shown;
    const say = outcome.drawing?.say ?? this.#pageSay();
    this.frame.wait(waiting && say('Loading…'));
    this.frame.reserve(size?.room ?? size?.height);
    if (outcome === last && (outcome.error ?? this.scene())) return;
    this.#shown = outcome;
    const from = this.#leftView;
    this.#leftView = undefined;
    try {
      this.frame.show(outcome, Boolean(waiting), say);
      this.frame.limit(this.scene()?.height ?? 0, size?.maxHeight);
      if (this.#table ?? outcome.drawing?.options.table_button)
        this.table.showButton();
      this.#speech.follow(outcome.drawing, from);
      this.#paint(outcome.drawing, from);
    } catch (error) {
      return this.#fail(error);
    }

    const { error, warnings } = outcome;
    for (const warning of warnings) {
      if (!last?.warnings.includes(warning))
        console.warn(`<${this.host.localName}>: ${warning}`);
    }
    if (error && error.message !== last?.error?.message)
      emit(this.host, 'chart-error', { error });
    if (this.scene()) emit(this.host, 'chart-render', { warnings });
    const { root, domains } = this.view();
    if (from && !isSame([from.root, from.domains], [root, domains])) {
      emit(this.host, 'chart-zoom', { root, domains });
    }
    if (from && !isSame(from, this.view()))
      emit(this.host, 'chart-view', { view: this.#drawings.chartView });
  }

  #fail(error: unknown): void {
    this.#drawings.fail(error);
    this.host.requestUpdate();
  }

  /** Until there is a drawing, only the page gives a language. */
  #pageSay(): Say {
    return sayIn(localeOfLang(this.#drawings.locale));
  }

  #paint(drawing: Drawing<Values> | undefined, from: View | undefined): void {
    const scene = drawing?.scene;
    const paint = (nodes: readonly SceneNode[]): void =>
      this.#painter.paint(
        nodes,
        scene ?? { width: 0, height: 0 },
        drawing?.options.renderer ?? 'auto',
      );
    const hasNewRoot =
      from !== undefined && !isSame(from.root, this.view().root);
    const tween = hasNewRoot ? scene?.tween : undefined;
    this.#interaction?.reader.tooltip.hide();
    this.#motion.play(
      tween && from && ((progress) => paint(tween(from, progress))),
      () => {
        paint(scene?.nodes ?? []);
        this.#fonts.follow();
        this.#interaction?.reader.resume(hasNewRoot);
      },
    );
  }
}
