import { parseDocument } from 'yaml';
import { baseName, type SourceFile } from '../source';

/** A lesson's text, with the files that came beside it written in. */
export function wholeLessonText([lesson, ...companions]: SourceFile[]): string {
  if (companions.length === 0) return lesson.text;
  const document = parseDocument(lesson.text);
  for (const { name, text } of companions)
    if (!document.hasIn(['files', baseName(name)])) document.setIn(['files', baseName(name)], text);
  return document.toString({ lineWidth: 0, blockQuote: 'literal' });
}
