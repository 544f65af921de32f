// Decides when each chart of a page draws: those that are awaited at once, those in view next, and the rest when the page is idle.
import { Breaks } from './breaks.js';

/** One chart's pending drawing. */
export interface Turn {
  readonly host: Element;
  /** Whether it has a picture to show meanwhile. */
  readonly isRedrawing: boolean;
  /** Whether something waits for it. */
  isUrgent(): boolean;
  /** Reads the page's layout, and writes nothing. */
  read(): void;
  /** Does the part of `draw` that needs no page, or some of it. Returns whether it did all. */
  layOut(breaks: Breaks): boolean;
  draw(): void;
}

interface Waiting extends Turn {
  /** Whether it has had to let others go first. */
  isPutOff: boolean;
  /** Whether it has read the page, and nothing has changed since. */
  hasRead: boolean;
  breaks?: Breaks;
  isLaidOut?: boolean;
  done(): void;
}

/** Milliseconds of work before the page gets a turn. A task of over 50 counts as blocking. */
const SLICE = 20;
/** The most charts of one slice: about as many as it can draw of the quickest. */
const BATCH = 16;
/** Up to this many charts are each drawn in one go, as every break costs a frame. */
const FEW = 8;
const PAINTING_TIME = 100;
const LONGEST_IDLE_WAIT = 250;

const queue = new Map<Element, Waiting>();
const scheduled = new Set<() => void>();
/** The charts that were in view when last looked for, and have not drawn. */
let inView: Waiting[] = [];
/** When the task under way began to add or draw charts, and the charts that have asked for a turn in it. */
let task: { readonly start: number; readonly hosts: Set<Element> } | undefined;
let slices = 0;

/** Has the rest of this task count as one slice, however many scripts and listeners add or change charts in it. */
export function startSlice(): void {
  task ??= { start: performance.now(), hosts: new Set() };
  scheduleOnce(endSlice, nextTask);
}

function endSlice(): void {
  task = undefined;
}

/** Resolves once the chart has drawn. */
export function inTurn(turn: Turn): Promise<void> {
  return new Promise((done) => {
    queue.set(turn.host, { ...turn, isPutOff: false, hasRead: false, done });
    scheduleOnce(drawFirst, queueMicrotask);
    startSlice();
    task!.hosts.add(turn.host);
  });
}

/** For a waiting chart whose reading of the page may be out of date. */
export function readAgain(host: Element): void {
  const turn = queue.get(host);
  if (turn) turn.hasRead = false;
}

/** Has the queue look again at a chart that has become urgent. */
export function hurry(host: Element): void {
  if (queue.has(host)) scheduleOnce(drawFirst, queueMicrotask);
}

/** Draws a chart before this returns, if it has been waiting behind others. */
export function catchUp(host: Element): void {
  const turn = queue.get(host);
  if (!turn?.isPutOff) return;
  turn.hasRead = false;
  drawUntil(Infinity, [turn]);
}

/** For a chart that has drawn outside the queue. */
export function leaveQueue(host: Element): void {
  queue.get(host)?.done();
  queue.delete(host);
}

/** Counts the tasks that have drawn charts in view that were put off. While it grows, lesser work should wait. */
export function slicesInView(): number {
  return slices;
}

function scheduleOnce(
  step: () => void,
  schedule: (run: () => void) => void,
): void {
  if (scheduled.has(step)) return;
  scheduled.add(step);
  schedule(() => {
    scheduled.delete(step);
    step();
  });
}

