import type { ReactiveController } from 'lit';
import type { Drawing } from '../../../core/drawing/drawer.js';
import { isSame } from '../../../core/drawing/recall.js';
import { plainText } from '../../../core/keywords/text-values.js';
import type { View } from '../../../core/scene/scene.js';
import { AtRest } from '../display/at-rest.js';
import { setIfNew } from '../display/build.js';
import type { Frame } from '../display/frame.js';
import type { Stage } from '../host.js';
import { tableElement, tableTexts, type TableTexts } from './data-table.js';

/** What a screen reader gets of the whole chart. All but the name waits until the picture is up, or the chart has the focus. */
export class SpeechController implements ReactiveController {
  readonly #stage: Stage;
  readonly #frame: Frame;
  readonly #fail: (error: unknown) => void;
  readonly #atRest = new AtRest();
  #drawing?: Drawing;
  #table?: TableTexts;
  /** The view before the changes that have not been announced. */
  #announcedView?: View;

  constructor(stage: Stage, frame: Frame, fail: (error: unknown) => void) {
    this.#stage = stage;
    this.#frame = frame;
    this.#fail = fail;
    stage.host.addController(this);
    frame.stage.addEventListener('focus', () => {
      this.#name();
      this.#atRest.set();
      this.#describe();
    });
  }

  hostDisconnected(): void {
    this.#atRest.set();
  }

  /** `from` is the view that the reader has just left. */
  follow(drawing: Drawing | undefined, from: View | undefined): void {
    this.#drawing = drawing;
    this.#announcedView ??= from;
    this.#name();
    this.#atRest.set(drawing?.scene && (() => this.#describe()));
  }

  #name(): void {
    const { host, svg } = this.#stage;
    const name =
      textsNamedBy(host, 'aria-labelledby') ||
      host.getAttribute('aria-label') ||
      this.#drawing?.name ||
      '';
    setIfNew(this.#frame.stage, 'aria-label', name);
    if (!svg.hasAttribute('aria-label')) svg.setAttribute('aria-label', name);
  }

  #describe(): void {
    const drawing = this.#drawing;
    if (!drawing?.scene) return;
    const { scene, options, say } = drawing;
    const { host, svg } = this.#stage;
    const { stage, table } = this.#frame;
    try {
      const shown = sentences(
        plainText(options.subtitle),
        scene.summary,
        plainText(options.caption),
      );
      const keys = sentences(
        say(
          'Arrow keys move between the marks, Page Down goes to the next group, Enter selects and Escape goes back. T opens the data table.',
        ),
        scene.zoomAreas?.length ? say('Plus and minus zoom.') : '',
      );
      setIfNew(svg, 'aria-label', shown);
      setIfNew(stage, 'aria-roledescription', say('Chart').toLowerCase());
      setIfNew(
        stage,
        'aria-description',
        sentences(textsNamedBy(host, 'aria-describedby'), shown, keys),
      );
      // With the keyword locale, the words are not in the page's language.
      if (options.locale) stage.lang = table.lang = drawing.locale;
      else for (const one of [stage, table]) one.removeAttribute('lang');

      // A table that says the same stays, and a screen reader keeps its place in it.
      const texts = tableTexts(scene.table(), drawing);
      if (!isSame(texts, this.#table))
        table.replaceChildren(tableElement(texts));
      this.#table = texts;
      this.#announce(drawing, scene.summary);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Of charts that move together, only the one that the reader is in speaks. */
  #announce({ say }: Drawing, summary: string): void {
    const [from, to] = [this.#announcedView, this.#stage.view()];
    this.#announcedView = undefined;
    if (!from || !this.#stage.host.matches(':focus-within, :hover')) return;
    const without = (
      { hidden: some = [] }: View,
      { hidden: others = [] }: View,
    ): string => some.filter((name) => !others.includes(name)).join(', ');
    const [hidden, shown] = [without(to, from), without(from, to)];
    const hasZoomed = !isSame(
      [from.root ?? [], from.domains ?? {}],
      [to.root ?? [], to.domains ?? {}],
    );
    const isZoomedOut =
      !to.root?.length && !Object.keys(to.domains ?? {}).length;
    this.#frame.status.textContent = sentences(
      hidden && say('Hidden: {list}.', { list: hidden }),
      shown && say('Shown again: {list}.', { list: shown }),
      hasZoomed && isZoomedOut ? say('Zoomed out.') : '',
      hasZoomed && to.root?.length
        ? say('Zoomed to {list}.', { list: to.root.join(', ') })
        : '',
      hasZoomed ? summary : '',
    );
  }
}

/** The text of the elements that an attribute lists by id. An id can't reach into the shadow root, so the text is copied. */
function textsNamedBy(host: Element, attribute: string): string {
  const root = host.getRootNode() as Partial<Document>;
  return (host.getAttribute(attribute)?.match(/\S+/g) ?? [])
    .map((id) => root.getElementById?.(id))
    .map(
      (one) =>
        one?.getAttribute('aria-label') ??
        (one === host ? '' : one?.textContent),
    )
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A full stop after each, for the pause. */
function sentences(...texts: string[]): string {
  return texts
    .filter(Boolean)
    .map((text, at, all) =>
      at === all.length - 1 || /[.!?…。！？؟]$/.test(text) ? text : `${text}.`,
    )
    .join(' ');
}
