// The build replaces this module with one that holds the bytes, so that they go wherever the code goes.
import { readFileSync } from 'node:fs';
import { installedPath } from './installed.js';

const STYLES = ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'];

export function defaultFontFiles(): Buffer[] {
  return STYLES.map((style) =>
    readFileSync(
      installedPath(`@expo-google-fonts/arimo/${style}/Arimo_${style}.ttf`),
    ),
  );
}
