import type { RepresentationName } from '../../../engine/floorplan/packing/representation';
import { bStarTreeView } from './BStarTreeView';
import type { CodeView } from './code-view';
import { cornerBlockListView } from './CornerBlockListView';
import { sequencePairView } from './SequencePairView';
import { slicingView } from './SlicingView';

export const CODE_VIEWS: Record<RepresentationName, CodeView> = {
  'b-star-tree': bStarTreeView,
  'sequence-pair': sequencePairView,
  'corner-block-list': cornerBlockListView,
  slicing: slicingView,
};
