// Gets the programs that tests need, as `npm test` does, and says which are still missing.
// Usage: node scripts/install-programs.mjs [chrome|firefox|webkit ...]
import { lacking, PROGRAMS, provide } from './programs.mjs';

const given = process.argv.slice(2);
const names = given.length > 0 ? given : Object.keys(PROGRAMS);
try {
  const unknown = names.find((name) => !Object.hasOwn(PROGRAMS, name));
  if (unknown)
    throw new Error(
      `There is no program "${unknown}". Use ${Object.keys(PROGRAMS).join(', ')}.`,
    );
  await provide(names);
  for (const reason of names.map(lacking).filter(Boolean))
    console.log(`${reason}.`);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
