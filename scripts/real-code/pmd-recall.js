import { check, printTable, tally } from '../lib/command.js';
import { preview } from '../lib/finalist.js';
import { JAVA, jdkSources } from '../lib/java.js';
import { pmdArguments } from '../lib/pmd.js';
import { rowsOf, run } from '../lib/process.js';
import { findingLookup, percentage, reasonOf } from './candidates.js';

const TRANSFORM_OF_RULE = { LocalVariableCouldBeFinal: 'final-locals', MethodArgumentCouldBeFinal: 'final-params' };
const TARGET = 0.95;

/** How much of what PMD reports finalist rewrites, and why it leaves the rest. */
export function checkAgainstPmd(module) {
  console.error(`Comparing with PMD on ${module}`);
  const folder = jdkSources(module);
  const rules = Object.keys(TRANSFORM_OF_RULE).map((rule) => `codestyle.xml/${rule}`);
  const reports = rowsOf(run(JAVA, pmdArguments(folder, rules)).stdout);
  const shares = [];
  const reasons = [];
  for (const [rule, transform] of Object.entries(TRANSFORM_OF_RULE)) {
    const findingFor = findingLookup(preview(folder, ['-t', transform]));
    const findings = reports
      .filter(([reportedRule]) => reportedRule === rule)
      .map(([, path, line, message]) => {
        const name = /'(.+?)'/.exec(message)?.[1];
        return findingFor({ kind: transform, path, firstLine: Number(line), lastLine: Number(line), name });
      });
    const left = findings.filter((finding) => !finding?.applied);
    const rewritten = findings.length - left.length;
    const share = percentage(rewritten, findings.length);
    const isEnough = check(rewritten / findings.length >= TARGET, `${transform} rewrites ${share} of PMD's ${rule}`);
    shares.push([rule, transform, findings.length, rewritten, share, isEnough]);
    reasons.push(...tally(left.map(reasonOf)).map((row) => [transform, ...row]));
  }
  const header = ['Rule', 'Transform', 'Reports', 'Rewritten', 'Share', `At least ${100 * TARGET}%`];
  printTable(`${module}: PMD's reports`, header, shares);
  printTable(`${module}: PMD's reports that were left`, ['Transform', 'Reason', 'Reports'], reasons);
}
