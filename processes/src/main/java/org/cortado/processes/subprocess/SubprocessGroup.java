package org.cortado.processes.subprocess;

import java.util.List;

/**
 * Subprocesses whose squared amplitudes are equal up to a factor.
 *
 * @param subprocess the subprocess whose amplitude is computed; it is the first member
 */
public record SubprocessGroup(Subprocess subprocess, List<Member> members) {
  /**
   * One subprocess of a group.
   *
   * @param ids its particles, in the order of the group's legs
   * @param factor its squared amplitude over the group's
   * @param mirrored whether leg 0 comes from the second beam, so that events are turned round
   * @param conjugated whether colours and anticolours change places
   */
  public record Member(List<Integer> ids, double factor, boolean mirrored, boolean conjugated) {}

  public String name() {
    int others = members.size() - 1;
    return others == 0 ? subprocess.toString() : subprocess + " and " + others + " more";
  }
}
