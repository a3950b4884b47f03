import { existsSync, readFileSync } from 'node:fs';
import { paths } from '@pagewright/core';

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json'];
const WORKSPACES_KEY = /"workspaces"\s*:/;

function foldersUpFrom(folder: string): string[] {
  const parent = paths.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

function isPackage(folder: string): boolean {
  return existsSync(paths.join(folder, 'package.json'));
}

function isWorkspace(folder: string): boolean {
  if (WORKSPACE_FILES.some((name) => existsSync(paths.join(folder, name)))) return true;
  if (!isPackage(folder)) return false;
  return WORKSPACES_KEY.test(readFileSync(paths.join(folder, 'package.json'), 'utf8'));
}

/**
 * How far up Vite looks for a PostCSS config. Vite exports its own search, but a linked copy of
 * this package cannot import Vite.
 */
export function findWorkspaceRoot(root: string): string {
  const folders = foldersUpFrom(root);
  return folders.find(isWorkspace) ?? folders.find(isPackage) ?? root;
}
