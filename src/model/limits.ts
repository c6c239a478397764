/** Limits far above real files, so that no input exhausts time or memory (docs/reading.md). */
export const MEGABYTE = 2 ** 20;

export const MAX_FILE_BYTES = 64 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 1024 * MEGABYTE;
export const MAX_ARCHIVE_FILES = 100_000;
export const MAX_ARCHIVE_DEPTH = 4;
/** Types inside types, and types defined by way of other types. */
export const MAX_NESTING = 64;
/** RFC 2578, section 3.5. */
export const MAX_ARCS = 128;
export const MAX_ARC = 2 ** 32 - 1;
/** Of one code in one module. The last of them counts the rest. */
export const MAX_DIAGNOSTICS = 1000;
export const MAX_WALK_BYTES = 256 * MEGABYTE;

/** MIB text is about eight times as large as a zip or gzip of it. Used to choose how many workers to start. */
export function estimateUnpackedSize(path: string, size: number): number {
  return /\.(zip|t?gz)$/i.test(path) ? size * 8 : size;
}

/** A collection is streamed to disk, so it may be larger than an archive that is read in memory. */
export const MAX_COLLECTION_DOWNLOAD_BYTES = 2048 * MEGABYTE;
export const MAX_COLLECTION_BYTES = 8192 * MEGABYTE;
export const MAX_COLLECTION_FILES = 500_000;

/** For one reading of a live device. */
export const MAX_DEVICE_VALUES = 1_000_000;
export const MAX_DEVICE_MINUTES = 60;
