import { variadic, type NativeTable } from '../../../machine/natives';
import { mapOf } from '../../../values/collections';
import { Raised } from '../../../values/errors';
import { host } from '../../../values/host';
import { Keyword } from '../../../values/symbols';
import type { Value } from '../../../values/value';
import { nil, option } from '../forms';
import { classNamed } from '../java/classes';
import { cast, javaError, Throwable, UNSUPPORTED } from '../java/exceptions';
import { defineKind } from '../java/kinds';
import { setting, withBindings } from '../namespaces/bindings';
import { world } from '../namespaces/world';
import type { Eventual } from '../printer/objects';
import { configured } from './atoms';
import { changeReference, Reference, validate } from './reference';
import { presentTransaction } from './refs';

const FAIL = Keyword.of('fail');

class Agent extends Reference implements Eventual {
  readonly noun = 'agent';
  error: Throwable | null = null;
  errorHandler: Value = null;
  errorMode: Value = FAIL;

  get status(): Eventual['status'] {
    return this.error === null ? 'ready' : 'failed';
  }
}

defineKind(Agent, { className: 'clojure.lang.Agent' });

interface Action {
  readonly agent: Agent;
  readonly change: Value;
  readonly args: Value[];
}

const waitingActions = (): Action[] => [];

function asAgent(value: Value): Agent {
  return cast(value, Agent, 'clojure.lang.Agent');
}

/** An action runs as soon as it may: at once, or after the action or transaction that sent it. */
function send([target, change, ...args]: Value[]): Agent {
  const agent = asAgent(target);
  const error = host.once(() => agent.error);
  if (error !== null)
    throw new Raised(new Throwable(classNamed('RuntimeException'), 'Agent is failed, needs restart', error));
  const transaction = presentTransaction();
  const enqueue = (): void => {
    const queue = world().part(waitingActions);
    host.once(() => queue.push({ agent, change, args }));
    if (host.once(() => setting('*agent*') === null)) host.loop(queue, runNext);
  };
  if (transaction === null) enqueue();
  else transaction.afterwards.push(enqueue);
  return agent;
}

function runNext(queue: Action[]): boolean {
  const action = host.once(() => queue.shift());
  if (action !== undefined) withBindings([[world().coreVar('*agent*'), action.agent]], () => perform(action));
  return action !== undefined;
}

function perform({ agent, change, args }: Action): void {
  const attempt = (): unknown => changeReference(agent, host.call(change, [host.once(() => agent.content), ...args]));
  host.rescue(attempt, (raised) => {
    const error = raised.value as Throwable;
    if (error.javaClass === UNSUPPORTED) throw raised;
    if (agent.errorHandler !== null) host.call(agent.errorHandler, [agent, error]);
    if (agent.errorMode === FAIL) agent.error = error;
  });
}

export const AGENTS: NativeTable = {
  agent: variadic(1, ([value, ...optionList]) => {
    const options = mapOf(optionList);
    const errorHandler = option(options, 'error-handler') ?? null;
    const errorMode = option(options, 'error-mode') ?? (errorHandler === null ? FAIL : Keyword.of('continue'));
    return Object.assign(configured(new Agent(value), optionList), { errorHandler, errorMode });
  }),
  send: variadic(2, send),
  'send-off': variadic(2, send),
  await: variadic(0, (agents) => nil(agents.map(asAgent))),
  'await-for': variadic(1, ([, ...agents]) => agents.map(asAgent).every(({ error }) => error === null)),
  'agent-error': (agent) => asAgent(agent).error,
  'restart-agent': variadic(2, ([target, value]) => {
    const agent = asAgent(target);
    if (agent.error === null) throw javaError('RuntimeException', 'Agent does not need a restart');
    validate(agent.validator, value);
    agent.store(value);
    agent.error = null;
    return value;
  }),
  'error-handler': (agent) => asAgent(agent).errorHandler,
  'error-mode': (agent) => asAgent(agent).errorMode,
  'set-error-handler!': (agent, handler) => nil((asAgent(agent).errorHandler = handler)),
  'set-error-mode!': (agent, mode) => nil((asAgent(agent).errorMode = mode)),
  'shutdown-agents': () => null,
};
