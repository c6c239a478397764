import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMON_STANDARD, FEATURED } from '../../catalog/featured';
import { fileNameFor } from '../../export/formats';
import { explainFailure, isModuleName } from '../../fetch/failures';
import { type Fetched, fetchModules } from '../../fetch/fetch-modules';
import { DEFAULT_MIRRORS, hostOf } from '../../fetch/mirrors';
import { plural } from '../../model/text';
import { findInputs } from '../input/inputs';
import { proxiedFetch } from '../input/proxied-fetch';
import { UsageError, print, reasonOf, say } from '../printing/terminal';
import { type Workspace, withWorkspace } from '../threads/workspace';
import { checkAll, missingModules } from './check';

export interface FetchOptions {
  featured?: boolean;
  standard?: boolean;
  missing?: boolean;
  out: string;
  from?: string[];
  mibs?: string[];
  timeout: number;
}

export async function fetchCommand(named: string[], options: FetchOptions): Promise<void> {
  const { featured, standard, missing, out, from = DEFAULT_MIRRORS, mibs = [], timeout } = options;
  if ([named.length > 0, featured, standard, missing].filter(Boolean).length !== 1)
    throw new UsageError('name modules, or give one of --featured, --standard and --missing');
  const badName = named.find((name) => !isModuleName(name));
  if (badName !== undefined) throw new UsageError(`"${badName}" is not a module's name`);

  const inputs = findInputs({ paths: existsSync(out) ? [...mibs, out] : mibs });
  const { known, own, lacking } = await withWorkspace(inputs, async (workspace) => {
    const texts = workspace.sources.filter(({ oidList }) => !oidList);
    return {
      known: new Set(texts.map(({ name }) => name)),
      own: new Map(
        texts
          .filter(({ path }) => inputs.own.some((root) => root.given === out && path.startsWith(`${root.path}/`)))
          .map(({ name, path }) => [name, workspace.shown(path)]),
      ),
      lacking: await importsWithoutText(workspace),
    };
  });

  const asked = featured ? FEATURED : standard ? COMMON_STANDARD : named;
  for (const name of asked) if (own.has(name)) say(`${name} is already there: ${own.get(name)}`);
  // What an earlier run left unfinished is finished now.
  const imports = lacking
    .filter(({ importedBy }) => missing || importedBy.some((name) => asked.includes(name)))
    .map(({ module }) => module);
  const modules = [...asked.filter((name) => !own.has(name)), ...imports];

  let kept = 0;
  const keep = ({ module, url, bytes }: Fetched): void => {
    const file = join(out, fileNameFor(module, 'mib'));
    mkdirSync(out, { recursive: true });
    try {
      writeFileSync(file, bytes, { flag: 'wx' });
      print(`${file} from ${hostOf(url)}`);
      kept++;
    } catch (error) {
      say(`${module}: not saved as ${file}: ${reasonOf(error)}`);
      process.exitCode = 1;
    }
  };
  const failures = await fetchModules({
    modules,
    mirrors: from,
    has: async (name) => known.has(name),
    keep,
    fetch: proxiedFetch,
    timeoutMs: Math.round(timeout * 1000),
  });
  for (const failure of failures) say(`${failure.module}: ${explainFailure(failure)}`);
  if (failures.length > 0) process.exitCode = 1;
  say(
    modules.length === 0
      ? 'Nothing is missing.'
      : `Fetched ${plural(kept, 'module')}${failures.length > 0 ? `, and failed to get ${failures.length}` : ''}.`,
  );
}

/** What the user's MIB files import, where there is no text of it: it is missing, or only an OID list. */
async function importsWithoutText(workspace: Workspace): Promise<ReturnType<typeof missingModules>> {
  const reports = await checkAll(workspace, true);
  return missingModules(reports.map((report) => ({ ...report, missing: report.withoutText })));
}
