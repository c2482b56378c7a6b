package org.cortado.lhe.internal.check;

import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;

/**
 * Finds repeated events by 64-bit hashes of their momenta, in a table with linear probing. It
 * remembers only the first 4 million events, so that the table takes at most 64 MB.
 */
public final class MomentumHashes {
  private static final int MAX_EVENTS = 1 << 22;

  private long[] table = new long[1 << 10];
  private int size;

  /** Remembers an event, and tells whether an earlier one had the same momenta. */
  public boolean repeats(LheEvent event) {
    long hash = 0;
    int outgoing = 0;
    for (LheParticle p : event.particles()) {
      hash = mix(mix(mix(hash, p.px()), p.py()), p.pz());
      outgoing += p.status() == LheParticle.OUTGOING ? 1 : 0;
    }
    if (outgoing < 2) {
      // One outgoing particle has so little phase space that independent events coincide.
      return false;
    }
    // No hash may be 0, which marks a free slot.
    hash |= 1;
    int slot = slot(hash);
    if (table[slot] == hash) {
      return true;
    }
    if (size < MAX_EVENTS) {
      table[slot] = hash;
      if (2 * ++size > table.length) {
        grow();
      }
    }
    return false;
  }

  private static long mix(long hash, double value) {
    long mixed = (hash ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  private int slot(long hash) {
    int slot = (int) (hash >>> 32) & (table.length - 1);
    while (table[slot] != 0 && table[slot] != hash) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (long hash : old) {
      if (hash != 0) {
        table[slot(hash)] = hash;
      }
    }
  }
}
