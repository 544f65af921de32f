import { createComponent } from '@lit/react';
import * as React from 'react';
import { registryOf, type Chart } from '../core/drawing/chart.js';
import { define } from '../elements/chart-element/define.js';
import type { ChartEventMap } from '../elements/chart-element/events.js';

type Props = Readonly<Record<string, unknown>>;

export type HandlerName<Type> = Type extends `chart-${infer What}`
  ? `onChart${Capitalize<What>}`
  : never;

const EVENTS: { [Type in keyof ChartEventMap as HandlerName<Type>]: Type } = {
  onChartRender: 'chart-render',
  onChartHover: 'chart-hover',
  onChartSelect: 'chart-select',
  onChartSelection: 'chart-selection',
  onChartView: 'chart-view',
  onChartZoom: 'chart-zoom',
  onChartError: 'chart-error',
};

/** Defines a tag, and wraps it so that objects and handlers reach it after hydration too, which React's own binding skips. */
export function chartComponent<Given>(
  chart: Pick<Chart, 'tag' | 'keywords'>,
  elementClass: new () => HTMLElement,
): React.ForwardRefExoticComponent<Given> {
  define(chart, elementClass);
  const Tag = createComponent({
    react: React,
    tagName: chart.tag,
    elementClass,
    events: EVENTS,
  });
  const isKeyword = (name: string): boolean =>
    /^(options|view|selection)$/.test(name) ||
    (name !== 'style' && registryOf(chart).nameOf(name) !== undefined);

  const component = React.forwardRef<HTMLElement, Props>((props, ref) => {
    const element = React.useRef<HTMLElement>(null);
    const entries = Object.entries(props);
    React.useImperativeHandle(ref, () => element.current!, []);
    useChanges(
      element,
      Object.fromEntries(entries.filter(([name]) => isKeyword(name))),
    );
    const others = entries.filter(([name]) => !isKeyword(name));
    // The tag waits while it has this attribute, which @lit/react removes on mounting.
    const waiting = ['defer-hydration', ''];
    return React.createElement(Tag, {
      ...Object.fromEntries([...others, waiting]),
      ref: element,
    });
  });
  component.displayName = chart.tag;
  return component as React.ForwardRefExoticComponent<Given>;
}

/** @lit/react assigns every prop at every render, and a chart reads data that is assigned again. So keywords are set only when they change. */
function useChanges(
  element: React.RefObject<HTMLElement | null>,
  keywords: Props,
): void {
  const last = React.useRef<Props>({});
  React.useLayoutEffect(() => {
    for (const name of Object.keys({ ...last.current, ...keywords })) {
      if (!Object.is(keywords[name], last.current[name]))
        Reflect.set(element.current!, name, keywords[name]);
    }
    last.current = keywords;
  });
}
