/** What a representation gives the code pane. The pane supplies the text field, its errors, undo and repacking. */
import type { ComponentType } from 'react';
import type { Drawing } from '../../../drawing/marks';
import type { Design, PlacedBlock, Rules } from '../../../engine/floorplan/design';
import type { ShapedCode } from '../../../engine/floorplan/packing/representation';
import type { OptionValues } from '../../../jobs/options';

export interface CodeScene {
  code: ShapedCode;
  design: Design;
  rules: Rules;
  /** Whether the code packs to the plan on screen. Only a B*-tree that was read off a plan may not. */
  exact: boolean;
  /** The block under the pointer, or else the last one selected. */
  pointed: number | undefined;
  /** What is under the pointer if it is no block, by a number of the view's own. */
  part: number | undefined;
  onPart: (part: number | undefined) => void;
  view: OptionValues;
}

export interface CodeProps extends CodeScene {
  /** Repacks the plan from this code. */
  onEdit: (code: ShapedCode) => void;
}

export interface CodeView {
  /** The picture of the code, under its text. */
  Body: ComponentType<CodeProps>;
  /** Beside the pane's title. */
  Tools?: ComponentType<CodeProps>;
  /** The plan's drawing, with whatever the code adds. `plan` is where the blocks are drawn, which may be on their way. */
  onPlan?(drawing: Drawing, plan: PlacedBlock[], scene: CodeScene): Drawing;
  /** Its packing chooses the blocks' shapes, so none can be turned by hand. */
  choosesShapes?: boolean;
}
