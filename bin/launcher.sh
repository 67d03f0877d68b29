# Shared by the scripts in this folder, which set $root to the project's folder first.

# Succeeds if the jar $1 is missing, or older than a source file, a source folder or a POM.
is_stale() {
  [ ! -f "$1" ] ||
    [ -n "$(find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main -newer "$1" -print -quit)" ]
}

# Builds the jar $2 of the module $1 if it is stale. Standard input and output are left alone.
build_if_stale() {
  is_stale "$2" || return 0
  if ! command -v mvn >/dev/null; then
    echo "pullmark: Maven (mvn) is needed to build $2" >&2
    exit 1
  fi
  mkdir -p "$root/target"
  (
    # Two commands in one pipeline must not build at once.
    if command -v flock >/dev/null; then flock 9; fi
    is_stale "$2" || exit 0
    echo "pullmark: building $2" >&2
    cd "$root"
    if ! mvn --batch-mode --no-transfer-progress --projects "$1" --also-make '-P!lint' \
      -Dmaven.test.skip package </dev/null >target/launcher.log 2>&1; then
      cat target/launcher.log >&2
      echo "pullmark: the build failed" >&2
      exit 1
    fi
    touch "$2" # The build leaves a jar alone if its content would be the same.
  ) 9>"$root/target/launcher.lock" || exit 1
}

# Sets $java to the path of the Java to run, and a locale that it can work in.
find_java() {
  local name="${JAVA_HOME:+$JAVA_HOME/bin/}java"
  if ! java=$(command -v "$name"); then
    echo "pullmark: Java 17 or later is needed, and $name was not found" >&2
    exit 1
  fi
  # Java reads file names in the locale's charset. That of the C locale, which also stands in for
  # a locale that isn't installed, is ASCII.
  if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
  fi
}

# Replaces the shell with $java, run with $java_flags, then JAVA_OPTS, then the given arguments.
run_java() {
  # shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
  exec "$java" ${java_flags[@]+"${java_flags[@]}"} ${JAVA_OPTS:-} "$@"
}
