import type { Program } from '../../engine/session';
import { FIRST_PROGRAM } from '../lessons/first-program';
import { notices } from '../state/notices.svelte';
import { readStored, storedKeys, writeStored } from '../state/storage';
import { newDraft, newDraftId, STORED_DRAFT, type Draft, type Opening } from './draft';

const KEY_PREFIX = 'draft ';
const SAVE_DELAY_MS = 400;

/**
 * The program in the editor, and the earlier drafts. Each version is stored under a new key, and removes only the
 * version that it came from, so two tabs that edit one draft both keep their work.
 */
class Drafts {
  current: Draft;
  /** The newest first. */
  earlier: readonly Draft[];
  /** Counts the drafts opened, where `current` changes with every keystroke. */
  openings = $state(0);

  /** The current draft as this tab last read or wrote it. */
  private stored: Draft;
  private saveTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const [latest = newDraft(FIRST_PROGRAM), ...others] = readDrafts();
    this.current = $state.raw(latest);
    this.earlier = $state.raw(others.filter(isWorthKeeping));
    this.stored = latest;
  }

  edit(change: Partial<Program>): void {
    const { program, isEdited } = this.current;
    const changesText = change.source !== undefined && change.source !== program.source;
    this.update({ program: { ...program, ...change }, isEdited: isEdited || changesText });
  }

  /** Takes the text that the draft's file has now. */
  refresh({ maxSteps = this.current.maxSteps, ...program }: Opening): void {
    this.update({ program: { ...this.current.program, ...program }, maxSteps, isEdited: false });
  }

  allowSteps(maxSteps: number): void {
    this.update({ maxSteps });
  }

  open(opening: Opening): void {
    this.resume(newDraft(opening));
  }

  resume(draft: Draft): void {
    this.save();
    const left = this.current;
    const others = this.earlier.filter(({ id }) => id !== draft.id);
    this.earlier = isWorthKeeping(left) ? [left, ...others] : others;
    if (!isWorthKeeping(left)) writeStored(KEY_PREFIX + this.stored.id, undefined);
    this.current = this.stored = draft;
    this.openings++;
    this.update({});
  }

  discard(draft: Draft): void {
    this.earlier = this.earlier.filter((other) => other !== draft);
    writeStored(KEY_PREFIX + draft.id, undefined);
  }

  /** Stores the current draft now, rather than after the pause in typing. */
  save(): void {
    clearTimeout(this.saveTimer);
    if (this.current === this.stored) return;
    if (writeStored(KEY_PREFIX + this.current.id, this.current)) {
      writeStored(KEY_PREFIX + this.stored.id, undefined);
      this.stored = this.current;
    } else if (this.current.isEdited) {
      notices.complain('The browser has no room for this draft. Save it to a file to keep it.');
    }
  }

  private update(change: Partial<Draft>): void {
    this.current = { ...this.current, ...change, id: newDraftId(), changedAt: Date.now() };
    clearTimeout(this.saveTimer);
    this.saveTimer = setTimeout(() => this.save(), SAVE_DELAY_MS);
  }
}

function readDrafts(): Draft[] {
  return storedKeys()
    .filter((key) => key.startsWith(KEY_PREFIX))
    .flatMap((key) => readStored(key, STORED_DRAFT) ?? [])
    .sort((one, other) => other.changedAt - one.changedAt);
}

function isWorthKeeping({ isEdited, program }: Draft): boolean {
  return isEdited && program.source.trim() !== '';
}

export const drafts = new Drafts();
