/** Milliseconds between looks at a page that is still being parsed. */
const PATIENCE = 100;

const nextLooks = new WeakMap<Document, Promise<void>>();

/** Waits until an element's children have all arrived. A slow script further down need not hold up a chart that is complete. */
export async function parsed(element: Element): Promise<void> {
  const document = element.ownerDocument;
  do await nextLook(document);
  while (document.readyState === 'loading' && !isClosed(element));
}

/** All charts wait for one timer and one listener, and so reach the queue together. */
function nextLook(document: Document): Promise<void> {
  if (!nextLooks.has(document)) {
    const look = new Promise<void>((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        document.removeEventListener('readystatechange', finish);
        nextLooks.delete(document);
        resolve();
      };
      const timer = setTimeout(finish, PATIENCE);
      document.addEventListener('readystatechange', finish);
    });
    nextLooks.set(document, look);
  }
  return nextLooks.get(document)!;
}

/** The parser has passed an element once anything follows it. */
function isClosed(element: Element): boolean {
  for (let node: Node | null = element; node; node = node.parentNode) {
    if (node.nextSibling) return true;
  }
  return false;
}
