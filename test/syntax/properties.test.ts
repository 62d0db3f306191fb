import { describe, expect, it } from 'vitest';
import { escapePropertyValue, readProperties, readPropertiesDocuments } from '../../src/syntax/properties.ts';
import { newTextFile } from '../../src/text/text-file.ts';

const pairsOf = (text) => readProperties(newTextFile('a.properties', text)).map(({ key, value }) => [key, value]);
const keysByDocument = (text) =>
  readPropertiesDocuments(newTextFile('a.properties', text)).map(({ properties }) => properties.map(({ key }) => key));

describe('the properties reader', () => {
  it.each([
    ['a=1', 'a', '1'],
    ['  a : 1 ', 'a', '1 '],
    ['a 1', 'a', '1'],
    ['a', 'a', ''],
    ['a==1', 'a', '=1'],
    ['a=1 # not a comment', 'a', '1 # not a comment'],
    ['a\\:b\\ c=\\u00e9\\t\\\\', 'a:b c', 'é\t\\'],
    ['a=1,\\\n   2,\\\r\n\t#3', 'a', '1,2,#3'],
    ['a=\\\n  1', 'a', '1'],
    ['a=1\\', 'a', '1'],
  ])('reads %j', (text, key, value) => {
    expect(pairsOf(text)).toEqual([[key, value]]);
  });

  it('skips comments, which a backslash does not continue', () => {
    expect(pairsOf('# a=1\\\nb=2\n  ! c=3\n\r\nd=4\re=5')).toEqual([
      ['b', '2'],
      ['d', '4'],
      ['e', '5'],
    ]);
  });

  it('gives the spans of key and value', () => {
    const text = '# c\r\n key = one \\\r\n two\r\n';
    const [{ keySpan, valueSpan }] = readProperties(newTextFile('a.properties', text));
    expect(text.slice(keySpan.start, keySpan.end)).toBe('key');
    expect(text.slice(valueSpan.start, valueSpan.end)).toBe('one \\\r\n two');
  });

  it('splits documents at #--- unless it is part of a comment block', () => {
    expect(keysByDocument('a=1\n#---\nb=2\n!---\nc=3')).toEqual([['a'], ['b'], ['c']]);
    expect(keysByDocument('a=1\n# x\n#---\nb=2\n#---\n# y\nc=3\n #---\nd=4\n#----\ne=5')).toHaveLength(1);
  });

  it('escapes a value so that it reads back', () => {
    const value = ' C:\\dir\né';
    expect(pairsOf(`a=${escapePropertyValue(value)}`)).toEqual([['a', value]]);
  });
});
