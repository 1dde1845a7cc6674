import { defineTransform } from 'java-finalist';

export default defineTransform({
  name: 'is-empty',
  summary: 'Write `size() == 0` as `isEmpty()`.',
  options: { types: ['java.util.List', 'java.util.Map', 'java.util.Set'] },
  reasons: {
    'unknown-receiver': { outcome: 'skipped', message: 'The type before `size()` could not be resolved.' },
  },

  *find(file, { types }) {
    for (const node of file.nodes('Binary')) {
      const { operator, left: call, right } = node;
      if (operator !== '==' || file.textOf(right) !== '0') continue;
      if (call.kind !== 'Call' || call.name !== 'size' || !call.qualifier) continue;

      const message = 'Call `isEmpty()`';
      const type = file.typeOf(call.qualifier);
      if (type === undefined) yield { node, message, reason: 'unknown-receiver' };
      else if (types.includes(type)) {
        yield { node, message, edits: [{ start: call.nameStart, end: node.end, text: 'isEmpty()' }] };
      }
    }
  },
});
