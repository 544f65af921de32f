// Starts a browser for the tests, the screenshots and the benchmark.
import puppeteer from 'puppeteer-core';
import { PROGRAMS } from './programs.mjs';

const CHROME_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // With this cache, a tab that has had an emulated pinch gets no touches on its next page.
  '--disable-features=BackForwardCache',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Puppeteer's launch options for `chrome` or `firefox`. */
export function launchOptions(name = 'chrome') {
  const { title, find } = PROGRAMS[name];
  const executablePath = find();
  if (!executablePath) {
    throw new Error(
      `${title} is missing. Run: node scripts/install-programs.mjs ${name}`,
    );
  }
  return name === 'firefox'
    ? { browser: 'firefox', executablePath }
    : { executablePath, args: [...CHROME_FLAGS] };
}

export function launchBrowser(name = 'chrome', overrides = {}) {
  return puppeteer.launch({
    timeout: 120_000,
    ...launchOptions(name),
    ...overrides,
  });
}

/** Puppeteer's own wait for text misses a text node that changes in place, as Lit's and React's do. */
export async function waitForText(page, selector, text) {
  await page.waitForFunction(
    (selector, text) =>
      [...document.querySelectorAll(selector)].some(({ textContent }) =>
        textContent.includes(text),
      ),
    { polling: 20 },
    selector,
    text,
  );
}
