# shellcheck shell=bash
# Finds Java and starts it, for the launchers of the checkout and of the archive. Their resolve()
# has led them here. The options for Java are in jvm.options.

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 1
}

find_java() {
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java ]] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it to Java 17 or newer"
  else
    java=$(command -v java) || fail "Java is missing; install Java 17 or newer, or set JAVA_HOME"
  fi
  # The release file gives the version without starting a JVM.
  local real about pattern='(JAVA_VERSION=|version )"(1\.)?([0-9]+)'
  real=$(resolve "$java")
  if [[ -r ${real%/*}/../release ]]; then
    about=$(<"${real%/*}/../release")
  else
    about=$("$java" -version 2>&1) || true
  fi
  [[ $about =~ $pattern ]] || fail "$java does not work; install Java 17 or newer, or set JAVA_HOME"
  ((BASH_REMATCH[3] >= 17)) ||
    fail "$java is Java ${BASH_REMATCH[3]}, which is too old; install Java 17 or newer, or set JAVA_HOME"
}

# archive_classes HOME JAR CLASSES
# Writes the classes that a short run loads into the archive CLASSES, from which Java maps them
# ready-made. The archive is swapped in whole, and Java ignores one that fits another JDK or jar.
# Unlike -XX:ArchiveClassesAtExit, these two steps also take in picocli's and ASM's old bytecode.
archive_classes() {
  local jar=$2 classes=$3 work status=0
  local command=("$java" "@$1/lib/jvm.options" -XX:+UseSerialGC)
  rm -f "$classes"
  work=$(mktemp -d "$classes.XXXXXX") || return
  {
    "${command[@]}" "-XX:DumpLoadedClassList=$work/list" -jar "$jar" \
      generate -p "u g > e+ ve d g" -n 10 -o "$work/sample.lhe.gz" &&
      "${command[@]}" -Xshare:dump "-XX:SharedClassListFile=$work/list" \
        "-XX:SharedArchiveFile=$work/archive" -cp "$jar" &&
      mv -f "$work/archive" "$classes"
  } </dev/null >/dev/null 2>&1 || status=1
  rm -rf "$work"
  return "$status"
}

# launch HOME JAR CLASSES ARGUMENT...
# HOME holds bin/ and lib/. CLASSES is an archive of ready-made classes, which need not exist.
launch() {
  local home=$1 jar=$2 classes=$3 columns=0 size
  shift 3
  if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then
    size=$(stty size <&2 2>/dev/null) || size=0
    columns=${size#* }
    ((columns > 0)) || columns=80
  fi

  # In an ASCII locale, as batch jobs often have, Java cannot open a file whose name has an accent.
  [[ $(locale charmap 2>/dev/null) != ANSI_X3.4-1968 ]] || export LC_ALL=C.UTF-8

  local options=("@$home/lib/jvm.options" "-Dcortado.home=$home" "-Dcortado.columns=$columns" -Dcortado.stderr=3)
  [[ ${CORTADO_JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-} == *-XX:+Use*GC* ]] || options+=(-XX:+UseSerialGC)
  [[ ! -f $classes ]] || options+=("-XX:SharedArchiveFile=$classes")
  set -f
  # shellcheck disable=SC2206 # The variable is a list of words.
  options+=(${CORTADO_JAVA_OPTS:-})

  # No flag turns off the JVM's warning on incubator modules, so its stderr is filtered, while
  # Cortado writes to the real one as descriptor 3. exec leaves signals and exit status to Java.
  exec 3>&2
  exec "$java" "${options[@]}" -jar "$jar" "$@" \
    2> >(trap '' INT TERM HUP; exec grep -av --line-buffered '^WARNING: Using incubator modules' >&3)
}
