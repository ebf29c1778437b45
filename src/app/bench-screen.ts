/** What every bench needs and the home page does without. It loads as one part. */
export { Workbench } from './frame/Workbench';
export { giveWork, openBlank, showExample } from './workspace/first-work';
export { openProject } from './workspace/projects';
export { Workspace } from './workspace/workspace';
