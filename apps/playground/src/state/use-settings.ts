import { useCallback, useEffect, useState } from 'preact/hooks';
import type { Edits } from '../rule-sets.js';
import { gallery, settingsOf } from './gallery.js';
import { readLink, writeLink } from './link.js';
import { changed, type Settings, type Update } from './settings.js';
import { recall, remember } from './storage.js';

/** Browsers limit how often the address may be rewritten. */
const ADDRESS_DELAY_MS = 350;

interface State {
  readonly settings: Settings;
  /** Code from a link that waits for the person's answer. */
  readonly offered?: Edits;
}

/** The page's state, and the ways to change it. */
export interface SettingsHandle extends State {
  readonly update: Update;
  answerOffer(agrees: boolean): void;
}

const fingerprint = (edits: Edits): string => JSON.stringify(Object.entries(edits).sort());

function stateOfAddress(): State | undefined {
  const link = readLink(location.hash);
  if (link === undefined) return undefined;
  const { settings, code } = link;
  // A reload need not ask about the very code that this tab was running.
  const isKnown = Object.keys(code).length === 0 || recall('edits') === fingerprint(code);
  return isKnown ? { settings: { ...settings, edits: code } } : { settings, offered: code };
}

/** Keeps the settings, and the address in step with them. */
export function useSettings(): SettingsHandle {
  const [state, setState] = useState<State>(() => stateOfAddress() ?? { settings: settingsOf(gallery[0]) });

  useEffect(() => {
    const follow = (): void => setState((current) => stateOfAddress() ?? { ...current });
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  useEffect(() => {
    if (state.offered) return;
    const address = location.hash;
    const timer = setTimeout(() => {
      // A link that has just arrived is yet to be read.
      if (location.hash !== address) return;
      remember('edits', fingerprint(state.settings.edits));
      history.replaceState(null, '', writeLink(state.settings));
    }, ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [state]);

  return {
    ...state,
    update: useCallback((change) => setState((old) => ({ ...old, settings: changed(old.settings, change) })), []),
    // The answer is about the code on show, not about any that has arrived since.
    answerOffer: (agrees) =>
      setState({ settings: { ...state.settings, edits: agrees && state.offered ? state.offered : {} } }),
  };
}
