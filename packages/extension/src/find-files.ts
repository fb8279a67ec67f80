import * as vscode from 'vscode';

/** Each costs a round trip to a file system that may be far away. */
const MOST_FOLDERS = 2000;

async function walk(roots: readonly vscode.Uri[], isWanted: (name: string) => boolean): Promise<vscode.Uri[]> {
  const [folders, found]: vscode.Uri[][] = [[...roots], []];
  for (const folder of folders) {
    for (const [name, type] of await vscode.workspace.fs.readDirectory(folder).then(undefined, () => [])) {
      const uri = vscode.Uri.joinPath(folder, name);
      if (type & vscode.FileType.File && isWanted(name)) found.push(uri);
      const isSkipped = name.startsWith('.') || name === 'node_modules' || folders.length >= MOST_FOLDERS;
      if (type === vscode.FileType.Directory && !isSkipped) folders.push(uri);
    }
  }
  return found;
}

/** In a folder, or else the workspace. Not every file system can be searched, and then the folders are listed. */
export async function findFiles(extensions: readonly string[], folder?: vscode.Uri): Promise<vscode.Uri[]> {
  const glob = `**/*.{${extensions.join()}}`;
  const pattern = folder ? new vscode.RelativePattern(folder, glob) : glob;
  const found = await vscode.workspace.findFiles(pattern, '**/node_modules/**').then(undefined, () => []);
  if (found.length > 0) return found;
  const roots = folder ? [folder] : (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  return walk(roots, (name) => extensions.some((extension) => name.endsWith(`.${extension}`)));
}
