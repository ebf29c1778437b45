/** From the middle of the scene towards the camera. */
export const VIEWPOINTS = {
  corner: { label: '3D', direction: [1, 0.75, 1.5] },
  front: { label: 'x–t', direction: [0, 0, 1] },
  side: { label: 'y–t', direction: [1, 0, 0] },
  top: { label: 'x–y', direction: [0, 1, 0.001] },
} satisfies Record<string, { label: string; direction: [number, number, number] }>;

export type Viewpoint = keyof typeof VIEWPOINTS;
