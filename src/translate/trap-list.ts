/** Sorts the variables of a log into their traps. */
import type { Heading } from './input/items';
import { readable } from './octets';
import type { Reading, Trap } from './walk';
import { SNMP_TRAP_OID, SYS_UP_TIME } from './well-known';

export class TrapList {
  readonly all: Trap[] = [];
  private open: Trap | undefined;
  private hasTrapOid = false;
  private last: Reading | undefined;

  start({ time, sender, problem }: Partial<Heading>): void {
    this.open = {
      number: this.all.length + 1,
      time: time && readable(time),
      sender: sender && readable(sender),
      problem,
      variables: [],
    };
    this.all.push(this.open);
    this.hasTrapOid = false;
    this.last = undefined;
  }

  end(): void {
    this.open = undefined;
  }

  add(reading: Reading, hasValue: boolean): void {
    if (reading.oid === SNMP_TRAP_OID && hasValue) {
      // No walk has this instance, so it marks a trap in a log with no headings too. The uptime comes just before it.
      const uptime = this.last?.oid === SYS_UP_TIME ? this.last : undefined;
      if (!this.open || this.hasTrapOid) this.start({});
      if (uptime) uptime.trap = this.open;
      this.hasTrapOid = true;
    }
    reading.trap = this.open;
    this.last = reading;
  }
}
