import { randomInt } from 'node:crypto';
import { refusedAnswer } from './errors';

/** The ids of a session's requests. They start at random, so that an answer recorded in another session fits none. */
export class RequestIds {
  /** Always of four octets, and far from the end of Integer32. */
  private readonly first = randomInt(2 ** 24, 2 ** 30);
  private current = this.first - 1;

  next(): number {
    this.current++;
    return this.current;
  }

  /** False for a late or repeated answer to an earlier request. Throws for an id that was never sent. */
  isCurrent(id: number): boolean {
    if (id < this.first || id > this.current) throw refusedAnswer("its id is not the request's");
    return id === this.current;
  }
}
