import { useEffect, useState } from 'react';
import { detectFormat } from '../../formats/detect';
import { Dialog } from '../../views/Dialog';
import { droppedFiles, openChoice, openFiles, rivalFiles, useFileChoice } from '../open-files';

/** Takes files dropped anywhere on the page. */
export function DropZone() {
  const [hovering, setHovering] = useState(false);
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
      <FileChoice />
    </>
  );
}

function FileChoice() {
  const { files } = useFileChoice();
  const close = () => useFileChoice.setState({ files: undefined });
  if (!files) return null;
  return (
    <Dialog title="Which one should open?" onClose={close}>
      <div className="choices">
        {rivalFiles(files).map((file) => (
          <button
            key={file.name}
            type="button"
            onClick={() => {
              close();
              openChoice(file, files);
            }}
          >
            {file.name}
            <span className="help">{detectFormat(file)?.label}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
