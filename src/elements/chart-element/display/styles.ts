import { css } from '@lit/reactive-element';

export const chartStyles = css`
  :host {
    display: block;
    position: relative;
    min-width: 0;
    min-height: 0;
    break-inside: avoid;
  }
  :host([hidden]) {
    display: none;
  }

  /* The chart never sets its own width, so that resizing can't loop. Where the container takes its width from the chart, this gives one. */
  .width {
    display: grid;
    grid-template-columns: minmax(0, 640px);
  }
  .frame {
    contain: inline-size;
    /* The browser then reuses this chart's painting while another changes. */
    isolation: isolate;
  }
  .frame > :first-child {
    min-height: var(--room);
  }
  /* Holds the chart's place until there is something to show. */
  [part='waiting'] {
    display: grid;
    place-content: center;
    height: var(--room, 300px);
    margin: 0;
    border-radius: 4px;
    background: #8881;
    font-size: calc(14px * var(--text-scale, 1));
    /* Data that comes at once needs no notice. */
    animation: appear 0.3s step-end;
  }
  /* A chart that only waits its turn holds its place unseen. */
  [part='waiting']:empty {
    visibility: hidden;
    animation: none;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  [aria-busy='true'] .chart {
    opacity: 0.45;
    transition: opacity 0s 0.3s;
  }
  /* Both have a height only if CSS gives the element one. */
  .resolved-height {
    float: left;
    height: 100%;
  }
  .declared-height {
    position: absolute;
    top: 0;
    height: inherit;
  }
  /* Each reports a change of what it names in transition-property. */
  .probe {
    position: absolute;
    border-color: light-dark(#000, #fff);
    max-height: inherit;
    outline-offset: 1rem;
    transition: color 1ms step-start;
    transition-behavior: allow-discrete;
  }
  /* The size that the reader has chosen in the browser's settings. */
  .variables {
    font: medium serif;
    transition-property: none;
  }
  .controls-height {
    position: absolute;
    top: 0;
    height: calc(var(--toolbar-height, 0px) + var(--table-button-height, 0px));
  }
  /* A chart that can't be laid out within max-height scrolls. */
  .too-tall {
    max-height: var(--most);
    overflow-y: auto;
  }

  .stage {
    cursor: default;
    position: relative;
    width: fit-content;
    max-width: 100%;
    outline-offset: 4px;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
  .frame,
  .tooltip {
    letter-spacing: normal;
    word-spacing: normal;
    text-transform: none;
    text-indent: 0;
    text-shadow: none;
    font-style: normal;
    font-variant: normal;
    -webkit-text-stroke: 0;
    white-space: normal;
    writing-mode: horizontal-tb;
  }
  /* The picture inherits nothing that would change it. */
  .stage > :is(svg, .sheets) {
    all: initial;
    display: block;
    max-width: 100%;
    overflow: hidden;
    /* Set with each drawing. Inherited, a new page colour would restyle every mark of every chart at once. */
    color: var(--ink);
    cursor: inherit;
    visibility: inherit;
    pointer-events: inherit;
    user-select: inherit;
    -webkit-tap-highlight-color: inherit;
    direction: ltr;
    forced-color-adjust: none;
  }
  /* A label that was chosen to show on its mark would vanish once the mark fades. */
  text:is([fill-opacity], [fill-opacity] > *):is(
      [fill='#ffffff'],
      [fill='#16181d']
    ) {
    fill: var(--ink);
    fill-opacity: 0.5;
  }

  .link[href] {
    position: absolute;
    inset: 0;
    outline: none;
  }

  .message {
    box-sizing: border-box;
    margin: 0;
    padding: 1em;
    border: 1px solid #8886;
    border-radius: 4px;
    font-size: calc(14px * var(--text-scale, 1));
    line-height: 1.45;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  [role='alert'] {
    border-inline-start: 4px solid #d8473d;
  }
  [part='empty'] {
    padding-block: 3em;
    border-style: dashed;
    text-align: center;
    opacity: 0.75;
  }

  .tooltip {
    position: fixed;
    inset: 0 auto auto 0;
    box-sizing: border-box;
    width: max-content;
    max-width: min(320px, 100vw - 16px);
    margin: 0;
    padding: 7px 10px;
    border: 1px solid #8888;
    border-radius: 6px;
    box-shadow: 0 2px 10px #0003;
    color: var(--ink);
    background: var(--ground);
    font-size: calc(13px * var(--text-scale, 1));
    font-weight: 400;
    line-height: 1.4;
    text-align: start;
    white-space: pre-line;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .tooltip i {
    display: inline-block;
    width: 10px;
    height: 10px;
    margin-inline-end: 6px;
    border-radius: 2px;
    background: var(--mark);
    forced-color-adjust: none;
  }
  .tooltip p {
    display: flex;
    justify-content: space-between;
    gap: 16px;
    margin: 0;
    font-variant-numeric: tabular-nums;
  }
  .tooltip p span {
    flex: none;
    max-width: 200px;
    opacity: 0.75;
  }

  [part='focus-ring'] {
    scroll-margin: 16px;
  }

  button.worded {
    padding: 0.3em 0.8em;
    border: 1px solid #8888;
    border-radius: 4px;
    color: inherit;
    background: none;
    font: inherit;
    cursor: pointer;
  }
  button[part='table-button'] {
    display: block;
    height: calc(28px * var(--text-scale, 1));
    padding: 0;
    border: 0;
    font-size: calc(13px * var(--text-scale, 1));
    text-decoration: underline;
  }
  .controls-height:has(~ .frame > * > [part='table-button']) {
    --table-button-height: max(28px, 1.75rem);
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
    padding: 0;
    border: 1px solid #8888;
    border-radius: 8px;
    color: var(--ink);
    background: var(--ground);
    font-size: calc(14px * var(--text-scale, 1));
    font-weight: 400;
    line-height: 1.4;
  }
  dialog::backdrop {
    background: #0006;
  }
  dialog .rows {
    padding-inline: 1em;
    overflow: auto;
    outline-offset: -2px;
  }
  dialog table {
    min-width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  dialog caption {
    padding: 1em 0.6em 0.5em;
    font-weight: 600;
    text-align: start;
  }
  dialog :is(th, td) {
    padding: 0.3em 0.6em;
    border-bottom: 1px solid #8884;
    text-align: start;
  }
  dialog th {
    position: sticky;
    top: 0;
    background: var(--ground);
  }
  dialog .number {
    text-align: end;
  }
  dialog .actions {
    display: flex;
    justify-content: end;
    gap: 0.6em;
    padding: 1em;
  }

  .unseen {
    position: absolute;
    top: 0;
    width: 1px;
    height: 1px;
    contain: strict;
    clip-path: inset(50%);
    white-space: nowrap;
    user-select: none;
    /* With its own, a change of the page's colour or font doesn't restyle every cell. */
    color: CanvasText;
    font: medium sans-serif;
  }

  @media print {
    :host {
      max-width: 100% !important;
      height: auto !important;
      max-height: none !important;
    }
    .stage {
      max-width: min(100%, 95vh * var(--aspect));
    }
    .stage > svg {
      background: #fff;
      print-color-adjust: exact;
    }
    .too-tall {
      max-height: none;
    }
    .tooltip,
    button[part='table-button'] {
      display: none;
    }
  }
`;

/** Joins the values of all of a chart's custom properties, so that one is watched and read in place of hundreds. */
export const DIGEST = '--nickel-digest';

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Constructed sheets pass a strict Content-Security-Policy, but belong to one document: a chart that moves to another needs new ones. */
export function adoptSheets(root: ShadowRoot, texts: readonly string[]): void {
  const document = root.ownerDocument;
  const window = document.defaultView;
  if (!window || !root.adoptedStyleSheets) return;
  const known = sheets.get(document) ?? new Map<string, CSSStyleSheet>();
  sheets.set(document, known);
  try {
    // Some browsers, such as Chrome 138, run a transition only for a registered custom property.
    if (!known.size)
      window.CSS.registerProperty({ name: DIGEST, inherits: true });
  } catch {
    // Another copy of the library has registered it.
  }
  root.adoptedStyleSheets = texts.map((text) => {
    let sheet = known.get(text);
    if (!sheet) {
      known.set(text, (sheet = new window.CSSStyleSheet()));
      sheet.replaceSync(text);
    }
    return sheet;
  });
}
