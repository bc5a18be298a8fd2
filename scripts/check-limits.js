// Tries the documented limits and the costliest permitted requests on servers with a 512 MB heap, and reports
// their peak memory and the longest wait of a lookup or a deactivation. docs/limits.md has the method.
// Usage: npm run check:limits -- [--mode in-process|facade] [--list] [part of a scenario's name ...]
import { parseArgs } from 'node:util';
import { GRAPHQL_SCENARIOS } from './limits/graphql-scenarios.js';
import { Installation } from './limits/installation.js';
import { LOAD_SCENARIOS } from './limits/load-scenarios.js';
import { faultsOf, HEADING, measure, rowOf } from './limits/measure.js';
import { SCIM_SCENARIOS } from './limits/scim-scenarios.js';

const MODES = ['in-process', 'facade'];
const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { mode: { type: 'string' }, list: { type: 'boolean' } },
});
const all = [...SCIM_SCENARIOS, ...GRAPHQL_SCENARIOS, ...LOAD_SCENARIOS];
const matches = (name, part) => name.toLowerCase().includes(part.toLowerCase());
const unknown = wanted.find((part) => !all.some(({ name }) => matches(name, part)));
if (unknown !== undefined || (options.mode && !MODES.includes(options.mode))) {
  console.error(
    unknown ? `No scenario is named "${unknown}". See --list.` : `--mode is ${MODES.join(' or ')}.`,
  );
  process.exit(2);
}
const scenarios = all.filter(({ name }) => wanted.length === 0 || wanted.some((part) => matches(name, part)));
if (options.list) {
  for (const { name } of scenarios) console.log(name);
  process.exit(0);
}

const installation = await Installation.create();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.once(signal, () => void installation.remove().then(() => process.exit(1)));
}
const faults = [];
try {
  for (const mode of options.mode ? [options.mode] : MODES) {
    console.log(`\n## ${mode}\n\n${HEADING}`);
    await installation.start(mode);
    for (const scenario of scenarios) {
      if (mode === 'facade' && scenario.isCoreOnly) continue;
      const result = await measure(installation, scenario);
      console.log(rowOf(scenario, result));
      faults.push(...faultsOf(result).map((fault) => `${mode}, ${scenario.name}: ${fault}`));
      if (result.deaths.length > 0) await installation.start(mode);
    }
  }
} finally {
  await installation.remove();
}
console.log(faults.length === 0 ? '\nEvery bound held.' : `\n${faults.join('\n')}`);
if (faults.length > 0) process.exitCode = 1;
