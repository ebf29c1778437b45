/** The ways of solving a circuit's equations, and what they report of the parts that they divide it into. */

export type SolveMethod = 'flat' | 'hierarchical' | 'partitioned';
export type MethodChoice = SolveMethod | 'auto';

export interface PartOutline {
  name: string;
  /** An earlier part, or -1 for the root. */
  parent: number;
  /** Neither it nor any part within it holds a nonlinear device. */
  linear: boolean;
  /** Those that the part itself eliminates. */
  unknowns: number;
  ports: number;
}

export interface PartActivity {
  parts: PartOutline[];
  /** Equal stretches of the transient, from time zero to its end. */
  bins: number;
  /** At `part * bins + bin`: the share of that stretch's Newton iterations in which the part was rebuilt. */
  rebuilt: Float32Array;
}
