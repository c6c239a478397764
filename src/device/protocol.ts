/** What the app and `serve --devices` say to each other. */
import type { TypedSettings } from './settings';

/** It takes only POST, so that no cache and no service worker keeps an answer. */
export const DEVICE_PATH = 'device';
export const KEY_HEADER = 'x-device-key';
/** In the fragment of the printed address, which a browser sends to no server. */
export const KEY_PARAMETER = 'key';
/** In place of an OID to walk. */
export const EVERYTHING = '';

/** `get` and `walk` are numeric OIDs. */
export interface Job {
  get?: string[];
  walk?: string[];
  /** The device has answered an earlier job with the same settings, so its silence is not due to them. */
  answeredBefore?: boolean;
}

export interface DeviceRequest extends Job {
  settings: TypedSettings;
}

/** One line of the answer, as JSON. `records` are lines of a .snmprec. The last has `error` or `done`. */
export interface DeviceEvent {
  records?: string;
  note?: string;
  error?: string;
  done?: true;
}
