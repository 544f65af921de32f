import { attributeOf } from '../attributes.js';
import {
  childrenMarkup,
  optionsJson,
  type Published,
} from '../steps/published.js';

/** Markup that draws wherever it is pasted, with the script from this site. */
export function snippetOf(published: Published): string {
  const script = new URL('nickel-charts.min.js', document.baseURI).href;
  return `<div data-nickel="${published.tag}" data-options='${optionsJson(published.options)}'>
${childrenMarkup(published)}
</div>
<script ${attributeOf('src', script)} defer></script>`;
}
