// The block keeps all that it has in its saved HTML, which WordPress reads back as block.json says.
import { isRecord } from '../src/core/input/json.js';
import type { Spec } from '../src/core/keywords/keyword.js';
import { PLOT, registries } from '../demo/registries.js';
import type { Draft } from '../demo/steps/draft.js';
import {
  optionsJson,
  publishedForm,
  type Published,
} from '../demo/steps/published.js';

export interface BlockAttributes {
  readonly tag?: string;
  readonly options?: string;
  readonly rows?: readonly {
    readonly cells: readonly { readonly text: string }[];
  }[];
}

export function attributesOf(draft: Draft): BlockAttributes {
  const { file, sheet } = draft;
  const { tag, options, rows } = publishedForm(
    draft,
    file ? { src: file, ...(sheet && { sheet }) } : undefined,
  );
  return {
    tag,
    options: optionsJson(options),
    rows: rows.map((cells) => ({ cells: cells.map((text) => ({ text })) })),
  };
}

export function publishedOf({
  tag = '',
  options,
  rows = [],
}: BlockAttributes): Published {
  return {
    tag: registries.has(tag) ? tag : PLOT,
    options: specOf(options),
    rows: rows.map(({ cells }) => cells.map(({ text }) => text)),
  };
}

/** The post's HTML can be edited by hand. */
function specOf(json = '{}'): Spec {
  try {
    const value: unknown = JSON.parse(json);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}
