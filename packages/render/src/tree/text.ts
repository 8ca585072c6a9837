import type { Tree } from '@deduce/grammar';
import { escapeText } from '@deduce/grammar/internal';
import { textWidth } from '../escape/text.js';
import { barOf, layOut, levels } from './layout.js';
import type { Node } from './nodes.js';

const [UP, DOWN, LEFT, RIGHT] = [1, 2, 4, 8];
/** The box-drawing character for each set of directions. */
const JOINTS = ' ╵╷│╴┘┐┤╶└┌├─┴┬┼';

/** Draws a tree with box-drawing characters, its words in order on the last line. Where branches cross, it shows ─│─. */
export function treeToText(tree: Tree): string {
  const lines: string[] = [];
  for (const { here, passing } of levels(layOut(tree, { measure: textWidth, gap: 2 }))) {
    const labels: string[] = [];
    const bars: string[] = [];
    for (const node of here) {
      drawLabel(labels, node);
      if (node.children.length > 0) drawBar(bars, node);
    }
    for (const { x } of passing) {
      put(labels, x, '│');
      put(bars, x, '│');
    }
    lines.push(labels.join(''));
    if (bars.length > 0) lines.push(bars.join(''));
  }
  return lines.join('\n');
}

function put(cells: string[], x: number, text: string): void {
  while (cells.length < x) cells.push(' ');
  cells[x] = text;
}

function drawLabel(cells: string[], { label, kind, x, width }: Node): void {
  if (width === 0) {
    put(cells, x, `${kind === 'constituent' ? '│' : ' '}${escapeText(label)}`);
    return;
  }
  const left = x - (width >> 1);
  put(cells, left, escapeText(label));
  for (let i = 1; i < width; i++) cells[left + i] = '';
}

function drawBar(cells: string[], node: Node): void {
  const [left, right] = barOf(node);
  for (let x = left, child = 0; x <= right; x++) {
    let joint = (x === node.x ? UP : 0) | (x > left ? LEFT : 0) | (x < right ? RIGHT : 0);
    if (node.children[child]?.x === x) {
      joint |= DOWN;
      child++;
    }
    put(cells, x, JOINTS[joint]);
  }
}
