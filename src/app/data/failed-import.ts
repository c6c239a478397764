import { messageOf } from '../../model/text';

/**
 * Whether an error comes from an `import()` whose script could not be loaded. Browsers tell it only by
 * the message. They also remember the failure, so only a new page or worker can try again.
 */
export function isFailedImport(error: unknown): boolean {
  return /dynamically imported|importing a module/i.test(messageOf(error));
}
