import { extensionOf, type SourceFile } from '../source';

/** Kiln reads no other YAML, so one that comes alone gets a lesson's errors. Among others, it may be a tool's settings. */
export function lessonAmong(files: SourceFile[]): SourceFile | undefined {
  const isLoneYaml = ({ name }: SourceFile) => files.length === 1 && /^ya?ml$/.test(extensionOf(name));
  const hasFields = ({ text }: SourceFile) => /^lesson:/m.test(text) && /^steps:/m.test(text);
  return files.find((file) => isLoneYaml(file) || hasFields(file));
}
