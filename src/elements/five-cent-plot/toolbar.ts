import { css, html, nothing, render, type TemplateResult } from 'lit';
import type { Say } from '../../core/format/words.js';
import type { DragMode, ZoomController } from './zoom-controller.js';

export const toolbarStyles = css`
  .chart[data-toolbar] {
    display: flex;
    flex-direction: column;
    gap: 4px;
    width: fit-content;
    max-width: 100%;
  }
  .chart[data-toolbar='above'] {
    flex-direction: column-reverse;
  }
  .chart[data-toolbar='left'] {
    flex-direction: row-reverse;
  }
  .chart[data-toolbar='right'] {
    flex-direction: row;
  }
  /* The plot is laid out in what the toolbar leaves. The depth is fixed, or the browser would search each new picture. */
  .width:has(
    ~ .frame > * > :is([data-toolbar='left'], [data-toolbar='right'])
  ) {
    margin-right: 34px;
  }
  .controls-height:has(
    ~ .frame > * > :is([data-toolbar='above'], [data-toolbar='below'])
  ) {
    --toolbar-height: 34px;
  }
  .stage {
    min-width: 0;
  }
  .toolbar {
    display: flex;
    justify-content: end;
    gap: 2px;
  }
  :is([data-toolbar='left'], [data-toolbar='right']) .toolbar {
    flex-direction: column;
    justify-content: start;
  }
  .toolbar button {
    display: grid;
    place-items: center;
    width: 30px;
    height: 30px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    color: inherit;
    background: none;
    opacity: 0.7;
    cursor: pointer;
  }
  .toolbar button:is(:hover, :focus-visible, [aria-pressed='true']) {
    background: #8883;
    opacity: 1;
  }
  button svg {
    width: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  @media print {
    .toolbar {
      display: none;
    }
  }
`;

export interface ToolbarActions {
  /** Undefined where the plot can't zoom. */
  readonly zoom?: ZoomController;
  setMode(mode: DragMode | undefined): void;
  save(): void;
  showTable(): void;
  readonly say: Say;
}

/** Without actions, it is removed. */
export function showToolbar(
  parent: HTMLElement,
  actions?: ToolbarActions,
): void {
  render(actions ? toolbar(actions) : nothing, parent);
}

function toolbar({
  zoom,
  setMode,
  save,
  showTable,
  say,
}: ToolbarActions): TemplateResult {
  const modeButton = (
    mode: DragMode,
    label: string,
    icon: string,
  ): TemplateResult =>
    button(
      label,
      icon,
      () => setMode(zoom?.mode === mode ? undefined : mode),
      zoom?.mode === mode,
    );
  const zoomButtons = zoom && [
    modeButton('zoom', say('Box zoom'), 'M2 6V2h4m6 0h4v4m0 6v4h-4m-6 0H2v-4'),
    modeButton(
      'pan',
      say('Pan'),
      'M9 1v16M1 9h16M7 3l2-2 2 2M7 15l2 2 2-2M3 7 1 9l2 2m12-4 2 2-2 2',
    ),
    button(say('Zoom in'), 'M9 3v12M3 9h12', () => zoom.zoom(1)),
    button(say('Zoom out'), 'M3 9h12', () => zoom.zoom(-1)),
    button(say('Reset'), 'M3 2v4h4M3 6a6.5 6.5 0 1 1-.5 4', () => zoom.reset()),
  ];
  return html`<div
    class="toolbar"
    part="toolbar"
    role="group"
    aria-label=${say('Chart tools')}
    @click=${keepFromChart}
    @keydown=${keepFromChart}
  >
    ${zoomButtons}${button(say('Show the data'), 'M2 3h14v12H2zM2 7h14M2 11h14M7 3v12', showTable)}${button(say('Save'), 'M9 2v10M5 8l4 4 4-4M3 16h12', save)}
  </div>`;
}

/** Otherwise a button's click or Enter would also select the chart's mark. */
function keepFromChart(event: Event): void {
  if (
    event.type === 'click' ||
    /^(Enter| )$/.test((event as KeyboardEvent).key)
  )
    event.stopPropagation();
}

function button(
  label: string,
  icon: string,
  act: () => void,
  isPressed?: boolean,
): TemplateResult {
  return html`<button
    type="button"
    title=${label}
    aria-label=${label}
    aria-pressed=${isPressed ?? nothing}
    @click=${act}
  >
    <svg viewBox="0 0 18 18" aria-hidden="true"><path d=${icon} /></svg>
  </button>`;
}
