// Finds a place for each curve's name near its end. ECharts can only hide labels that collide, or push them down.

const CHARACTER_EMS = 0.56;

const apart = (a, b) => Math.abs(a.x - b.x) * 2 >= a.width + b.width || Math.abs(a.y - b.y) * 2 >= a.height + b.height;

/**
 * Takes ends of { name, x, y } in pixels, most important first, and returns an offset [right, down] from each to the
 * middle of its label: above if there is room, else beside or below, else further out. Left is where the axis stands.
 */
export function placeLabels(ends, { fontSize, width: chartWidth }, left) {
  const height = fontSize * 1.15;
  const taken = ends.map(({ x, y }) => ({ x, y, width: 4, height: 4 }));
  return ends.map(({ name, x, y }) => {
    const width = name.length * fontSize * CHARACTER_EMS;
    const aside = width / 2 + fontSize * 0.6;
    const offsets = [1, 2, 3, 4].flatMap((ring) => [
      [0, -ring * height],
      [aside, (1 - ring) * height],
      [-aside, (1 - ring) * height],
      [aside * 0.7, ring * height],
    ]);
    const boxes = offsets.map(([right, down]) => ({ x: x + right, y: y + down, width, height }));
    const inside = (box) => box.y >= height / 2 && box.x - width / 2 >= left && box.x + width / 2 <= chartWidth;
    const box = boxes.find((box) => inside(box) && taken.every((other) => apart(box, other))) ?? boxes[0];
    box.x = Math.max(width / 2, Math.min(box.x, chartWidth - width / 2));
    taken.push(box);
    return [box.x - x, box.y - y];
  });
}
