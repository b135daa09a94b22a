# shellcheck shell=sh
# Starts Java for both launchers, the checkout's and the installed one. They set:
#   home: the folder with bin/ and fixtures/    jar: our classes    libraries: the rest of the class path, or nothing
#   archives: a folder for the class-data archive    checkout: a -D option that names the rules in use, or nothing
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
found=$(command -v "$java") || { echo "timbercheck needs Java 17 or later. Install it, or set JAVA_HOME." >&2; exit 2; }
path=$jar${libraries:+:$libraries}

# A class-data archive halves the start-up. It is made once per program and runtime, by checking the example.
# Where that cannot be done, an empty file says so, and Java starts without one.
stamp=$(ls -liL "$jar" "$found" | cksum)
archive=$archives/classes-${stamp%% *}.jsa
if [ ! -e "$archive" ] && mkdir -p "$archives" 2>/dev/null && draft=$(mktemp -d "$archives/draft.XXXXXX" 2>/dev/null); then
  rm -f "$archives"/classes-*.jsa
  # The first run compiles rules if it has to: Java 17 can crash when it archives the compiler's classes.
  (
    for option in -Xshare:auto "-XX:ArchiveClassesAtExit=$draft/classes"; do
      "$java" "@$home/bin/java-options" "$option" "-XX:ErrorFile=$draft/crash" -XX:-CreateCoredumpOnCrash ${checkout:+"$checkout"} \
        -cp "$path" org.timbercheck.cli.Main check "$home/fixtures/first-check/project.yaml" --out "$draft/out" || :
      rm -rf "$draft/out"
    done
  ) >/dev/null 2>&1 </dev/null
  [ ! -e "$draft/crash" ] || rm -f "$draft/classes"
  touch "$draft/classes" && mv -f "$draft/classes" "$archive"
  rm -rf "$draft"
fi
[ -s "$archive" ] || archive=

# shellcheck disable=SC2086 # the user's options are meant to be split
exec "$java" "@$home/bin/java-options" ${archive:+"-XX:SharedArchiveFile=$archive"} ${TIMBERCHECK_JAVA_OPTS:-} \
  ${checkout:+"$checkout"} -cp "$path" org.timbercheck.cli.Main "$@"
