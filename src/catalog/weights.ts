/**
 * Every weight of the ranking of a search in words. Meeting the whole question in an item's name is worth about 1.
 *
 *   score = relevance × (1 + use) − the item's penalty + its module's bonus
 *
 * They were tuned on the questions that docs/performance.md describes. None is for one vendor, object or question.
 */

/** How well a word meets a term, by where it stands. */
export const FIELD_WEIGHT = {
  /** A name ends in what it is: ifInOctets counts octets. */
  lastInName: 1,
  inName: 0.92,
  /** A short first sentence is about little else than each of its words. */
  shortSentence: 0.82,
  firstSentence: 0.6,
  laterSentence: 0.36,
  /** Units and the labels of values. */
  label: 0.3,
  /** What people who poll an object call it, which is what others will ask for. */
  profileLabel: 0.92,
  /** The name of a profile that polls it. It says what the device is, and little about the object. */
  product: 0.45,
  /** A word in both the name and the description gains this share of the lesser value. */
  inBoth: 0.05,
};

/** The share of a word's value that passes to the items below a table, a node or a module. */
export const INHERITED = { table: 0.55, node: 0.55, module: 0.5 };

/** What another way to write a word counts, beside the word itself. */
export const VARIANT_WEIGHT = {
  sameMeaning: 0.85,
  /** Often used for one another, but they may differ. */
  related: 0.6,
  abbreviation: 0.85,
  /** Three letters start too many words. */
  shortAbbreviation: 0.7,
  completion: 0.75,
  split: 0.95,
};

/** Each word's share of a question. */
export const TERM_WEIGHT = {
  /** Past this, a word's rarity says more about its spelling than about its meaning. */
  greatestRarity: 7,
  /** A vendor's word has narrowed the search already. It counts a little more where a name or a profile has it. */
  vendor: 0.15,
  /** A product's word tells the vendor's product lines apart. */
  product: 0.3,
  /** Where nothing else is asked, it is the question. */
  productAlone: 0.8,
  /** Beside a word that profiles use for items, one that they never use is often a model's or a system's name. */
  unusual: 0.72,
  /** A word that is not met at all costs this share of its weight. */
  unmet: 0.2,
};

/**
 * Use multiplies relevance, so it lifts no object that hardly meets the question. It is also scaled by the share of
 * the question that is met, so it counts most among objects that meet all of it.
 */
export const USE = {
  /** That anyone polls an object shows that devices answer it. */
  polled: 0.05,
  /** Added for the most popular object, and in proportion for others. */
  popular: 0.28,
  /** The penalties below are guesses at use, so this share of them is waived where use is known. */
  waived: 0.3,
  /** Polled objects of the named vendor that meet no other word come after all that do. */
  onlyVendorMet: 1,
};

/**
 * How unlikely an item is to be the one that someone means, whatever they ask.
 * These are stored in the index: raise CATALOG_VERSION after changing one.
 */
export const PENALTY = {
  /** For each word of the name that was not asked for. It is also the step in which penalties are stored. */
  perWord: 0.025,
  notCurrent: 0.1,
  /** A setting, not a measurement. */
  writable: 0.07,
  /** Also for an index that can be read: it names a row, and is no measurement. */
  unreadable: 0.15,
  /** By its name, it is a threshold or an extreme of the reading that is usually meant. */
  limit: 0.1,
  /** By its name, it only says which thing a row is about. */
  naming: 0.05,
  /** Kinds that cannot be polled, but that people do look for. */
  sought: 0.16,
  otherKind: 0.3,
  /** Authors number what they define as they go, so the first and most general objects have few and low arcs. */
  perBitOfArcs: 0.01,
};

/** What all of a module's items gain. */
export const MODULE_BONUS = {
  /** Where no vendor is named, a standard object is the likeliest answer. */
  anyVendor: { common: 0.25, standard: 0.17, vendor: 0, superseded: -0.1 },
  /** A vendor's device implements the common standard modules too, but few of the others. */
  namedVendor: { common: 0.03, standard: -0.12, vendor: 0, superseded: -0.1 },
  ofNamedVendor: 0.22,
  /** For each doubling of the modules that import it. */
  imported: 0.012,
  /** For each doubling of its candidates: it is about the question, where others only touch on it. */
  topic: 0.02,
};

/** These keep one object's copies, or one module's objects, from filling the first page. */
export const REPEAT_PENALTY = {
  /** For each better hit in another module that meets the question in exactly the same way. */
  copy: 0.008,
  /** For each better hit from the same module. */
  sameModule: 0.015,
};
