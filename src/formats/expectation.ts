import type * as z from 'zod/mini';

const KINDS: Record<string, string> = {
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  tuple: 'a list',
  array: 'a list',
  object: 'an object',
};

/** An error map for zod, whose messages complete "expected …". */
export function expectation(issue: z.core.$ZodRawIssue): string {
  const unit = issue.origin === 'string' ? ' character(s)' : issue.origin === 'array' ? ' item(s)' : '';
  switch (issue.code) {
    case 'too_small':
      return `${issue.inclusive === false ? 'more than' : 'at least'} ${issue.minimum}${unit}`;
    case 'too_big':
      return `${issue.inclusive === false ? 'less than' : 'at most'} ${issue.maximum}${unit}`;
    case 'invalid_value':
      return `one of ${issue.values.join(', ')}`;
    case 'invalid_type':
      return KINDS[issue.expected] ?? `a ${issue.expected}`;
    default:
      return 'another kind of value';
  }
}
