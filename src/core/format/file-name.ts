const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Text from data as one name on any system: never a path, a hidden file or a device. */
export function safeStem(text: string): string {
  const stem = safeCharacters(text)
    .trim()
    .replace(/^[.-]/, '_')
    .replace(WINDOWS_DEVICE, '$&_');
  return stem || 'chart';
}

export function safeCharacters(text: string): string {
  return text.replace(/[\\/:*?"<>|\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '_');
}
