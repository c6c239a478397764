export const FEATURED = [
  'NETI-ETH-MIB',
  'NETI-ITS-MIB',
  'NETI-CHMGR-MIB',
  'NETI-DTM-MIB',
  'TIMETRA-LOG-MIB',
  'TIMETRA-FILTER-MIB',
  'TIMETRA-GMPLS-MIB',
  'ALCATEL-IND1-TIMETRA-QOS-MIB',
  'ALCATEL-IND1-TIMETRA-FILTER-MIB',
];

/** Shown on the home page beside the featured ones, where the catalog has them. */
export const ESSENTIAL = [
  'IF-MIB',
  'SNMPv2-MIB',
  'IP-MIB',
  'HOST-RESOURCES-MIB',
  'ENTITY-MIB',
  'BRIDGE-MIB',
  'RFC1213-MIB',
  'SNMPv2-TC',
  'IANAifType-MIB',
];
