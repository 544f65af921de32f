// The start of the classic script, where `loadClassicPiece` stands for each `import()`.

// `currentScript` is only set while the script first runs. Pasted inline, it has no `src`.
const classicScriptUrl = globalThis.document?.currentScript?.src;
const classicPieces = {};

/**
 * A piece, run as a module or as a script, leaves a function in `NickelChartsPieces`.
 * If the page has run it already, the piece is given at once, as a built-in one is, and no layout has to start again.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The build writes the calls.
function loadClassicPiece(name) {
  const arrived = (globalThis.NickelChartsPieces ??= {});
  const open = () => (classicPieces[name] ??= arrived[name](loadClassicPiece));
  return arrived[name] ? open() : fetchClassicPiece(name).then(open);
}

async function fetchClassicPiece(name) {
  const base = classicScriptUrl || document.baseURI;
  const url = new URL(`pieces/${name}.js`, base);
  // Trusted Types forbid a script element. A file, or another origin without CORS, allows nothing else.
  if (url.protocol === 'file:') await runClassicScript(url);
  else await import(url).catch(() => runClassicScript(url));
}

function runClassicScript(url) {
  const script = document.createElement('script');
  return new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = reject;
    script.src = url;
    document.head.append(script);
    script.remove();
  }).catch(() => {
    throw new Error(`no script at ${url}`);
  });
}
