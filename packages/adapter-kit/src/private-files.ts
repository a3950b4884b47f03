/** Files that are never published. The list is that of Vite's `server.fs.deny`. */
export const PRIVATE_FILES = [
  '.env',
  '.env.*',
  '*.{crt,pem,key,p12,pfx,cer,der}',
  '.npmrc',
  '.yarnrc.yml',
  '**/.git/**',
];
