import { counted, numeral } from '../sentence';
import { MOST_COMPARED, type Alignment } from './answers';
import { endAlike } from './parting';
import { hasSearch, isWhole, type Both, type Side } from './side';

/** How the outcomes of two runs stand to each other, in a sentence or two. */
export function verdictOn(sides: Both<Side>, alignment: Alignment): string {
  const [here, there] = sides.map(({ form }) => form);
  const hasAnswers = sides.every(hasSearch) && alignment.answers.some(({ count }) => count > 0);
  const sentences = [
    hasAnswers ? onAnswers(alignment, sides.every(isWhole)) : onResults(sides),
    onEndings(here.stopped !== undefined, there.stopped !== undefined),
    here.out === there.out ? '' : 'They print different things.',
  ];
  return sentences.filter((sentence) => sentence !== '').join(' ');
}

function onAnswers({ answers: [here, there], isInOrder, isComplete }: Alignment, areWhole: boolean): string {
  const scope = !isComplete
    ? `Among the first ${numeral(MOST_COMPARED)} of each, both`
    : areWhole
      ? 'Both'
      : 'As far as they were recorded, both';
  const shared = Math.min(here.count, MOST_COMPARED) - here.unmatched;
  const order = shared < 2 ? '' : isInOrder ? ', in the same order' : ', in another order';
  if (here.unmatched + there.unmatched === 0) {
    return `${scope} give the same ${shared === 1 ? 'answer' : counted(shared, 'answer')}${order}.`;
  }
  const only = [here, there].flatMap(({ unmatched }, index) =>
    unmatched === 0
      ? []
      : [
          `Only ${index === 0 ? 'this' : 'the other'} run gives ${counted(unmatched, shared === 0 ? 'answer' : 'more', shared === 0 ? 'answers' : 'more')}.`,
        ],
  );
  if (shared > 0) return [`${scope} give ${counted(shared, 'answer')} alike${order}.`, ...only].join(' ');
  return only.length === 1 ? only[0] : 'They have no answer in common.';
}

function onResults(sides: Both<Side>): string {
  if (sides.some(({ form }) => form.stopped !== undefined)) return '';
  if (!endAlike(sides)) return 'The results differ.';
  return sides[0].form.error === undefined ? 'Both give the same result.' : 'Both end with the same error.';
}

function onEndings(isHereStopped: boolean, isThereStopped: boolean): string {
  if (isHereStopped && isThereStopped) return 'Neither had ended when it was stopped.';
  if (isHereStopped) return 'The other run ends, and this one had not when it was stopped.';
  return isThereStopped ? 'This run ends, and the other had not when it was stopped.' : '';
}
