// Decides when each chart of a page draws: those that are awaited at once, those in view next, and the rest when the page is idle.
import { Breaks } from './breaks.js';

/** One chart's pending drawing. */
export interface Turn {
  readonly host: Element;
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
  done(): void;
}

/** Milliseconds of work before the page gets a turn. A task of over 50 counts as blocking. */
const SLICE = 20;
/** How many charts out of view read the page together. */
const READ_AHEAD = 20;
/** Up to this many charts are each drawn in one go, as every break costs a frame. */
const FEW = 8;
const PAINTING_TIME = 100;
const LONGEST_IDLE_WAIT = 250;

const queue = new Map<Element, Waiting>();
const scheduled = new Set<() => void>();
/** The charts that were in view when last looked for, and have not drawn. */
let inView: Waiting[] = [];
/** When a chart was first added since the queue last looked. */
let taskStart: number | undefined;
let slices = 0;

/** Has the time from now count towards the next slice, as a script that adds many charts has used some of it. */
export function startTurn(): void {
  taskStart ??= performance.now();
}

/** Resolves once the chart has drawn. */
export function inTurn(turn: Turn): Promise<void> {
  return new Promise((done) => {
    queue.set(turn.host, { ...turn, isPutOff: false, hasRead: false, done });
    scheduleOnce(drawFirst, queueMicrotask);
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
  if (turn?.isPutOff) drawUntil(Infinity, [turn]);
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
  const start = taskStart ?? performance.now();
  taskStart = undefined;
  const turns = [...queue.values()];
  drawUntil(
    Infinity,
    turns.filter((turn) => turn.isUrgent()),
  );
  const fresh = turns.filter((turn) => isDue(turn) && !turn.isPutOff);
  const isLate = fresh.length > 1 && performance.now() > start + SLICE / 2;
  if (isLate) return carryOn(true);
  const seen = fresh.filter(isInView);
  drawUntil(start + SLICE, seen);
  carryOn(seen.some(isDue));
}

function drawInView(): void {
  const end = performance.now() + SLICE;
  slices++;
  const isSearching = !inView.some(isDue);
  if (isSearching) inView = [...queue.values()].filter(isInView);
  drawUntil(end, inView);
  inView = inView.filter(isDue);
  // A chart may have come into view meanwhile.
  carryOn(inView.length > 0 || (!isSearching && queue.size > 0));
}

function drawWhenIdle(): void {
  const turns = [...queue.values()];
  if (turns.some(isInView)) return drawInView();
  drawUntil(performance.now() + SLICE, turns.slice(0, READ_AHEAD));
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

/** Every chart reads the page before any writes to it, so that together they cost one layout. At least one step is made. */
function drawUntil(end: number, turns: readonly Waiting[]): void {
  for (const turn of turns) {
    if (turn.hasRead || !isDue(turn)) continue;
    turn.hasRead = true;
    attempt(turn.read);
    if (turns.length > 1 && performance.now() > end) return;
  }
  for (const turn of turns) {
    if (!isDue(turn)) continue;
    if (!turn.hasRead) attempt(turn.read);
    turn.hasRead = true;
    if (end < Infinity && turns.length > FEW && !layOutBy(end, turn)) return;
    queue.delete(turn.host);
    attempt(turn.draw);
    turn.done();
    if (performance.now() > end) return;
  }
}

/** Whether the chart is laid out, with time left to paint it. */
function layOutBy(end: number, turn: Waiting): boolean {
  let isLaidOut = true;
  attempt(() => (isLaidOut = turn.layOut((turn.breaks ??= new Breaks()))));
  return isLaidOut && isDue(turn) && performance.now() < end + SLICE / 4;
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
