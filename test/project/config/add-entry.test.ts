import { describe, expect, it } from 'vitest';
import { addEntry } from '../../../src/project/config/add-entry.ts';
import { readConfigFile } from '../../../src/project/config/config-file.ts';
import { applyEdits } from '../../../src/text/edit.ts';
import { newTextFile } from '../../../src/text/text-file.ts';

function added(path, text) {
  const file = newTextFile(path, text);
  return applyEdits(file, [addEntry(readConfigFile(file), { key: 'a.b.c', value: 'v', comment: 'Why' })]).text;
}

describe('adding an entry', () => {
  it.each([
    ['an empty file', '', 'a:\n  b:\n    # Why\n    c: v\n'],
    ['a file of comments', '# x\n', '# x\n\na:\n  b:\n    # Why\n    c: v\n'],
    ['its parent', 'a:\n    x: 1 # x\nz: 2', 'a:\n    x: 1 # x\n    b:\n        # Why\n        c: v\nz: 2'],
    ['a dotted parent', 'a.B:\r\n  x: 1\r\n', 'a.B:\r\n  x: 1\r\n  # Why\r\n  c: v\r\n'],
    ['dotted neighbours', 'x.y: 1\n', 'x.y: 1\n# Why\na.b.c: v\n'],
    ['a parent that is a scalar', 'a:\n  b: 1\n', 'a:\n  b: 1\n  # Why\n  b.c: v\n'],
    ['a parent in braces', 'a: {x: 1}\n', 'a: {x: 1}\n# Why\na.b.c: v\n'],
    ['a document in braces', '{x: 1}\n', '{"a.b.c": "v", x: 1}\n'],
    ['spaced sections', 'x: 1\n\ny: 2\n', 'x: 1\n\ny: 2\n\na:\n  b:\n    # Why\n    c: v\n'],
    [
      'the document without a profile',
      'spring.profiles: x\n---\na.b:\n  x: 1\n',
      'spring.profiles: x\n---\na.b:\n  x: 1\n  # Why\n  c: v\n',
    ],
    ['a new first document', 'spring.profiles: x\n', 'a:\n  b:\n    # Why\n    c: v\n---\nspring.profiles: x\n'],
    [
      'a new document before a marker',
      '---\nspring.profiles: x\n',
      'a:\n  b:\n    # Why\n    c: v\n---\nspring.profiles: x\n',
    ],
  ])('in YAML suits %s', (_, before, after) => {
    expect(added('application.yml', before)).toBe(after);
  });

  it.each([
    ['an empty file', '', '# Why\na.b.c=v\n'],
    ['spaced separators', 'x = 1 \r\n', 'x = 1 \r\n\r\n# Why\r\na.b.c = v\r\n'],
    ['a last line without a break', 'x=1', 'x=1\n\n# Why\na.b.c=v'],
    ['a last line that is continued', 'x=1\\\n', 'x=1\\\n\n# Why\na.b.c=v\n'],
    [
      'the document without a profile',
      'x=1\n#---\nspring.config.activate.on-profile=p\n',
      'x=1\n\n# Why\na.b.c=v\n#---\nspring.config.activate.on-profile=p\n',
    ],
  ])('in a properties file suits %s', (_, before, after) => {
    expect(added('application.properties', before)).toBe(after);
  });
});
