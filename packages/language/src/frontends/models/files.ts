export const PROMELA_EXTENSIONS = ['pml', 'prom', 'promela'];

export const MODEL_EXTENSIONS = [...PROMELA_EXTENSIONS, 'smv'];

export const hasExtension = (fileName: string, extensions: readonly string[]): boolean =>
  extensions.some((extension) => fileName.toLowerCase().endsWith(`.${extension}`));
