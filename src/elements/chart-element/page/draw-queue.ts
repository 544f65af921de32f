// Decides when each chart of a page draws: those that are awaited at once, those in view next, and the rest when the page is idle.

/** One chart's pending drawing. */
export interface Turn {
  readonly host: Element;
  /** Whether something waits for it. */
  isUrgent(): boolean;
  /** Reads the page's layout, and writes nothing. */
  read(): void;
  draw(): void;
}

interface Waiting extends Turn {
  /** Whether it has had to let others go first. */
  isPutOff: boolean;
  done(): void;
}

/** Milliseconds of drawing before the page gets a turn. A task of over 50 counts as blocking. */
const SLICE = 28;
const PAINTING_TIME = 100;
const LONGEST_IDLE_WAIT = 250;

const queue = new Map<Element, Waiting>();
const scheduled = new Set<() => void>();
/** What the last charts took, each. It tells how many fit a slice. */
let usualTime = SLICE / 2;

/** Resolves once the chart has drawn. */
export function inTurn(turn: Turn): Promise<void> {
  return new Promise((done) => {
    queue.set(turn.host, { ...turn, isPutOff: false, done });
    once(drawFirst, queueMicrotask);
  });
}

/** Has the queue look again at a chart that has become urgent. */
export function hurry(host: Element): void {
  if (queue.has(host)) once(drawFirst, queueMicrotask);
}

/** Draws a chart before this returns, if it has been waiting behind others. */
export function catchUp(host: Element): void {
  const turn = queue.get(host);
  if (turn?.isPutOff) drawTogether([turn]);
}

/** For a chart that has drawn outside the queue. */
export function leaveQueue(host: Element): void {
  queue.get(host)?.done();
  queue.delete(host);
}

/** Whether charts in view are still to be drawn, so that lesser work should wait. */
export function isDrawingInView(): boolean {
  return scheduled.has(drawInView);
}

function once(step: () => void, schedule: (run: () => void) => void): void {
  if (scheduled.has(step)) return;
  scheduled.add(step);
  schedule(() => {
    scheduled.delete(step);
    step();
  });
}

/** Charts that were put off before keep waiting, so that many small changes can't add up to one long task. */
function drawFirst(): void {
  const turns = [...queue.values()];
  drawTogether(turns.filter((turn) => turn.isUrgent()));
  drawSlice(
    turns
      .filter((turn) => queue.has(turn.host) && !turn.isPutOff)
      .filter(isInView),
  );
}

function drawInView(): void {
  drawSlice([...queue.values()].filter(isInView));
}

function drawWhenIdle(): void {
  const turns = [...queue.values()];
  const inView = turns.filter(isInView);
  if (inView.length) drawSlice(inView);
  else drawSlice(turns, false);
}

/** Draws as many as fit a slice. The rest follow in the next task if they are in view. */
function drawSlice(turns: Waiting[], areInView = true): void {
  const end = performance.now() + SLICE;
  for (let left = SLICE; turns.length; left = end - performance.now()) {
    if (left < Math.min(usualTime, SLICE / 2)) break;
    const group = turns.splice(0, Math.max(1, Math.floor(left / usualTime)));
    const start = performance.now();
    drawTogether(group);
    usualTime = Math.max(1, (performance.now() - start) / group.length);
  }
  for (const turn of queue.values()) turn.isPutOff = true;
  if (turns.length && areInView) once(drawInView, nextTask);
  else if (queue.size) once(drawWhenIdle, areInView ? afterPainting : whenIdle);
}

/** Every chart reads the page before any writes to it, so that together they cost one layout. */
function drawTogether(turns: readonly Waiting[]): void {
  // A listener to one chart may have drawn another.
  const due = turns.filter((turn) => queue.get(turn.host) === turn);
  for (const { host } of due) queue.delete(host);
  for (const step of ['read', 'draw'] as const) {
    for (const turn of due) {
      try {
        turn[step]();
      } catch (error) {
        // One chart's fault must not hold up the others.
        console.error(error);
      }
    }
  }
  for (const turn of due) turn.done();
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
