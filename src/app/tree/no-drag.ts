/**
 * Stands in for react-dnd, which react-arborist always loads. The tree is read-only, and the real
 * one adds a twentieth to the first download and takes over files dropped on the page.
 */
import type { ReactNode } from 'react';

const connect = (): null => null;
const connectors = [{}, connect, connect] as const;

export const DndProvider = ({ children }: { children: ReactNode }): ReactNode => children;
export const useDrag = (): typeof connectors => connectors;
export const useDrop = useDrag;
export const useDragLayer = (): object => ({ isDragging: false });
export const getEmptyImage = connect;
export const HTML5Backend = connect;
