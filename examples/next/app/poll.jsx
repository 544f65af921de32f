'use client';

import { Bar100, WaffleChart } from 'nickel-charts/react';
import { useState } from 'react';
import { ANSWERS, VOTES } from './sample-data';

export function Poll() {
  const [selected, setSelected] = useState('');
  return (
    <>
      <output>{selected}</output>
      <WaffleChart
        values={VOTES}
        height={300}
        onChartSelect={({ detail }) => setSelected(detail.mark.label)}
      />
      <Bar100 values={ANSWERS} legendOn={false} />
    </>
  );
}
