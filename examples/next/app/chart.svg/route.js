import { render } from 'nickel-charts/server';
import { VOTES } from '../sample-data';

export async function GET() {
  const { svg } = await render('waffle-chart', { values: VOTES });
  return new Response(svg, { headers: { 'Content-Type': 'image/svg+xml' } });
}
