import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import { ExpressionError } from '../../engine/expression/expression';
import { NoResultYet, valueOfFormula, type Findings } from '../../formats/lesson/formula';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import type { Player, PlayerState } from './player';
import { findingsOf } from './stagehand';

export const PlayerContext = createContext<Player | undefined>(undefined);

/** Within it, formulas read these findings, whatever is on screen by now. */
export const QuotedContext = createContext<Findings | undefined>(undefined);

export function usePlayer(): PlayerState & { player: Player } {
  const player = useContext(PlayerContext);
  if (!player) throw new Error('This component belongs inside a lesson.');
  return { ...useStore(player.store), player };
}

/** A formula over the result on screen. It has neither value nor fault while there is no result. */
export function useFormula(formula: string): { value?: number; fault?: string } {
  const workspace = useWorkspace();
  useWorkspaceState(({ trial, status, work, focus }) => ({ trial, status, work, focus }));
  const quoted = useContext(QuotedContext);
  try {
    return { value: valueOfFormula(formula, quoted ?? findingsOf(workspace)) };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return error instanceof NoResultYet ? {} : { fault: error.message };
  }
}
