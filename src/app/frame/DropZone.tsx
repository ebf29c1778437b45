import { lazy, Suspense, useEffect, useState } from 'react';
import { droppedFiles, openFiles, useFileChoice } from '../open-files';

const FileChoice = lazy(() => import('./FileChoice'));

/** Takes files dropped anywhere on the page. */
export function DropZone() {
  const [hovering, setHovering] = useState(false);
  const { arrival } = useFileChoice();
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      act: (event: DragEvent, data: DataTransfer) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        // The editor would otherwise paste the file's text.
        event.stopPropagation();
        act(event, event.dataTransfer);
      };
      addEventListener(type, listener, { capture: true, signal: listening.signal });
    };
    on('dragover', () => setHovering(true));
    on('dragleave', (event) => setHovering(event.relatedTarget !== null));
    on('drop', (_, data) => {
      setHovering(false);
      openFiles(droppedFiles(data));
    });
    return () => listening.abort();
  }, []);

  return (
    <>
      {hovering && (
        <div className="drop-zone">Drop files, a folder or a zip. Nothing leaves this computer.</div>
      )}
      <Suspense>{arrival && <FileChoice arrival={arrival} />}</Suspense>
    </>
  );
}
