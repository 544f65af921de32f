/** A reporter for `node --test` that writes the totals as JSON. */
export default async function* countTests(events) {
  const totals = { passed: 0, failed: 0 };
  for await (const { type, data } of events) {
    if (type === 'test:pass' && isRealPass(data)) totals.passed++;
    if (type === 'test:fail' && isOwnFailure(data)) totals.failed++;
  }
  yield JSON.stringify(totals);
}

function isRealPass({ skip, todo, details }) {
  return !skip && !todo && details.type !== 'suite';
}

// A suite counts only when it fails by itself, as in a hook.
function isOwnFailure({ todo, details }) {
  return !todo && details.error?.failureType !== 'subtestsFailed';
}
