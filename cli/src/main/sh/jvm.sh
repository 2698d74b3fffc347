# How the command line's JVM is found and started. Sourced by ./wattpath in a checkout and bin/wattpath in the archive.

fail() {
    echo "wattpath: $1" >&2
    exit 1
}

# Sets $java.
find_java() {
    if [ -n "${JAVA_HOME-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or newer, or unset it."
    else
        java=$(command -v java) || fail "Java 17 or newer is needed, and java is not on the PATH. Install it, or set JAVA_HOME."
    fi
}

require_java_17() {
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
    [ "${version:-17}" -ge 17 ] || fail "Java 17 or newer is needed, and $java is older. Install it, or set JAVA_HOME."
}

# In an ASCII locale Java garbles every other character in arguments and file names.
use_utf8_locale() {
    case $(locale charmap 2>/dev/null) in
        '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
    esac
}

# Sets $classes to a class-data archive of jar $1, which halves the time to start. It is recorded once for each jar
# and Java, by planning an example. Where it cannot be written, or Java rejects it, the start is only slower.
prepare_class_data() {
    key=$(echo "$java $1" | cksum)
    classes=${1%/*}/classes-${key%% *}.jsa
    if [ -f "$classes" ] && [ ! "$classes" -nt "$1" ] && [ ! "$classes" -ot "$1" ]; then
        return
    fi
    require_java_17
    [ -w "${1%/*}" ] || return 0
    # A half-written archive can crash Java, so it gets its name only when whole. An empty one records a failure.
    (cd "${1%/*}" && "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit="${classes##*/}.$$" \
        -jar "$1" plan cost239 --effort fast -o /dev/null) </dev/null >/dev/null 2>&1 || rm -f "$classes.$$"
    touch -r "$1" "$classes.$$" && mv -f "$classes.$$" "$classes" || :
}

# Replaces this process with the command line in jar $1, given the remaining arguments.
run_wattpath() {
    use_utf8_locale
    prepare_class_data "$1"
    set -- -jar "$@"
    [ ! -s "$classes" ] || set -- -XX:SharedArchiveFile="$classes" "$@"
    # A small young generation keeps small plans in little memory, while the heap may still grow for large ones.
    set -f
    exec "$java" -XX:+UseSerialGC -Xms128m -Xmn64m -XX:MaxRAMPercentage=75 -XX:-UsePerfData \
        -Xlog:disable -Xlog:all=error:stderr ${WATTPATH_JAVA_OPTS-} "$@"
}
