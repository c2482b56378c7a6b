package org.cortado.pdf.internal.lhapdf;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.Map;

/** LHAPDF's Fortran interface, its only one without C++ names. Numbers are passed by address. */
final class EntryPoints {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "version", "lhapdf_getversion_",
          "prependDataPath", "lhapdf_prependdatapath_",
          "load", "lhapdf_initpdfset_byname_",
          "xf", "lhapdf_xfxq2_",
          "xfOfAllPartons", "lhapdf_xfxq2_stdpartons_",
          "alphaS", "lhapdf_alphasq2_");

  /** The options with which the library must be opened. */
  static final Map<String, ?> OPTIONS =
      Map.of(
          com.sun.jna.Library.OPTION_FUNCTION_MAPPER,
          (FunctionMapper) (library, method) -> SYMBOLS.get(method.getName()));

  private EntryPoints() {}

  /** Throws {@link UnsatisfiedLinkError} unless the library has every entry point. */
  static void check(NativeLibrary library) {
    SYMBOLS.values().stream().sorted().forEach(library::getFunction);
  }

  static void bind(NativeLibrary library) {
    Native.register(EntryPoints.class, library);
  }

  static native void version(byte[] out, NativeLong length);

  static native void prependDataPath(byte[] path, NativeLong length);

  static native void load(Pointer slot, byte[] name, int length);

  static native void xf(
      Pointer slot, Pointer member, Pointer pdg, Pointer x, Pointer q2, Pointer out);

  static native void xfOfAllPartons(
      Pointer slot, Pointer member, Pointer x, Pointer q2, Pointer out);

  static native void alphaS(Pointer slot, Pointer member, Pointer q2, Pointer out);
}
