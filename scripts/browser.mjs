// Finds a browser for the tests, the screenshots and the benchmark.
import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const CHROME = {
  variable: 'CHROME_PATH',
  commands: [
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'chrome',
    'microsoft-edge',
  ],
  darwin: [
    'Google Chrome.app/Contents/MacOS/Google Chrome',
    'Chromium.app/Contents/MacOS/Chromium',
    'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ],
  win32: [
    'Google/Chrome/Application/chrome.exe',
    'Chromium/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ],
};

const FIREFOX = {
  variable: 'FIREFOX_PATH',
  commands: ['firefox-esr', 'firefox'],
  darwin: ['Firefox.app/Contents/MacOS/firefox'],
  win32: ['Mozilla Firefox/firefox.exe'],
};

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
  if (name === 'firefox') return firefoxOptions();

  const executablePath = findInstalled(CHROME);
  if (!executablePath) {
    throw new Error(
      'No browser found. Install Chrome or Chromium, or set CHROME_PATH.',
    );
  }
  return { executablePath, args: [...CHROME_FLAGS] };
}

export function launchBrowser(name = 'chrome', overrides = {}) {
  return puppeteer.launch({
    timeout: 120_000,
    ...launchOptions(name),
    ...overrides,
  });
}

function firefoxOptions() {
  const executablePath = findInstalled(FIREFOX);
  if (!executablePath) {
    throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  }
  return { browser: 'firefox', executablePath };
}

function findInstalled(browser) {
  const chosen = process.env[browser.variable];
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`${browser.variable} is ${chosen}, which is no program.`);
  }
  const extension = process.platform === 'win32' ? '.exe' : '';
  const commands = browser.commands.map((command) => command + extension);
  return [
    ...pathsIn((process.env.PATH ?? '').split(delimiter), commands),
    ...pathsIn(applicationFolders(), browser[process.platform] ?? []),
  ].find(isProgram);
}

function applicationFolders() {
  if (process.platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')];
  }
  return ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map(
    (variable) => process.env[variable],
  );
}

function pathsIn(folders, names) {
  return names.flatMap((name) =>
    folders.filter(Boolean).map((folder) => join(folder, name)),
  );
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
