/** What the picture loads when the code is first shown. */
import './codes.css';

export { CODE_VIEWS } from './code-views';
export { CodePane } from './CodePane';
export { CodeStrip } from './CodeStrip';
export { ownCode, readOffCode } from './shown-code';
