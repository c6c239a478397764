// Loaded with --require, this makes a command meet the fault in FAULT. A step is a change to the disk.
//
//   kill N        the process is killed before its Nth step
//   full N        from its Nth step on, a write stops half-way for lack of space
//   count FILE    no fault: the kind of each step is written to FILE
//   deny TEXT     a file whose path has TEXT cannot be opened, which chmod does not do for root
//   stuck TEXT    a file or folder whose path has TEXT cannot be removed
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const [fault, ...words] = process.env.FAULT.split(' ');
const argument = words.join(' ');
const real = { ...fs };
const steps = [];
const failure = (code, syscall, path) => Object.assign(new Error(`${code}: ${syscall} '${path}'`), { code, syscall });

for (const name of ['writeFileSync', 'linkSync', 'mkdirSync', 'mkdtempSync', 'renameSync', 'rmSync', 'rmdirSync']) {
  fs[name] = (path, ...rest) => {
    const isDue = steps.push(name) >= Number(argument);
    if (fault === 'kill' && isDue) process.kill(process.pid, 'SIGKILL');
    if (fault === 'full' && isDue && name === 'writeFileSync') {
      real.writeFileSync(path, Buffer.from(rest[0]).subarray(0, rest[0].length / 2));
      throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC', syscall: 'write' });
    }
    if (fault === 'stuck' && /^(rm|rename)Sync$/.test(name) && path.includes(argument))
      throw failure('EBUSY', name, path);
    return real[name](path, ...rest);
  };
}
fs.openSync = (path, ...rest) => {
  if (fault === 'deny' && String(path).includes(argument)) throw failure('EACCES', 'open', path);
  return real.openSync(path, ...rest);
};
if (fault === 'count') process.on('exit', () => real.writeFileSync(argument, steps.join('\n')));
syncBuiltinESMExports();
