/** Which modules `fetch` has to download, given those that are on disk. */
import { existsSync } from 'node:fs';
import { findInputs } from '../input/inputs';
import { type MissingModule, checkAll, missingModules } from '../threads/check-all';
import { type Workspace, withWorkspace } from '../threads/workspace';

interface PlanOptions {
  /** The folder that downloads go to. */
  out: string;
  mibs: string[];
  /** Whether to get the missing imports of every module on disk, not only of those asked for. */
  missing?: boolean;
}

export interface FetchPlan {
  modules: string[];
  /** Asked for, but in `out` already. */
  alreadyThere: { module: string; file: string }[];
  /** The modules whose text is on disk, which need no download when they turn up as imports. */
  known: Set<string>;
}

export async function planFetch(asked: readonly string[], { out, mibs, missing }: PlanOptions): Promise<FetchPlan> {
  const inputs = findInputs({ paths: existsSync(out) ? [...mibs, out] : mibs });
  const isInOut = (path: string): boolean =>
    inputs.own.some((root) => root.given === out && path.startsWith(`${root.path}/`));
  return withWorkspace(inputs, async (workspace) => {
    const texts = workspace.sources.filter(({ oidList }) => !oidList);
    const filesInOut = new Map(
      texts.filter(({ path }) => isInOut(path)).map(({ name, path }) => [name, workspace.shown(path)]),
    );
    // An earlier run may have saved a module but not its imports.
    const imports = (await importsWithoutText(workspace))
      .filter(({ importedBy }) => missing || importedBy.some((name) => asked.includes(name)))
      .map(({ module }) => module);
    return {
      modules: [...asked.filter((name) => !filesInOut.has(name)), ...imports],
      alreadyThere: asked.flatMap((module) => {
        const file = filesInOut.get(module);
        return file === undefined ? [] : { module, file };
      }),
      known: new Set(texts.map(({ name }) => name)),
    };
  });
}

/** What the user's MIB files import, where there is no text of it: it is missing, or only an OID list. */
async function importsWithoutText(workspace: Workspace): Promise<MissingModule[]> {
  const reports = await checkAll(workspace, true);
  return missingModules(reports.map((report) => ({ ...report, missing: report.withoutText })));
}
