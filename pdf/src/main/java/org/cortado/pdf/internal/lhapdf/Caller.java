package org.cortado.pdf.internal.lhapdf;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.cortado.pdf.Pdf;

/**
 * Calls the library for one member on one thread, and owns the native memory through which the
 * arguments are passed.
 */
final class Caller {
  private static final int SLOT = 0;
  private static final int MEMBER = 4;
  private static final int PDG = 8;
  private static final int X = 16;
  private static final int Q2 = 24;
  private static final int OUT = 32;

  private final ByteBuffer memory =
      ByteBuffer.allocateDirect(OUT + Pdf.ROWS * Double.BYTES).order(ByteOrder.nativeOrder());
  private final Pointer slot = address(SLOT);
  private final Pointer member = address(MEMBER);
  private final Pointer pdg = address(PDG);
  private final Pointer x = address(X);
  private final Pointer q2 = address(Q2);
  private final Pointer out = address(OUT);

  Caller(Library library, int slotNumber) {
    memory.putInt(SLOT, slotNumber);
    library.load(slotNumber, slot);
  }

  double xf(int code, double atX, double atQ) {
    memory.putInt(PDG, code).putDouble(X, atX).putDouble(Q2, atQ * atQ);
    EntryPoints.xf(slot, member, pdg, x, q2, out);
    return result(0);
  }

  /** Computes every row; {@link #result} then gives them. */
  void allRows(double atX, double atQ) {
    memory.putDouble(X, atX).putDouble(Q2, atQ * atQ);
    EntryPoints.xfOfAllPartons(slot, member, x, q2, out);
  }

  double alphaS(double atQ) {
    memory.putDouble(Q2, atQ * atQ);
    EntryPoints.alphaS(slot, member, q2, out);
    return result(0);
  }

  double result(int row) {
    return memory.getDouble(OUT + row * Double.BYTES);
  }

  private Pointer address(int offset) {
    return Native.getDirectBufferPointer(memory).share(offset);
  }
}
