// The Chart block.
import type { ReactElement } from 'react';
import { childrenMarkup } from '../demo/steps/published.js';
import { publishedOf, type BlockAttributes } from './attributes.js';
import { BlockSteps } from './block-steps.js';
import { wp, type EditProps } from './wp.js';

const { createElement, RawHTML, useEffect, useRef } = wp.element;
const { useBlockProps } = wp.blockEditor;

function Edit({
  attributes,
  isSelected,
  setAttributes,
}: EditProps<BlockAttributes>): ReactElement {
  const place = useRef<HTMLDivElement>(null);
  const steps = useRef<BlockSteps>(undefined);
  useEffect(() => {
    steps.current ??= new BlockSteps(place.current!, setAttributes);
    void steps.current.follow(attributes);
  }, [attributes, setAttributes]);

  const className = isSelected || !attributes.tag ? 'is-open' : '';
  return createElement(
    'div',
    useBlockProps({ className }),
    createElement('div', { ref: place }),
  );
}

function save({
  attributes,
}: {
  attributes: BlockAttributes;
}): ReactElement | null {
  const { tag, options } = attributes;
  if (!tag) return null;
  return createElement(
    'div',
    useBlockProps.save({ 'data-nickel': tag, 'data-options': options }),
    createElement(RawHTML, null, childrenMarkup(publishedOf(attributes))),
  );
}

wp.blocks.registerBlockType('nickel-charts/chart', { edit: Edit, save });
