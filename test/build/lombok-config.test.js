import { join } from 'node:path';
import { lombokConfigFor } from '../../dist/src/run/verify/lombok.js';
import { project } from '../support/command.js';

test("Lombok's config files become one, from the outermost that counts, with their imports", () => {
  const folder = project({
    'lombok.config': 'unread = 1',
    'app/lombok.config': 'import ../shared.config\nconfig.stopBubbling = true\nouter = 1',
    'shared.config': 'import shared.config\nshared = 1',
    'app/src/lombok.config': 'import rules.jar\ninner = 1',
  });
  const lines = lombokConfigFor(join(folder, 'app/src/p')).split('\n');
  expect(lines.filter((line) => /^import|= 1/.test(line))).toEqual([
    `import ${join(folder, 'app/src/rules.jar')}`,
    'shared = 1',
    'outer = 1',
    'inner = 1',
  ]);
});
