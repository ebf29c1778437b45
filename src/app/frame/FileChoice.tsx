import { detectFormat } from '../../formats/detect';
import { Dialog } from '../../views/Dialog';
import { holdsPlan } from '../check/problem-files';
import { deliverClass, openChoice, rivalFiles } from '../deliver-files';
import { useNavigation } from '../navigation';
import { attempt } from '../notices';
import { useFileChoice, type Arrival } from '../open-files';

export default function FileChoice({ arrival }: { arrival: Arrival }) {
  const { workspace } = useNavigation();
  const rivals = rivalFiles(arrival.files);
  const mayBeAnswers = workspace?.bench.checking && arrival.files.filter(holdsPlan).length > 1;
  const close = () => useFileChoice.setState({ arrival: undefined });
  const choice = (title: string, help: string | undefined, open: () => Promise<void>) => (
    <button
      key={title}
      type="button"
      onClick={() => attempt(Promise.resolve(close()).then(open), 'The files could not be opened.')}
    >
      {title}
      <span className="help">{help}</span>
    </button>
  );
  return (
    <Dialog title="Which one should open?" onClose={close}>
      <div className="choices">
        {mayBeAnswers &&
          choice('Mark them all', `as answers to “${workspace.state.work.name}”`, () =>
            deliverClass({ problem: [], answers: arrival.files }, arrival),
          )}
        {rivals.map((file) => choice(file.name, detectFormat(file)?.label, () => openChoice(file, arrival)))}
      </div>
    </Dialog>
  );
}
