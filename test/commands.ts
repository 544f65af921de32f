// Real input and emulation for browser tests. Points are in viewport pixels.
import { executeServerCommand } from '@web/test-runner-commands';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Media {
  readonly type?: 'screen' | 'print';
  readonly colorScheme?: 'light' | 'dark';
  readonly reducedMotion?: 'reduce' | 'no-preference';
  readonly forcedColors?: 'active' | 'none';
}

/** Firefox offers no way to emulate media; tests that need it skip there. */
export const canEmulateMedia = !navigator.userAgent.includes('Firefox');

async function send(command: string, payload: object = {}): Promise<void> {
  await executeServerCommand(command, payload);
  // Pointer moves and media changes are delivered with a frame.
  await new Promise(requestAnimationFrame);
}

/** A point given from an element's top left corner; by default its centre. */
export function pointIn(element: Element, offset?: Point): Point {
  const box = element.getBoundingClientRect();
  return {
    x: box.x + (offset?.x ?? box.width / 2),
    y: box.y + (offset?.y ?? box.height / 2),
  };
}

export function moveMouse({ x, y }: Point): Promise<void> {
  return send('mouse-move', { x, y });
}

export function click({ x, y }: Point, count = 1): Promise<void> {
  return send('mouse-click', { x, y, count });
}

export async function drag(from: Point, { x, y }: Point): Promise<void> {
  await moveMouse(from);
  await send('mouse-down');
  await send('mouse-move', { x, y, steps: 4 });
  await send('mouse-up');
}

export async function wheel(at: Point, deltaY: number): Promise<void> {
  await moveMouse(at);
  await send('mouse-wheel', { deltaY });
}

/** Runs an action while a key such as `Shift` is down. */
export async function holding(
  key: string,
  action: () => Promise<void>,
): Promise<void> {
  await send('key-down', { key });
  try {
    await action();
  } finally {
    await send('key-up', { key });
  }
}

/** Presses each key in turn: `press('Tab', 'ArrowRight', 'Enter')`. */
export async function press(...keys: string[]): Promise<void> {
  for (const key of keys) {
    await send('key-down', { key });
    await send('key-up', { key });
  }
}

export function tap({ x, y }: Point): Promise<void> {
  return send('touch-tap', { x, y });
}

/** One finger swipes; two pinch. */
export function swipe(...fingers: { from: Point; to: Point }[]): Promise<void> {
  return send('touch-swipe', { fingers });
}

/** Each test file starts at 800 by 600. */
export function setViewport(
  width: number,
  height: number,
  deviceScaleFactor = 1,
): Promise<void> {
  return send('viewport', { width, height, deviceScaleFactor });
}

/** Replaces all earlier emulation, so `emulateMedia({})` ends it. */
export function emulateMedia(media: Media): Promise<void> {
  return send('media', media);
}

/** Only Chromium counts a page's work, and collects garbage when asked. */
export const canInspect = canEmulateMedia;

/** How often the page has been styled and laid out so far. */
export function workCounts(): Promise<
  Record<'LayoutCount' | 'RecalcStyleCount', number>
> {
  return executeServerCommand('metrics');
}

export function collectGarbage(): Promise<void> {
  return send('collect-garbage');
}
