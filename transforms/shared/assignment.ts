import { obstacle, skipped, type Obstacles } from '../../src/hazards/index.js';
import type { Fault, JavaFile } from '../../src/semantics/index.js';

export const ASSIGNMENT_REASONS = {
  reassigned: skipped('It is assigned again after it is initialized.'),
  'assigned-twice': skipped('It may already have a value where it is assigned.'),
  'read-before-assigned': skipped('It may be read before it is assigned.'),
  'not-always-assigned': skipped('Initialization can end without assigning it.'),
};

export function* asObstacle(file: JavaFile, fault: Fault | undefined): Obstacles<typeof ASSIGNMENT_REASONS> {
  if (fault) yield obstacle(fault.kind, file, fault.at);
}
