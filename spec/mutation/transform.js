import { transformSync } from 'esbuild';

/** @type {import('@jest/transform').SyncTransformer} */
export default {
  process: (source, file) =>
    transformSync(source, {
      loader: 'ts',
      format: 'cjs',
      target: 'es2022',
      sourcefile: file,
      sourcemap: true,
      supported: { 'dynamic-import': false },
      define: { 'import.meta.dirname': '__dirname', 'import.meta.filename': '__filename' },
      tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
    }),
};
