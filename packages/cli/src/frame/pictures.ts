// An SVG file has one root, so all the pictures of a command are printed as one, when it ends.
import { print } from './session';

const pictures: string[] = [];

export function addPicture(svg: string): void {
  pictures.push(svg);
}

export function printPictures(): void {
  const all = pictures.splice(0);
  if (all.length > 0) print(all.length === 1 ? all[0] : stacked(all));
}

/** Graphviz gives a picture's size in points. Each keeps its own coordinates, and gets ids of its own. */
function stacked(svgs: readonly string[]): string {
  let [width, height] = [0, 0];
  const parts = svgs.map((svg, index) => {
    const [head, across, down] = /<svg width="([\d.]+)pt" height="([\d.]+)pt"/.exec(svg)!;
    const placed = svg.replace(head, `<svg y="${height}" width="${across}" height="${down}"`);
    width = Math.max(width, Number(across));
    height += Number(down);
    return placed.replaceAll('<g id="', `<g id="picture${index + 1}-`);
  });
  const size = `width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}"`;
  return `<svg ${size} xmlns="http://www.w3.org/2000/svg">\n${parts.join('')}</svg>`;
}
