import { minify as terser } from 'terser';

export function minify() {
  return {
    name: 'minify',
    async renderChunk(source, _chunk, { format }) {
      const { code } = await terser(source, {
        ecma: 2022,
        module: format === 'es',
        compress: { passes: 3, unsafe_arrows: true, keep_fargs: false },
        // ASCII reads the same in a page of any encoding. The licences are in a file beside the script.
        format: { ascii_only: true, comments: /^!/ },
      });
      return code;
    },
  };
}
