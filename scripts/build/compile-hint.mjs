/**
 * The first line of a script that is about to run. Chromium then compiles all of it in the background while it
 * downloads, and not function by function in the middle of the first drawing.
 */
export const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';