/** Charts that were put off before keep waiting, so that many small changes can't add up to one long task. */
function drawFirst(): void {
  const start = task?.start ?? performance.now();
  const count = task?.hosts.size ?? 0;
  const turns = [...queue.values()];
  drawUntil(
    Infinity,
    turns.filter((turn) => turn.isUrgent()),
  );
  const fresh = turns.filter((turn) => isDue(turn) && !turn.isPutOff);
  // What changes many charts at once, such as a resize, fills its task with the browser's own work.
  const isUpheaval = fresh.filter((turn) => turn.isRedrawing).length > FEW;
  const isLate = (): boolean =>
    isUpheaval || (count > 1 && performance.now() > start + SLICE * 0.75);
  const seen = isLate() ? fresh : fresh.filter(isInView);
  // A few charts that change together, as linked ones do, are best seen to change in one frame.
  if (!isLate()) drawUntil(start + SLICE * (queue.size > FEW ? 1 : 2), seen);
  carryOn(seen.some(isDue));
}

function drawInView(): void {
  const end = performance.now() + SLICE;
  slices++;
  const isSearching = !inView.some(isDue);
  if (isSearching) inView = [...queue.values()].filter(isInView);
  // The search may have had the whole page laid out.
  if (!isSearching || performance.now() < end) drawUntil(end, inView);
  inView = inView.filter(isDue);
  // A chart may have come into view meanwhile.
  carryOn(inView.length > 0 || (!isSearching && queue.size > 0));
}

function drawWhenIdle(): void {
  const turns = [...queue.values()];
  if (turns.some(isInView)) return drawInView();
  drawUntil(performance.now() + SLICE, turns);
  if (queue.size) scheduleOnce(drawWhenIdle, whenIdle);
}

/** The rest follow in the next task if some may be in view. */
function carryOn(mayBeInView: boolean): void {
  for (const turn of queue.values()) turn.isPutOff = true;
  if (mayBeInView) scheduleOnce(drawInView, nextTask);
  else if (queue.size) scheduleOnce(drawWhenIdle, afterPainting);
}

/** A listener to one chart may have drawn another. */
function isDue(turn: Waiting): boolean {
  return queue.get(turn.host) === turn;
}

/** The charts read the page before any writes to it, so that together they cost one layout. The first always gets further. */
function drawUntil(end: number, turns: readonly Waiting[]): void {
  const isMany = end < Infinity && queue.size > FEW;
  const batch = turns.filter(isDue).slice(0, isMany ? BATCH : Infinity);
  batch.forEach(read);
  for (const turn of batch) {
    if (!isDue(turn)) continue;
    read(turn);
    if (isMany && !turn.isLaidOut && !layOutBy(end, turn)) return;
    queue.delete(turn.host);
    attempt(turn.draw);
    turn.done();
    if (performance.now() > end) return;
  }
}

function read(turn: Waiting): void {
  if (turn.hasRead) return;
  turn.hasRead = true;
  attempt(turn.read);
}

/** Whether the chart is laid out, with time left to paint it. */
function layOutBy(end: number, turn: Waiting): boolean {
  let isWhole = true;
  attempt(() => (isWhole = turn.layOut((turn.breaks ??= new Breaks()))));
  turn.isLaidOut = isWhole;
  return isWhole && isDue(turn) && performance.now() < end + SLICE / 4;
}

/** One chart's fault must not hold up the others. */
function attempt(step: () => void): void {
  try {
    step();
  } catch (error) {
    console.error(error);
  }
}

function isInView({ host }: Turn): boolean {
  const { top, bottom, left, right } = host.getBoundingClientRect();
  const { innerWidth = 0, innerHeight = 0 } =
    host.ownerDocument.defaultView ?? {};
  return bottom >= 0 && right >= 0 && top <= innerHeight && left <= innerWidth;
}

function nextTask(run: () => void): void {
  const { scheduler } = globalThis as {
    scheduler?: { postTask(run: () => void): unknown };
  };
  if (scheduler) scheduler.postTask(run);
  else setTimeout(run);
}

/** The page counts as idle while the browser is still painting what is in view. */
function afterPainting(run: () => void): void {
  setTimeout(() => whenIdle(run), PAINTING_TIME);
}

function whenIdle(run: () => void): void {
  if (typeof requestIdleCallback === 'function')
    requestIdleCallback(run, { timeout: LONGEST_IDLE_WAIT });
  else setTimeout(run, SLICE);
}
