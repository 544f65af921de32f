import type { Font, MeasureText } from '../core/scene/scene.js';
import { defaultFaces, type Face } from './font-faces.js';

/** Families with the default font's widths. */
const SAME_WIDTHS = /^(arial|helvetica|liberation sans|arimo|sans-serif)$/;
const WIDE = /[\u1100-\u11ff\u2e80-\uffe6]|\p{Extended_Pictographic}/u;
const SYMBOL = /\p{S}/u;
const NO_WIDTH = /[\p{M}\p{Cf}\p{Cc}]/u;

/** Measures text from font files: the user's own where a family names one, and else the default. */
export class Typesetter {
  readonly ownFaces: readonly Face[];
  /** Families that text asked for, and that no file was given for. */
  readonly missingFamilies = new Set<string>();
  /** Characters that none of the files has. Their widths are estimates. */
  readonly missingCharacters = new Set<string>();
  readonly #widths = new Map<string, number>();

  constructor(ownFaces: readonly Face[] = []) {
    this.ownFaces = ownFaces;
  }

  readonly measure: MeasureText = (text, font) => {
    const key = `${font.style} ${font.weight} ${font.family}\n${text}`;
    let ems = this.#widths.get(key);
    if (ems === undefined) {
      ems = this.#emsOf(text, this.#facesFor(font));
      this.#widths.set(key, ems);
    }
    return ems * font.size;
  };

  /** In the order that a browser would try them. */
  #facesFor(font: Font): Face[] {
    const families = font.family
      .split(',')
      .map((family) => family.replace(/["']/g, '').trim());
    const own = families.map((family) =>
      this.ownFaces.filter(
        (face) => face.family.toLowerCase() === family.toLowerCase(),
      ),
    );
    if (!own[0].length && !SAME_WIDTHS.test(families[0].toLowerCase()))
      this.missingFamilies.add(families[0]);
    return [...own, defaultFaces()]
      .filter((faces) => faces.length)
      .map((faces) => nearestFace(faces, font));
  }

  /** Runs of one face are shaped whole, for their kerning and ligatures. */
  #emsOf(text: string, faces: readonly Face[]): number {
    const runs: { face?: Face; text: string }[] = [];
    for (const character of text) {
      const face = faces.find(({ outlines }) =>
        outlines.hasGlyphForCodePoint(character.codePointAt(0)!),
      );
      const last = runs.at(-1);
      if (face && face === last?.face) last.text += character;
      else runs.push({ face, text: character });
    }

    let ems = 0;
    for (const { face, text } of runs) {
      ems += face
        ? face.outlines.layout(text).advanceWidth / face.outlines.unitsPerEm
        : this.#estimate(text);
    }
    return ems;
  }

  #estimate(character: string): number {
    if (NO_WIDTH.test(character)) return 0;
    this.missingCharacters.add(character);
    if (WIDE.test(character)) return 1;
    return SYMBOL.test(character) ? 0.85 : 0.6;
  }
}

/** As in CSS, the slant decides first, and a weight above 500 takes a heavier face if there is one. */
function nearestFace(faces: readonly Face[], font: Font): Face {
  const distance = ({ italic, weight }: Face): number => {
    const isOtherSlant = italic !== (font.style !== 'normal');
    const isWrongWay =
      font.weight > 500 ? weight < font.weight : weight > font.weight;
    return (
      Number(isOtherSlant) * 10_000 +
      Number(isWrongWay) * 1000 +
      Math.abs(weight - font.weight)
    );
  };
  return faces.toSorted((a, b) => distance(a) - distance(b))[0];
}
