import { PencilRuler } from 'lucide-react';
import { IconButton } from '../../views/IconButton';
import { useWorkspace } from '../workspace/context';
import { openBlank } from '../workspace/first-work';

export function NewDesign() {
  const workspace = useWorkspace();
  if (!workspace.bench.Blank) return null;
  return <IconButton label="New design" Icon={PencilRuler} worded onClick={() => openBlank(workspace)} />;
}
