import { spawn } from 'node:child_process';
import { once } from 'node:events';

const OPENERS = new Map([
  ['darwin', 'open'],
  ['win32', 'explorer.exe'],
]);

/** Opens a file in the system's viewer. No shell is involved, so no name can be taken for a command. */
export async function openViewer(path: string): Promise<void> {
  const opener = OPENERS.get(process.platform) ?? 'xdg-open';
  const viewer = spawn(opener, [path], { detached: true, stdio: 'ignore' });
  viewer.unref();
  await once(viewer, 'spawn');
}
