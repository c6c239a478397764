/** One user's digests and ciphers for one engine. The `net-snmp` package makes the keys and the digests. */
import { createCipheriv, createDecipheriv, randomBytes, timingSafeEqual } from 'node:crypto';
import snmp from 'net-snmp';
import type { Settings } from '../../device/settings';
import { BerError } from '../../device/wire/ber';
import type { V3Message } from '../../device/wire/message';

const { Authentication, AuthProtocols, Encryption, PrivProtocols } = snmp;

const AUTH = {
  MD5: AuthProtocols.md5,
  SHA: AuthProtocols.sha,
  'SHA-224': AuthProtocols.sha224,
  'SHA-256': AuthProtocols.sha256,
  'SHA-384': AuthProtocols.sha384,
  'SHA-512': AuthProtocols.sha512,
} as const;

/** How each protocol's key is made, and how much of that is used. DES takes a key and a pre-IV from its 16 octets. */
const PRIV = {
  DES: { keyAs: PrivProtocols.aes, octets: 16 },
  AES: { keyAs: PrivProtocols.aes, octets: 16 },
  'AES-192': { keyAs: PrivProtocols.aes256b, octets: 24 },
  'AES-256': { keyAs: PrivProtocols.aes256b, octets: 32 },
  'AES-192-C': { keyAs: PrivProtocols.aes256r, octets: 24 },
  'AES-256-C': { keyAs: PrivProtocols.aes256r, octets: 32 },
} as const;

const SALT_OCTETS = 8;
const DES_BLOCK = 8;

type Clock = Pick<V3Message, 'boots' | 'time'>;

export class UsmKeys {
  readonly digestLength: number;
  private readonly engineId: Buffer;

  constructor(
    private readonly settings: Settings,
    engineId: Uint8Array,
  ) {
    this.engineId = Buffer.from(engineId);
    this.digestLength = Authentication.getParametersLength(AUTH[settings.authProtocol]);
  }

  /** Of a message that has zeros in place of its digest. */
  digestOf(message: Uint8Array): Uint8Array {
    const { authProtocol, authKey } = this.settings;
    return Authentication.calculateDigest(Buffer.from(message), AUTH[authProtocol], authKey, this.engineId);
  }

  /** `digest` is a view into `signed`. */
  isAuthentic(signed: Uint8Array, digest: Uint8Array): boolean {
    if (digest.length !== this.digestLength) return false;
    const start = digest.byteOffset - signed.byteOffset;
    const zeroed = Uint8Array.from(signed).fill(0, start, start + digest.length);
    return timingSafeEqual(this.digestOf(zeroed), digest);
  }

  encrypt(plain: Uint8Array, clock: Clock): Pick<V3Message, 'data' | 'salt'> {
    const salt = randomBytes(SALT_OCTETS);
    // The padding that DES needs is ignored by the reader, whatever it holds.
    const cipher = createCipheriv(...this.cipherFor(salt, clock));
    return { data: Buffer.concat([cipher.update(plain), cipher.final()]), salt };
  }

  decrypt({ data, salt, ...clock }: V3Message): Uint8Array {
    if (salt.length !== SALT_OCTETS || (this.settings.privProtocol === 'DES' && data.length % DES_BLOCK !== 0))
      throw new BerError('its salt or its length does not fit the cipher');
    const decipher = createDecipheriv(...this.cipherFor(salt, clock)).setAutoPadding(false);
    return Buffer.concat([decipher.update(data), decipher.final()]);
  }

  /** RFC 3414, section 8.1.1.1, and RFC 3826, section 3.1.2.1. The package's own ciphers lack AES-192 and a working DES. */
  private cipherFor(salt: Uint8Array, { boots, time }: Clock): [algorithm: string, key: Uint8Array, iv: Uint8Array] {
    const { authProtocol, privProtocol, privKey } = this.settings;
    const { keyAs, octets } = PRIV[privProtocol];
    const algorithm = Encryption.algorithms[keyAs];
    const key = algorithm
      .localizationAlgorithm(algorithm, AUTH[authProtocol], privKey, this.engineId)
      .subarray(0, octets);
    if (privProtocol === 'DES') {
      // Node has turned single DES off. Triple DES with the same key three times is the same cipher.
      const single = key.subarray(0, DES_BLOCK);
      const iv = salt.map((octet, at) => octet ^ key[DES_BLOCK + at]);
      return ['des-ede3-cbc', Buffer.concat([single, single, single]), iv];
    }
    const iv = Buffer.alloc(16);
    iv.writeUInt32BE(boots, 0);
    iv.writeUInt32BE(time, 4);
    iv.set(salt, 8);
    return [`aes-${octets * 8}-cfb`, key, iv];
  }
}
