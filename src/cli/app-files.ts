/** The built app, which `serve` and `build` put around a catalog. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_ARCHIVES, contentSecurityPolicy } from '../fetch/templates';
import { APP_FOLDER } from './locations';
import { Failure } from './terminal';

export interface ArchiveOptions {
  /** False for --no-archive. */
  archive?: string[] | false;
}

export function archivesFrom({ archive }: ArchiveOptions): string[] {
  return archive === false ? [] : (archive ?? DEFAULT_ARCHIVES);
}

/** index.html, allowed to connect to these archives and no others. */
export function indexPage(archives: readonly string[]): string {
  const file = join(APP_FOLDER, 'index.html');
  if (!existsSync(file)) throw new Failure('the app has not been built: run "npm run build"');
  return readFileSync(file, 'utf8').replace(/(?<=http-equiv="Content-Security-Policy"\s+content=")[^"]*/, () =>
    contentSecurityPolicy(archives),
  );
}
