// How a classic script loads icons: the build puts this in place of the generated `import-icon-file`.
import type { IconFile } from '../../core/charts/waffle/icon.js';

// `currentScript` is only set while the script first runs. Pasted inline, it has no `src`.
const scriptAddress = (
  globalThis.document?.currentScript as HTMLScriptElement | null
)?.src;

/** A file of icons, run as a module or as a script, adds itself to the global `NickelChartsIcons`. */
export async function importIconFile(
  name: string,
): Promise<{ default: IconFile }> {
  const global = globalThis as { NickelChartsIcons?: Record<string, IconFile> };
  const arrived = (global.NickelChartsIcons ??= {});
  if (!arrived[name]) {
    const url = new URL(`pieces/${name}.js`, scriptAddress || document.baseURI);
    // Trusted Types forbid a script element. A file, or another origin without CORS, allows nothing else.
    if (url.protocol === 'file:') await runScript(url);
    else await import(url.href).catch(() => runScript(url));
  }
  return { default: arrived[name] };
}

function runScript(url: URL): Promise<unknown> {
  const script = document.createElement('script');
  return new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = reject;
    script.src = url.href;
    document.head.append(script);
    script.remove();
  }).catch(() => {
    throw new Error(`no script at ${url}`);
  });
}
