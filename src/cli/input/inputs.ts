/** Which files a command reads: the user's, the collections', and those that ship with the package. */
import { resolve } from 'node:path';
import { DATA_FILES, SHIPPED_FOLDER, STANDARD_FOLDER, STANDARD_LIST_FOLDERS } from '../locations';
import { type Root, findFiles } from './find-files';
import { systemPaths } from './system-mibs';

export interface InputOptions {
  paths: readonly string[];
  /** More paths, whose modules serve as imports only. */
  imports?: readonly string[];
  /** Net-SNMP's folders. */
  system?: boolean;
  /** All of the package's `mibs` folder. Its standard lists, and the standard modules, are always there. */
  shipped?: boolean;
  collections?: readonly { folder: string }[];
}

export interface Inputs {
  own: Root[];
  collections: Root[];
  extra: Root[];
  standard: Root;
}

export function findInputs({ paths, imports = [], system, shipped, collections = [] }: InputOptions): Inputs {
  const own = findFiles(paths);
  const known = new Set(own.flatMap(({ files }) => files.map(({ path }) => path)));
  const [standard, ...others] = findFiles([
    STANDARD_FOLDER,
    ...collections.map(({ folder }) => folder),
    ...imports,
    ...(system ? systemPaths() : []),
    ...(shipped ? [SHIPPED_FOLDER] : STANDARD_LIST_FOLDERS),
  ]);
  for (const root of [standard, ...others])
    root.files = root.files.filter(({ path }) => !known.has(path) && !DATA_FILES.includes(resolve(path)));
  return { own, collections: others.slice(0, collections.length), extra: others.slice(collections.length), standard };
}

export function allRoots({ own, collections, extra, standard }: Inputs): Root[] {
  return [...own, ...collections, ...extra, standard];
}

/** A path as the user would write it. */
export function shownPath({ own }: Inputs, path: string): string {
  const root = own.find((each) => path === each.path || path.startsWith(`${each.path}/`));
  return root ? root.given.replace(/(?<=.)[\\/]+$/, '') + path.slice(root.path.length) : path;
}
