import { Dialog } from '../../views/Dialog';
import { useWorkspace } from '../workspace/context';

export default function AboutDialog({ onClose }: { onClose: () => void }) {
  const { paper, paragraphs } = useWorkspace().bench.about;
  return (
    <Dialog title="About this method" onClose={onClose}>
      {paragraphs.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
      <p className="help">{paper}</p>
    </Dialog>
  );
}
