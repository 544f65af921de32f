// What changes around a chart that no probe inherits. The charts of a page share their listeners.
import { lineageOf } from './css-colors.js';
import { measurerOf } from './text-measure.js';

type BrowserWindow = Window & typeof globalThis;

interface Watch {
  readonly updates: Set<() => void>;
  readonly listening: AbortController;
}

const FORCED_COLORS = '(forced-colors: active)';

const watches = new WeakMap<EventTarget, Watch>();
const forcedColors = new WeakMap<BrowserWindow, MediaQueryList | undefined>();

/** Calls `update` at each change, until the returned function is called. */
export function watchSurroundings(
  host: Element,
  update: () => void,
): () => void {
  const window = host.ownerDocument.defaultView;
  const targets = window ? [window, ...lineageOf(host)] : [];
  for (const target of targets)
    (watches.get(target) ?? startWatch(window!, target)).updates.add(update);
  return () => {
    for (const target of targets) {
      const watch = watches.get(target);
      if (!watch?.updates.delete(update) || watch.updates.size) continue;
      watch.listening.abort();
      watches.delete(target);
    }
  };
}

/** Reading a query's answer keeps it from reporting the change, so this one is not the one that is listened to. */
export function hasForcedColors(window: BrowserWindow | null): boolean {
  if (!window) return false;
  if (!forcedColors.has(window))
    forcedColors.set(window, window.matchMedia?.(FORCED_COLORS));
  return Boolean(forcedColors.get(window)?.matches);
}

function startWatch(
  window: BrowserWindow,
  target: BrowserWindow | Element,
): Watch {
  const watch: Watch = {
    updates: new Set(),
    listening: new window.AbortController(),
  };
  const { signal } = watch.listening;
  const tell = (): void => watch.updates.forEach((update) => update());
  if (target === window) watchWindow(window, tell, signal);
  else watchAncestor(window, target as Element, tell, signal);
  watches.set(target, watch);
  return watch;
}

function watchWindow(
  window: BrowserWindow,
  tell: () => void,
  signal: AbortSignal,
): void {
  // jsdom has no media queries and no fonts.
  window
    .matchMedia?.(FORCED_COLORS)
    .addEventListener?.('change', tell, { signal });
  // The measurer listens first, so its widths are fresh by the time of the update.
  measurerOf(window.document);
  window.document.fonts?.addEventListener?.('loadingdone', tell, { signal });
  // Zooming the page changes the pixel ratio, and with it every canvas.
  window.addEventListener('resize', tell, { signal });
}

/** For its background, its language and its direction. */
function watchAncestor(
  window: BrowserWindow,
  ancestor: Element,
  tell: () => void,
  signal: AbortSignal,
): void {
  const observer = new window.MutationObserver(tell);
  observer.observe(ancestor, { attributeFilter: ['lang', 'dir'] });
  signal.addEventListener('abort', () => observer.disconnect());
  const tellIfOwn = (event: Event): void => {
    if (event.target === ancestor) tell();
  };
  ancestor.addEventListener('transitionend', tellIfOwn, { signal });
  ancestor.addEventListener('animationend', tellIfOwn, { signal });
}
