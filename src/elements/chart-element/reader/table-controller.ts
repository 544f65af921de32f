import type { ReactiveController } from 'lit';
import type { Drawing } from '../../../core/drawing/drawer.js';
import { build } from '../display/build.js';
import type { Frame } from '../display/frame.js';
import type { Host } from '../host.js';
import { tableElement, tableTexts } from './data-table.js';

/** Opens the data table for a sighted reader, from a button or the key T, and offers it as a file. */
export class TableController implements ReactiveController {
  readonly #frame: Frame;
  readonly #download: () => void;
  readonly #drawing: () => Drawing | undefined;
  #button?: HTMLElement;
  #dialog?: HTMLDialogElement;

  constructor(
    host: Host,
    frame: Frame,
    drawing: () => Drawing | undefined,
    download: () => void,
  ) {
    this.#drawing = drawing;
    this.#frame = frame;
    this.#download = download;
    host.addController(this);
    frame.stage.addEventListener('keydown', (event) => {
      if (
        !/^t$/i.test(event.key) ||
        event.altKey ||
        event.ctrlKey ||
        event.metaKey
      )
        return;
      event.preventDefault();
      this.open();
    });
  }

  hostDisconnected(): void {
    this.#dialog?.remove();
  }

  /** Shows or removes it, as the drawing's keywords say. */
  showButton(): void {
    const drawing = this.#drawing();
    if (!drawing?.scene || !drawing.options.table_button)
      return this.#button?.remove();
    this.#button ??= keptFromChart(
      button('', () => this.open(), 'table-button'),
    );
    this.#button.textContent = drawing.say('Show the data');
    this.#button.style.color = drawing.options.font_color ?? '';
    if (!this.#button.parentNode) this.#frame.chart.after(this.#button);
  }

  open(): void {
    const drawing = this.#drawing();
    if (!drawing?.scene || this.#dialog?.isConnected) return;
    const { say, ink, ground } = drawing;
    const texts = tableTexts(drawing.scene.table(), drawing);
    const dialog = build(
      'dialog',
      { part: 'table', 'aria-label': drawing.name },
      build(
        'div',
        {
          class: 'rows',
          tabindex: '0',
          role: 'group',
          'aria-label': texts.caption,
        },
        tableElement(texts),
      ),
      build(
        'div',
        { class: 'actions' },
        button(say('Download CSV'), this.#download, 'table-download'),
        button(say('Close'), () => dialog.close(), 'table-close'),
      ),
    );
    dialog.style.setProperty('--ink', ink);
    dialog.style.setProperty('--ground', ground);
    // Its children fill it, so a click on the dialog itself is on the backdrop.
    dialog.addEventListener(
      'click',
      ({ target }) => target === dialog && dialog.close(),
    );
    dialog.addEventListener('close', () => dialog.remove());
    this.#frame.element.append((this.#dialog = keptFromChart(dialog)));
    dialog.showModal();
  }
}

function button(label: string, act: () => void, part: string): HTMLElement {
  const element = build(
    'button',
    { type: 'button', class: 'worded', part },
    label,
  );
  element.addEventListener('click', () => act());
  return element;
}

/** Otherwise the chart would take these as meant for its marks. */
function keptFromChart<Control extends Element>(control: Control): Control {
  for (const type of ['click', 'keydown', 'pointermove'])
    control.addEventListener(type, (event) => event.stopPropagation());
  return control;
}
