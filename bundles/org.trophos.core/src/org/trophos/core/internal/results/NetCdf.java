package org.trophos.core.internal.results;

/**
 * The few parts of NetCDF's classic format, with 64-bit offsets, that frames need. No library for
 * it is to be had as a bundle. The first dimension is time, and has no limit.
 */
final class NetCdf {
  static final int MAGIC = 'C' << 24 | 'D' << 16 | 'F' << 8 | 2;

  /** The tags of the header's lists. */
  static final int DIMENSIONS = 10;

  static final int VARIABLES = 11;
  static final int ATTRIBUTES = 12;

  static final int DOUBLE = 6;

  /** Where the header counts the frames. */
  static final int COUNT_POSITION = 4;

  /** The attribute of an axis that holds its two ends. */
  static final String ENDS = "ends";

  private NetCdf() {}

  /** The zero bytes that follow a name of this length. */
  static int padding(int length) {
    return -length & 3;
  }
}
