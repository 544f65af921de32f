/* global defineEventHandler */
import { render } from 'nickel-charts/server';
import { VOTES } from '../../app/sample-data';

export default defineEventHandler(async () => {
  const { svg } = await render('waffle-chart', { values: VOTES });
  return new Response(svg, { headers: { 'Content-Type': 'image/svg+xml' } });
});
